import { bitsOf, type Mask } from "../../../pygame/mask/mask.js";
import type { MaskPainting } from "../../../pygame/mask/to-surface.js";

/** `Mask.to_surface` onto a surface that Python has already, and so must not be given a second handle for. */
export function paintMask(mask: Mask, painting: MaskPainting): void {
  mask.to_surface(painting);
}

/** The bits in upright bands 64 columns wide, each from top to bottom. */
export function bandsOf(mask: Mask): Int32Array {
  const { words, wordsPerRow, height } = bitsOf(mask);
  const bands = new Int32Array(2 * Math.ceil(wordsPerRow / 2) * height);
  words.forEach((word, at) => {
    const column = at % wordsPerRow;
    bands[2 * ((column >> 1) * height + Math.floor(at / wordsPerRow)) + (column & 1)] = word;
  });
  return bands;
}
