// The host thread's service for sound files.
import { SourceReader } from "../source.js";
import { decode } from "./formats.js";
import { type Chunks, type Excerpt, type Recording, secondsOf } from "./recording.js";
import { createWaveform, rangeOf, type SampleFormat, type Waveform } from "./waveform.js";

export { probe } from "./formats.js";

/** An excerpt's sound at `rate`. */
export async function* decodeAt(
  rate: number,
  recording: Recording,
  { start, seconds }: Omit<Excerpt, "recording">,
): Chunks {
  const chunks = decode(recording, Math.round(start * recording.rate), Math.round(seconds * recording.rate));
  yield* rate === recording.rate ? chunks : (await import("./resampler.js")).resample(chunks, recording.rate, rate);
}

function store(chunk: Float32Array, { samples, size, channels }: Waveform, firstFrame: number): void {
  const { scale, zero } = rangeOf(size);
  const first = firstFrame * channels;
  const count = Math.min((chunk.length / 2) * channels, samples.length - first);
  for (let at = 0; at < count; at++) {
    const level = channels === 2 ? chunk[at] : (chunk[2 * at] + chunk[2 * at + 1]) / 2;
    samples[first + at] = zero + Math.max(-scale, Math.min(scale - 1, Math.round(level * scale)));
  }
}

/** Decodes a whole recording into the mixer's format. */
export async function load(recording: Recording, format: SampleFormat): Promise<Waveform> {
  const seconds = secondsOf(recording);
  const waveform = createWaveform(format, Math.floor((recording.frames * format.rate) / recording.rate));
  let frame = 0;
  for await (const chunk of decodeAt(format.rate, recording, { start: 0, seconds })) {
    store(chunk, waveform, frame);
    frame += chunk.length / 2;
  }
  return waveform;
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
