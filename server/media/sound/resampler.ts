// Changes the rate of stereo sound with a Kaiser-windowed sinc filter.
//
// An output frame lies some fraction of the way between two input frames. The table has a row of weights for each of
// a number of evenly spaced fractions, and the results of the two nearest rows are blended. Each weight is stored
// twice, for left and right, so that one SIMD step covers two frames. Speex's resampler works alike, and is rejected
// for taking about twice as long.
import { Area, floats, kernels } from "./kernels.js";
import type { Chunks } from "./recording.js";

interface Quality {
  /** Frames that the filter spans, at the lower of the two rates. Time goes in proportion. */
  readonly taps: number;
  readonly phases: number;
  /** The share of the lower rate's band that passes. */
  readonly band: number;
  /** Kaiser's beta: about a tenth of the rejection in dB. More needs more taps, or a narrower band. */
  readonly beta: number;
}

/** A sound is converted once, so it gets a steep filter; the running mix pays for its own all the time. */
const ONCE: Quality = { taps: 96, phases: 128, band: 0.94, beta: 9 };
export const RUNNING: Quality = { taps: 32, phases: 32, band: 0.9, beta: 7 };
/** The kernel takes so many at a time. */
const STEP_TAPS = 8;
/** The most frames that one conversion should take in or give out. */
const PIECE_FRAMES = 8192;
/** Games use few rates. Past this many, all tables are dropped and made again. */
const MAX_TABLES = 16;

const tables = new Map<string, Float32Array>();

function bessel(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > 1e-9; k++) {
    term *= (x / (2 * k)) ** 2;
    sum += term;
  }
  return sum;
}

function tableFor({ taps, phases, band, beta }: Quality): Float32Array {
  const key = [taps, phases, band].join();
  const known = tables.get(key);
  if (known) return known;
  const table = new Float32Array(2 * taps * (phases + 1));
  const scale = band / bessel(beta);
  for (let index = 0; 2 * index < table.length; index++) {
    const distance = (index % taps) - (taps / 2 - 1) - Math.floor(index / taps) / phases;
    const angle = Math.PI * band * distance;
    const window = bessel(beta * Math.sqrt(1 - ((2 * distance) / taps) ** 2));
    table[2 * index] = table[2 * index + 1] = scale * window * (angle === 0 ? 1 : Math.sin(angle) / angle);
  }
  if (tables.size === MAX_TABLES) tables.clear();
  tables.set(key, table);
  return table;
}

export class Resampler {
  readonly #taps: number;
  readonly #phases: number;
  readonly #table: Float32Array;
  readonly #fromRate: number;
  readonly #toRate: number;
  /** Input that later output still needs. */
  #held: Float32Array;
  /** How far into the first held frame the next output lies, in `#toRate`ths, so that no error builds up. */
  #offset = 0;

  /** The output starts level with the input, and so is half the filter short of it. */
  constructor(fromRate: number, toRate: number, quality: Quality) {
    const stretch = Math.max(1, fromRate / toRate);
    this.#taps = STEP_TAPS * Math.ceil((quality.taps * stretch) / STEP_TAPS);
    this.#phases = Math.ceil(quality.phases / stretch);
    this.#table = tableFor({ ...quality, taps: this.#taps, phases: this.#phases, band: quality.band / stretch });
    this.#fromRate = fromRate;
    this.#toRate = toRate;
    this.#held = new Float32Array(this.#taps - 2);
  }

  /** Takes input, writes as many frames as it can to `Area.output`, up to `limit`, and returns their number. */
  convert(chunk: Float32Array, limit = Number.POSITIVE_INFINITY): number {
    const taps = this.#taps;
    const fromRate = this.#fromRate;
    const toRate = this.#toRate;
    const length = this.#held.length + chunk.length;
    floats.set(this.#table, Area.table);
    floats.set(this.#held, Area.input);
    floats.set(chunk, Area.input + this.#held.length);
    const possible = Math.ceil(((length / 2 - taps + 1) * toRate - this.#offset) / fromRate);
    const frames = Math.max(0, Math.min(possible, limit));
    kernels.filter(
      Area.output,
      Area.input,
      frames,
      this.#offset / toRate,
      fromRate / toRate,
      Area.table,
      taps,
      this.#phases,
    );
    const next = this.#offset + frames * fromRate;
    this.#offset = next % toRate;
    this.#held = floats.slice(Area.input + 2 * Math.floor(next / toRate), Area.input + length);
    return frames;
  }

  /** Silence as long as the input that is held back: it flushes the end, or delays a start. */
  padding(): Float32Array {
    return new Float32Array(this.#taps);
  }
}

/** Converts a whole sound, with nothing lost at either end. */
export async function* resample(chunks: Chunks, fromRate: number, toRate: number): Chunks {
  const resampler = new Resampler(fromRate, toRate, ONCE);
  const step = 2 * Math.floor(PIECE_FRAMES * Math.min(1, fromRate / toRate));
  function* convert(chunk: Float32Array): Generator<Float32Array> {
    for (let at = 0; at < chunk.length; at += step) {
      yield floats.slice(Area.output, Area.output + 2 * resampler.convert(chunk.subarray(at, at + step)));
    }
  }
  for await (const chunk of chunks) yield* convert(chunk);
  yield* convert(resampler.padding());
}
