// The samples of a Sound: in the mixer's format, and in shared memory, so that the mixer hears a change at once.
import { sharedMemory } from "../shared-memory.js";

export type Samples = Uint8Array | Int8Array | Uint16Array | Int16Array;

/** Bits in a sample, negative if it is signed. */
export type SampleSize = 8 | -8 | 16 | -16;

export interface SampleFormat {
  readonly rate: number;
  readonly size: SampleSize;
  readonly channels: 1 | 2;
}

export interface Waveform extends SampleFormat {
  readonly samples: Samples;
}

/** The lowest and the highest rate of a file or of the mixer. */
export const RATE_RANGE = [1000, 384_000] as const;
/** A sound is held whole. Anything longer belongs to `mixer.music`. */
const MAX_BYTES = 256 * 2 ** 20;

/** A sample is `zero + level * scale`, for levels from -1 to just under 1. */
export function rangeOf(size: SampleSize): { scale: number; zero: number } {
  const scale = 2 ** (Math.abs(size) - 1);
  return { scale, zero: size < 0 ? 0 : scale };
}

export function createWaveform({ rate, size, channels }: SampleFormat, frames: number): Waveform {
  const bytes = (frames * channels * Math.abs(size)) / 8;
  if (bytes > MAX_BYTES) throw new RangeError(`its samples would take over ${MAX_BYTES / 2 ** 20} MiB`);
  const memory = sharedMemory(bytes);
  const eightBits = () => (size < 0 ? new Int8Array(memory) : new Uint8Array(memory));
  const sixteenBits = () => (size < 0 ? new Int16Array(memory) : new Uint16Array(memory));
  return { rate, size, channels, samples: Math.abs(size) === 8 ? eightBits() : sixteenBits() };
}

export const framesOf = ({ samples, channels }: Waveform): number => samples.length / channels;
