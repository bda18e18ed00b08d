// Describes a sound file, and hands it to the right decoders. Each decoder loads on first use.
import { setImmediate as breathe } from "node:timers/promises";
import { type Source, SourceReader } from "../source.js";
import { partsFrom, type Recognised, recognise } from "./recognition.js";
import { CHUNK_FRAMES, type ChainLayout, type Chunks, type Description, type Recording } from "./recording.js";
import { readId3, readId3v1 } from "./tags/id3.js";
import { taggedLoop } from "./tags/tags.js";
import { RATE_RANGE } from "./waveform.js";

/** The longest that decoding keeps the thread, which the picture and the mixer share. */
const BREATH_MS = 1;

const hasPossibleRate = ({ rate }: Description): boolean => rate >= RATE_RANGE[0] && rate <= RATE_RANGE[1];
const framesAt = (rate: number, part: Description): number => Math.round((part.frames * rate) / part.rate);

/** A chain has the highest of its parts' rates, and the tags of the first. */
function chainOf(parts: readonly Description[]): Description {
  if (parts.length === 1) return parts[0];
  const rate = parts.reduce((highest, part) => Math.max(highest, part.rate), 0);
  const frames = parts.reduce((sum, part) => sum + framesAt(rate, part), 0);
  return { rate, frames, layout: { codec: "chain", parts }, tags: parts[0].tags };
}

async function describe(reader: SourceReader, format: Recognised, banks: readonly string[]) {
  const first = await format.probe(reader, format.offset, banks).catch((error: Error) => error);
  if (first === null) return null;
  const failed = first instanceof Error;
  const parts: Description[] = failed || first.frames === 0 ? [] : [first];
  // What a module or a score holds is no sound to play after it.
  const searchFrom = !failed ? first.end : /Ogg|FLAC|WAV|AIFF/.test(format.name) ? format.offset + 1 : reader.size;
  for await (const part of partsFrom(reader, searchFrom))
    if (part.frames > 0 && hasPossibleRate(part)) parts.push(part);
  if (!failed && !hasPossibleRate(first)) return first;
  if (parts.length > 0) return chainOf(parts);
  if (failed) throw first;
  return first;
}

async function askFfmpeg(reader: SourceReader, whole: Source, offset: number): Promise<Recording> {
  const source = offset > 0 ? reader.read(offset, reader.size) : whole;
  return { ...(await (await import("./ffmpeg-sound.js")).probeWithFfmpeg(source)), source };
}

/** Runs `use` on a file's description. An error of either says which format the file was taken for. */
export async function withRecording<Result>(
  source: Source,
  banks: readonly string[],
  use: (recording: Recording) => Promise<Result>,
): Promise<Result> {
  const reader = new SourceReader(source);
  let name: string | undefined;
  try {
    const format = await recognise(reader);
    name = format.name;
    const found = (await describe(reader, format, banks)) ?? (await askFfmpeg(reader, source, format.offset));
    if (!hasPossibleRate(found)) throw new Error(`its rate is ${found.rate} Hz`);
    const tagged = { source, ...found, tags: { ...readId3v1(reader), ...readId3(reader, 0), ...found.tags } };
    return await use({ loop: taggedLoop(tagged), ...tagged });
  } catch (cause) {
    throw name ? new Error(`as ${name}, ${(cause as Error).message}`) : cause;
  } finally {
    reader.close();
  }
}

/** Describes a file. Decoding a little finds damage now, while the game can still be told. `banks` are for MIDI. */
export function probe(source: Source, banks: readonly string[] = []): Promise<Recording> {
  return withRecording(source, banks, async (recording) => {
    const { frames, layout } = recording;
    if (frames > 0 && layout.codec !== "ffmpeg" && layout.codec !== "midi")
      for await (const _ of decode(recording, 0, 1));
    return recording;
  });
}

async function* decodeChain({ source, rate, layout }: Recording<ChainLayout>, from: number): Chunks {
  let skipped = from;
  for (const part of layout.parts) {
    const frames = framesAt(rate, part) - Math.max(0, skipped);
    if (frames > 0) yield* decodeAt(rate, { ...part, source }, Math.max(0, skipped), frames);
    skipped -= framesAt(rate, part);
  }
}

async function chunksFrom(reader: SourceReader, recording: Recording, from: number): Promise<Chunks> {
  const { layout } = recording;
  switch (layout.codec) {
    case "pcm":
      return (await import("./pcm.js")).decodePcm(reader, layout, from);
    case "blocks":
      return (await import("./pcm.js")).decodeBlocks(reader, layout, from);
    case "mp3":
      return (await import("./mp3/decode.js")).decodeMp3(reader, layout, from);
    case "flac":
      return (await import("./flac/decode.js")).decodeFlac(reader, layout, from);
    case "ogg":
      return (await import("./ogg/decode.js")).decodeOgg(reader, layout, from);
    case "midi":
      return (await import("./midi/midi.js")).decodeMidi(reader, layout, from);
    case "tracker":
      return (await import("./tracker.js")).decodeTracker(reader, from);
    case "ffmpeg":
      return (await import("./ffmpeg-sound.js")).decodeWithFfmpeg({ ...recording, layout }, from);
    case "chain":
      return decodeChain({ ...recording, layout }, from);
  }
}

export function* silence(frames: number): Generator<Float32Array> {
  for (let left = frames; left > 0; left -= CHUNK_FRAMES) yield new Float32Array(2 * Math.min(left, CHUNK_FRAMES));
}

/** Exactly `frames` frames: silence makes up for chunks that end early. `onNone` is told if they give nothing at all. */
async function* exactly(frames: number, chunks: Chunks, onNone?: () => void): Chunks {
  let left = frames;
  let breathedAt = performance.now();
  for await (const chunk of chunks) {
    if (chunk.length > 0) yield chunk.subarray(0, 2 * left);
    left -= chunk.length / 2;
    if (left <= 0) return;
    if (performance.now() - breathedAt < BREATH_MS) continue;
    await breathe();
    breathedAt = performance.now();
  }
  if (left === frames) onNone?.();
  yield* silence(left);
}

/** Exactly `frames` frames, starting at frame `from`. It throws if not even the start of the sound can be decoded. */
export async function* decode(recording: Recording, from: number, frames: number): Chunks {
  if (frames <= 0) return;
  const reader = new SourceReader(recording.source);
  try {
    yield* exactly(frames, await chunksFrom(reader, recording, from), () => {
      if (from === 0 && recording.layout.codec !== "ffmpeg") throw new Error("its sound is damaged");
    });
  } finally {
    reader.close();
  }
}

/** The same at another rate, in which `from` and `frames` are counted. */
export async function* decodeAt(rate: number, recording: Recording, from: number, frames: number): Chunks {
  if (rate === recording.rate) return yield* decode(recording, from, frames);
  const ratio = recording.rate / rate;
  const first = Math.round(from * ratio);
  const chunks = decode(recording, first, Math.min(Math.ceil(frames * ratio), recording.frames - first));
  yield* exactly(frames, (await import("./resampler.js")).resample(chunks, recording.rate, rate));
}
