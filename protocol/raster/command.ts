// A drawing command is a short run of 32-bit words. The game's surfaces, the encoder's mirror and the browser all
// draw by running the same words on the same core, which is what lets a frame travel as commands.
//
// Three rules hold for every operation:
// 1. The result depends only on the words and on the bitmaps it is given: target, source and table.
// 2. It writes only inside its area, and narrowing the area changes no pixel that stays inside.
// 3. Whatever the words are, its time is bounded by the area, the source rectangle and the number of words.

import { ARGUMENT_SHIFT, Op, VARIANT_SHIFT, type Variant } from "./codes.js";

/** A block of pixels in the core's memory. What the bytes mean is in each command's words. */
export interface Bitmap {
  readonly address: number;
  readonly width: number;
  readonly height: number;
  /** Bytes from one row to the next. */
  readonly pitch: number;
  readonly bytesPerPixel: number;
}

/** The words that commands begin with. Those that follow belong to the operation. */
export const Word = {
  operation: 0,
  x: 1,
  y: 2,
  width: 3,
  height: 4,
  /** Only with a source. */
  sourceX: 5,
  sourceY: 6,
  /** Only with a source that is read whole. */
  sourceWidth: 7,
  sourceHeight: 8,
} as const;

/**
 * How an operation reads its source. "aligned": pixel for pixel, with (sourceX, sourceY) landing on the area's
 * corner. "whole": anywhere in the source rectangle.
 */
export type SourceUse = "none" | "aligned" | "whole";

/** The longest side of a bitmap, in pixels. Kernels size their scratch rows by it. */
export const MAX_SIDE = 16384;

/** Bytes in a table of 256 words: a palette as 0xAARRGGBB, or what each index stands for. */
export const TABLE_BYTES = 1024;

/** Writes the words that every command begins with. */
export function begin(words: Int32Array, operation: Op, x: number, y: number, width: number, height: number): void {
  words[0] = operation;
  words[1] = x;
  words[2] = y;
  words[3] = width;
  words[4] = height;
}

/** Writes a command that fills a box with a mapped value, and returns its length. */
export function fillCommand(
  words: Int32Array,
  x: number,
  y: number,
  width: number,
  height: number,
  value: number,
): number {
  begin(words, Op.fill, x, y, width, height);
  words[5] = value;
  return 6;
}

/** The bits of a word of flags that choose a variant and give it its argument. */
export const variantBits = (variant: Variant, argument = 0): number =>
  (variant << VARIANT_SHIFT) | (argument << ARGUMENT_SHIFT);
