// Reads a standard MIDI file into one list of timed messages. The synthesizer's own reader is not used: it refuses files
// that were cut short or have foreign chunks, and loading it only to learn a length would slow a headless run.
import { plainText, type Tags, tagsOf } from "../tags/tags.js";

export interface Score {
  /** In the order in which they are sent. */
  readonly messages: readonly { readonly seconds: number; readonly bytes: Uint8Array }[];
  readonly seconds: number;
  readonly tags: Tags;
}

interface TrackEvent {
  readonly tick: number;
  /** Set for an event that is about the file, and is not sent. */
  readonly meta?: number;
  readonly bytes: Buffer;
}

const Meta = { copyright: 2, name: 3, endOfTrack: 0x2f, tempo: 0x51 };
const HEADER_BYTES = 14;
const DEFAULT_BEAT_SECONDS = 0.5;

/** A track's events, up to its end or the first that is damaged. */
function* eventsOf(track: Buffer, firstTick: number): Generator<TrackEvent> {
  let at = 0;
  const readQuantity = (): number => {
    let value = 0;
    for (let count = 0; count < 4; count++) {
      value = value * 128 + (track[at] & 127);
      if (!(track[at++] & 128)) break;
    }
    return value;
  };
  for (let tick = firstTick, running = 0; at < track.length; ) {
    tick += readQuantity();
    // A channel message may leave out its status if that is the same as the last one's.
    const status = track[at] & 128 ? track[at++] : running;
    if (status < 0xf0) running = status;
    const meta = status === 0xff ? track[at++] : undefined;
    const size = status >= 0xf0 ? readQuantity() : (status & 0xe0) === 0xc0 ? 1 : 2;
    if (status === 0 || at + size > track.length) return;
    const data = track.subarray(at, at + size);
    at += size;
    if (meta !== undefined) yield { tick, meta, bytes: data };
    else if (status === 0xf0) yield { tick, bytes: Buffer.concat([Buffer.of(status), data]) };
    else if (status < 0xf0) yield { tick, bytes: Buffer.of(status, ...data.map((byte) => Math.min(byte, 127))) };
    if (meta === Meta.endOfTrack) return;
  }
}

/** Tracks are found by their name and not by the lengths before them, which may be wrong. */
function tracksOf(file: Buffer): Buffer[] {
  const tracks: Buffer[] = [];
  for (let at = file.indexOf("MTrk"); at >= 0 && tracks.length < file.readUInt16BE(10); ) {
    const next = file.indexOf("MTrk", at + 8);
    tracks.push(file.subarray(at + 8, next < 0 ? file.length : next));
    at = next;
  }
  return tracks;
}

export function readScore(file: Buffer): Score {
  if (file.length < HEADER_BYTES) throw new Error("it is cut short");
  const inTurn = file.readUInt16BE(8) === 2;
  const division = file.readInt16BE(12);
  // A negative division counts ticks in a film's frames, and the tempo then does not matter.
  const ticksPerSecond = division < 0 ? -file.readInt8(12) * file[13] : division / DEFAULT_BEAT_SECONDS;
  if (ticksPerSecond === 0) throw new Error("its ticks have no length");
  const tracks: TrackEvent[][] = [];
  for (const track of tracksOf(file)) tracks.push([...eventsOf(track, (inTurn && tracks.at(-1)?.at(-1)?.tick) || 0)]);
  if (tracks.length === 0) throw new Error("it has no tracks");

  const messages: Score["messages"][number][] = [];
  let [seconds, lastTick, tickSeconds] = [0, 0, 1 / ticksPerSecond];
  for (const { tick, meta, bytes } of tracks.flat().sort((a, b) => a.tick - b.tick)) {
    seconds += (tick - lastTick) * tickSeconds;
    lastTick = tick;
    if (meta === undefined) messages.push({ seconds, bytes });
    if (meta === Meta.tempo && bytes.length === 3 && division > 0)
      tickSeconds = bytes.readUIntBE(0, 3) / 1e6 / division;
  }
  const names = new Map([
    [Meta.name, "title"],
    [Meta.copyright, "copyright"],
  ]);
  const texts = tracks[0].filter(({ meta }) => meta !== undefined);
  return { messages, seconds, tags: tagsOf(texts.map(({ meta = 0, bytes }) => [names.get(meta), plainText(bytes)])) };
}
