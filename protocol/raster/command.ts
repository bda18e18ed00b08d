// A drawing command is a short run of 32-bit words. The game's surfaces, the encoder's mirror and the browser all
// draw by running the same words on the same core, which is what lets a frame travel as commands.
//
// Three rules hold for every operation:
// 1. The result depends only on the words and on the bitmaps it is given: target, source and table.
// 2. It writes only inside its area, and narrowing the area changes no pixel that stays inside.
// 3. Whatever the words are, its time is bounded by the area and the number of words.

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
