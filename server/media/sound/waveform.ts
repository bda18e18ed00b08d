// The samples of a Sound: in the mixer's format, and in shared memory, so that the mixer hears a change at once.
import { sharedMemory } from "../shared-memory.js";

export type Samples = Uint8Array | Int8Array | Uint16Array | Int16Array | Float32Array;

/** Bits in a sample, negative if it is a signed integer. 32 is a float. */
export type SampleSize = 8 | -8 | 16 | -16 | 32;

export interface SampleFormat {
  readonly rate: number;
  readonly size: SampleSize;
  readonly channels: 1 | 2 | 4 | 6;
}

export interface Waveform extends SampleFormat {
  readonly samples: Samples;
}

/** The lowest and the highest rate of a file or of the mixer. */
export const RATE_RANGE = [1000, 384_000] as const;
/** A sound is held whole. Anything longer belongs to `mixer.music`. */
const MAX_BYTES = 256 * 2 ** 20;

const ARRAYS: Record<SampleSize, new (memory: SharedArrayBuffer) => Samples> = {
  8: Uint8Array,
  [-8]: Int8Array,
  16: Uint16Array,
  [-16]: Int16Array,
  32: Float32Array,
};

/** A sample is `zero + level * scale`, for levels from -1 to just under 1. */
export function rangeOf(size: SampleSize): { scale: number; zero: number } {
  if (size === 32) return { scale: 1, zero: 0 };
  const scale = 2 ** (Math.abs(size) - 1);
  return { scale, zero: size < 0 ? 0 : scale };
}

export function createWaveform({ rate, size, channels }: SampleFormat, frames: number): Waveform {
  const bytes = (frames * channels * Math.abs(size)) / 8;
  if (bytes > MAX_BYTES) throw new RangeError(`its samples would take over ${MAX_BYTES / 2 ** 20} MiB`);
  return { rate, size, channels, samples: new ARRAYS[size](sharedMemory(bytes)) };
}

export const framesOf = ({ samples, channels }: Waveform): number => samples.length / channels;

/** The memory of the samples. */
export const bytesOf = ({ samples }: Waveform): Uint8Array => new Uint8Array(samples.buffer);
