// The host thread's service for sound files.
import { type Source, SourceReader } from "../source.js";
import { decodeAt, withRecording } from "./formats.js";
import { AREA_FLOATS, Area, floats, integers, kernels } from "./kernels.js";
import type { Recording } from "./recording.js";
import { bytesOf, createWaveform, rangeOf, type SampleFormat, type Waveform } from "./waveform.js";

export { probe } from "./formats.js";

/** Bytes read at a time, so that a long sound is not held twice. */
const COPY_BYTES = 1 << 20;

/** A chunk as the levels of so many channels. With more than two, the sound is in the front pair. */
function spread(chunk: Float32Array, channels: number): Float32Array {
  if (channels === 2) return chunk;
  const levels = new Float32Array((chunk.length / 2) * channels);
  for (let at = 0, to = 0; at < chunk.length; at += 2, to += channels) {
    levels[to] = channels === 1 ? (chunk[at] + chunk[at + 1]) / 2 : chunk[at];
    if (channels > 1) levels[to + 1] = chunk[at + 1];
  }
  return levels;
}

function storeWhole(levels: Float32Array, { samples, size }: Waveform, first: number): void {
  const { scale, zero } = rangeOf(size);
  for (let at = 0; at < levels.length; at += AREA_FLOATS) {
    const piece = levels.subarray(at, at + AREA_FLOATS);
    floats.set(piece, Area.input);
    kernels.quantize(Area.input, piece.length, scale, zero);
    samples.set(integers.subarray(Area.input, Area.input + piece.length), first + at);
  }
}

/** Copies the samples of a file that has them in the mixer's usual format, as most WAV files do. */
function copied({ source, layout, rate }: Recording, waveform: Waveform): boolean {
  if (layout.codec !== "pcm" || rate !== waveform.rate || layout.channels !== waveform.channels) return false;
  if (waveform.size !== -16 || layout.kind !== "signed" || layout.sampleBytes !== 2 || !layout.littleEndian)
    return false;
  const reader = new SourceReader(source);
  try {
    const bytes = bytesOf(waveform);
    for (let at = 0; at < bytes.length; at += COPY_BYTES)
      bytes.set(reader.read(layout.offset + at, Math.min(COPY_BYTES, bytes.length - at)), at);
    return true;
  } finally {
    reader.close();
  }
}

/** Decodes a whole recording into the mixer's format. */
export async function load(recording: Recording, format: SampleFormat): Promise<Waveform> {
  const frames = Math.floor((recording.frames * format.rate) / recording.rate);
  const waveform = createWaveform(format, frames);
  if (copied(recording, waveform)) return waveform;
  let frame = 0;
  for await (const chunk of decodeAt(format.rate, recording, 0, frames)) {
    const levels = spread(chunk, format.channels);
    if (format.size === 32) waveform.samples.set(levels, frame * format.channels);
    else storeWhole(levels, waveform, frame * format.channels);
    frame += chunk.length / 2;
  }
  return waveform;
}

/** `probe` and `load` in one, which starts each decoder only once. */
export function loadFile(source: Source, banks: readonly string[], format: SampleFormat): Promise<Waveform> {
  return withRecording(source, banks, (recording) => load(recording, format));
}

/** The seconds into a tracker module at which an entry of its order list plays. */
export async function timeOfOrder({ source }: Recording, order: number): Promise<number> {
  const tracker = await import("./tracker.js");
  const reader = new SourceReader(source);
  try {
    return tracker.timeOfOrder(reader, order);
  } finally {
    reader.close();
  }
}
