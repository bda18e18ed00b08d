// Recognises a sound file by its content, and lists the streams that were joined in it.
import type { SourceReader } from "../source.js";
import { probeAiff, probeWav } from "./containers.js";
import { probeMp3 } from "./mp3/probe.js";
import type { Part } from "./recording.js";
import { findStream, type StreamStart } from "./search.js";
import { id3Bytes } from "./tags/id3.js";

/** Null leaves the file to ffmpeg. */
type Probe = (reader: SourceReader, offset: number, banks: readonly string[]) => Promise<Part | null>;

export interface Recognised {
  readonly name: string;
  readonly offset: number;
  readonly probe: Probe;
}

const probeTracker = async (reader: SourceReader) => (await import("./tracker.js")).probeTracker(reader);
const leaveToFfmpeg = async () => null;

const PROBES: Record<StreamStart["name"], Probe> = {
  WAV: probeWav,
  AIFF: probeAiff,
  MP3: probeMp3,
  Ogg: async (reader, offset) => (await import("./ogg/probe.js")).probeOgg(reader, offset),
  FLAC: async (reader, offset) => (await import("./flac/probe.js")).probeFlac(reader, offset),
  MIDI: async (reader, offset, banks) => (await import("./midi/midi.js")).probeMidi(reader, offset, banks),
};

/** Tested on the first bytes after any tags, read as Latin-1. */
const BEGINNINGS: readonly [name: string, signature: RegExp, probe: Probe][] = [
  ["WAV", /^RIFF....WAVE/s, PROBES.WAV],
  ["WAV", /^(RF64|RIFX)....WAVE/s, leaveToFfmpeg],
  ["AIFF", /^FORM....AIF[FC]/s, PROBES.AIFF],
  ["FLAC", /^fLaC/, PROBES.FLAC],
  ["MIDI", /^MThd/, PROBES.MIDI],
  ["MP4", /^....ftyp/s, leaveToFfmpeg],
  ["AU", /^\.snd/, leaveToFfmpeg],
  ["VOC", /^Creative Voice File/, leaveToFfmpeg],
  ["XM", /^Extended Module: /i, probeTracker],
  ["IT", /^IMPM/, probeTracker],
  ["S3M", /^.{44}SCRM/s, probeTracker],
  ["MOD", /^.{1080}(M[.!]K[.!]|FLT\d|\dCHN|\d\dC[HN]|CD81|O[CK]TA)/s, probeTracker],
];
/** A stream that begins this early is not a sample inside a module. It is more than the longest MP3 frame. */
const NEAR_BYTES = 2048;
const OGG_PAGE_BYTES = 1 << 16;

const withProbe = (start: StreamStart): Recognised => ({ ...start, probe: PROBES[start.name] });

function afterTags(reader: SourceReader): number {
  for (let at = 0; ; ) {
    const size = id3Bytes(reader.read(at, 10));
    if (size === 0) return at;
    at += size;
  }
}

export async function recognise(reader: SourceReader): Promise<Recognised> {
  if (reader.size === 0) throw new Error("it is empty");
  const offset = afterTags(reader);
  const head = reader.text(offset, 1084);
  const known = BEGINNINGS.find(([, signature]) => signature.test(head));
  if (known) return { name: known[0], offset, probe: known[2] };
  const found = await findStream(reader, 0);
  if (found && (offset > 0 || found.offset < NEAR_BYTES)) return withProbe(found);
  if (head.startsWith("OggS")) return withProbe(found ?? { name: "Ogg", offset });
  // A tag may claim the start of the sound as its own.
  if (offset > 0) return withProbe((await findStream(reader, 1)) ?? { name: "MP3", offset });
  // The oldest modules have no signature.
  const module = await probeTracker(reader).catch(() => null);
  if (module) return { name: "a module", offset, probe: async () => module };
  const isOgg = reader.text(0, OGG_PAGE_BYTES).includes("OggS\0");
  const { probeHeadlessFlac } = await import("./flac/probe.js");
  const flac = isOgg ? null : await probeHeadlessFlac(reader, found?.offset ?? reader.size).catch(() => null);
  if (flac) return { name: "FLAC", offset, probe: async () => flac };
  if (found) return withProbe(found);
  if (isOgg) throw new Error("as Ogg, it has lost its beginning, without which it cannot be decoded");
  const start = reader.read(0, 8).toString("hex").replace(/..\B/g, "$& ");
  throw new Error(
    `its format is unknown (it begins ${start}); WAV, AIFF, Ogg, MP3, FLAC, MIDI, MOD, XM, S3M and IT are read`,
  );
}

/** The streams of sampled sound from an offset on. One that cannot be read is passed over. */
export async function* partsFrom(reader: SourceReader, offset: number): AsyncGenerator<Part> {
  for (let found = await findStream(reader, offset); found; ) {
    const part = found.name === "MIDI" ? null : await PROBES[found.name](reader, found.offset, []).catch(() => null);
    if (part) yield part;
    found = await findStream(reader, Math.max(found.offset + 1, part?.end ?? 0));
  }
}
