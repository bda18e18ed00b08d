// The host thread's service for sound files.
import { type Source, SourceReader } from "../source.js";
import { decodeAt, withRecording } from "./formats.js";
import type { Recording } from "./recording.js";
import { createWaveform, rangeOf, type SampleFormat, type Waveform } from "./waveform.js";

export { probe } from "./formats.js";

/** A mixer of more than two channels gets the sound in its front pair. */
function store(chunk: Float32Array, { samples, size, channels }: Waveform, firstFrame: number): void {
  const { scale, zero } = rangeOf(size);
  const sampleOf = (level: number): number =>
    size === 32 ? level : zero + Math.max(-scale, Math.min(scale - 1, Math.floor(level * scale + 0.5)));
  for (let at = 0, to = firstFrame * channels; at < chunk.length; at += 2, to += channels) {
    if (channels === 1) {
      samples[to] = sampleOf((chunk[at] + chunk[at + 1]) / 2);
    } else {
      samples[to] = sampleOf(chunk[at]);
      samples[to + 1] = sampleOf(chunk[at + 1]);
    }
  }
}

/** Decodes a whole recording into the mixer's format. */
export async function load(recording: Recording, format: SampleFormat): Promise<Waveform> {
  const frames = Math.floor((recording.frames * format.rate) / recording.rate);
  const waveform = createWaveform(format, frames);
  if (format.channels > 2) waveform.samples.fill(rangeOf(format.size).zero);
  let frame = 0;
  for await (const chunk of decodeAt(format.rate, recording, 0, frames)) {
    store(chunk, waveform, frame);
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
