// Changes the rate of stereo sound with Speex's windowed-sinc filter.
/// <reference path="libraries.d.ts" />
import loadSpeex from "@echogarden/speex-resampler-wasm/simd";
import type { Chunks } from "./recording.js";

/** From 0 to 10. A sound is converted once, so it gets a steep filter; the running mix pays for its own always. */
export const Quality = { once: 7, running: 2 } as const;

const ROOM_FRAMES = 4096;
const speex = await loadSpeex();
const [input, output] = [0, 1].map(() => speex._malloc(2 * ROOM_FRAMES * 4) / 4);
const counts = speex._malloc(8) / 4;

/** Holds memory that no garbage collector frees: close it. */
export class Resampler {
  readonly #state: number;

  constructor(fromRate: number, toRate: number, quality: number) {
    this.#state = speex._speex_resampler_init(2, fromRate, toRate, quality, 0);
  }

  /** Makes the output line up with the input, in place of trailing it. Returns the input frames then held back. */
  removeDelay(): number {
    speex._speex_resampler_skip_zeros(this.#state);
    return speex._speex_resampler_get_input_latency(this.#state);
  }

  /** Each piece of output holds until the next is asked for. */
  *convert(chunk: Float32Array): Generator<Float32Array> {
    for (let at = 0; at < chunk.length; ) {
      const piece = chunk.subarray(at, at + 2 * ROOM_FRAMES);
      speex.HEAPF32.set(piece, input);
      speex.HEAPU32[counts] = piece.length / 2;
      speex.HEAPU32[counts + 1] = ROOM_FRAMES;
      speex._speex_resampler_process_interleaved_float(this.#state, 4 * input, 4 * counts, 4 * output, 4 * counts + 4);
      at += 2 * speex.HEAPU32[counts];
      yield speex.HEAPF32.subarray(output, output + 2 * speex.HEAPU32[counts + 1]);
    }
  }

  close(): void {
    speex._speex_resampler_destroy(this.#state);
  }
}

/** Converts a whole sound, with nothing lost at either end. */
export async function* resample(chunks: Chunks, fromRate: number, toRate: number): Chunks {
  const resampler = new Resampler(fromRate, toRate, Quality.once);
  try {
    const flush = new Float32Array(2 * resampler.removeDelay());
    for await (const chunk of chunks) for (const piece of resampler.convert(chunk)) yield piece.slice();
    for (const piece of resampler.convert(flush)) yield piece.slice();
  } finally {
    resampler.close();
  }
}
