import type { Bitmap } from "./command.js";
import { formatWord } from "./format.js";
import type { Raster } from "./raster.js";

/** How the display's pixel values turn into colours. A new object is made whenever a part of it changes. */
export interface Appearance {
  /** Red, green and blue masks; all zero at 8 bits. */
  readonly masks: readonly [number, number, number];
  /** The visible palette of an 8-bit display: 256 times red, green, blue. */
  readonly palette: Uint8Array | null;
  /** 256 output levels for red, then green, then blue. */
  readonly gamma: Uint8Array | null;
}

const RAMPS_BYTES = 768;

/**
 * Converts a box of the display to opaque RGBA bytes in `output`, a bitmap of four bytes a pixel. The box lands at
 * (outputX, outputY), by default where it is on the display, and must lie inside both bitmaps.
 */
export function present(
  raster: Raster,
  display: Bitmap,
  appearance: Appearance,
  output: Bitmap,
  x: number,
  y: number,
  width: number,
  height: number,
  outputX = x,
  outputY = y,
): void {
  const { masks, palette, gamma } = appearance;
  const tables = raster.exports.presentTables();
  if (palette) raster.bytes.set(palette.subarray(0, RAMPS_BYTES), tables);
  if (gamma) raster.bytes.set(gamma.subarray(0, RAMPS_BYTES), tables + RAMPS_BYTES);
  raster.exports.present(
    output.address + outputY * output.pitch + 4 * outputX,
    output.pitch,
    display.address + y * display.pitch + x * display.bytesPerPixel,
    display.pitch,
    display.bytesPerPixel,
    width,
    height,
    formatWord(masks),
    gamma ? 1 : 0,
  );
}
