// What every image format is read into and written from.
import { sizeProblem } from "../../surface/store.js";

export type Masks = readonly [red: number, green: number, blue: number, alpha: number];

/** How a pixel is stored. Masks apply to its bytes read as a little-endian number. */
export interface Layout {
  readonly bitsize: number;
  readonly masks: Masks;
}

export const INDEXED: Layout = { bitsize: 8, masks: [0, 0, 0, 0] };
export const RGB555: Layout = { bitsize: 15, masks: [0x7c00, 0x3e0, 0x1f, 0] };
// These are named by the order of their bytes.
export const RGB: Layout = { bitsize: 24, masks: [0xff, 0xff00, 0xff0000, 0] };
export const BGR: Layout = { bitsize: 24, masks: [0xff0000, 0xff00, 0xff, 0] };
export const RGBX: Layout = { bitsize: 32, masks: [0xff, 0xff00, 0xff0000, 0] };
export const RGBA: Layout = { bitsize: 32, masks: [0xff, 0xff00, 0xff0000, 0xff000000] };
export const BGRX: Layout = { bitsize: 32, masks: [0xff0000, 0xff00, 0xff, 0] };
export const BGRA: Layout = { bitsize: 32, masks: [0xff0000, 0xff00, 0xff, 0xff000000] };
export const ARGB: Layout = { bitsize: 32, masks: [0xff00, 0xff0000, 0xff000000, 0xff] };
export const ABGR: Layout = { bitsize: 32, masks: [0xff000000, 0xff0000, 0xff00, 0xff] };

export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly layout: Layout;
  /** Rows from the top, with no padding. */
  readonly pixels: Uint8Array;
  /** For INDEXED: 256 times red, green, blue. */
  readonly palette?: Uint8Array;
  /** The pixel value that is transparent. */
  readonly key?: number;
}

export const bytesPerPixel = (layout: Layout): number => (layout.bitsize + 7) >> 3;

/** Refuses a size that no surface can have. Decoders call it before they allocate anything. */
export function checkSize(width: number, height: number): void {
  const problem = width > 0 && height > 0 ? sizeProblem(width, height) : `its size is ${width}x${height}`;
  if (problem) throw new Error(problem);
}

export function blankPicture(width: number, height: number, layout: Layout): Picture {
  return { width, height, layout, pixels: new Uint8Array(width * height * bytesPerPixel(layout)) };
}

/** The bytes of a row in Windows' formats, which end each on a multiple of four. */
export const paddedRowBytes = (width: number, bits: number): number => Math.ceil((width * bits) / 32) * 4;

/** A view of one row. */
export function rowOf({ pixels, height }: Picture, y: number): Uint8Array {
  const length = pixels.length / height;
  return pixels.subarray(y * length, (y + 1) * length);
}

/** A full palette from entries of `stride` bytes that begin with the three channels. Missing entries are black. */
export function readPalette(entries: Uint8Array, stride = 3, order: "rgb" | "bgr" = "rgb"): Uint8Array {
  const channels = order === "rgb" ? [0, 1, 2] : [2, 1, 0];
  return new Uint8Array(768).map((_, at) => entries[Math.floor(at / 3) * stride + channels[at % 3]] ?? 0);
}

export const greyPalette = (): Uint8Array => new Uint8Array(768).map((_, at) => at / 3);

/** Spreads values of 1, 2, 4 or 8 bits, leftmost in the high bits, over one byte each until `target` is full. */
export function unpackBits(source: Uint8Array, bits: number, target: Uint8Array): void {
  if (bits === 8) {
    target.set(source.subarray(0, target.length));
    return;
  }
  const mask = (1 << bits) - 1;
  for (let x = 0, at = 0; x < target.length; x++, at += bits) {
    target[x] = (source[at >> 3] >> (8 - bits - (at & 7))) & mask;
  }
}

/** Sets `bit` in each value of `target` whose bit in the plane is set. */
export function addPlane(plane: Uint8Array, bit: number, target: Uint8Array | Uint32Array): void {
  for (let x = 0; x < target.length; x++) target[x] |= ((plane[x >> 3] >> (7 - (x & 7))) & 1) << bit;
}

/** Looks the pixels of an indexed picture up in a palette, and asks for the alpha of each. */
export function expandPalette(
  { width, height, pixels: indices }: Picture,
  palette: Uint8Array,
  alphaAt: (pixel: number) => number,
): Picture {
  const picture = blankPicture(width, height, RGBA);
  for (let pixel = 0; pixel < indices.length; pixel++) {
    for (let channel = 0; channel < 3; channel++) {
      picture.pixels[pixel * 4 + channel] = palette[indices[pixel] * 3 + channel];
    }
    picture.pixels[pixel * 4 + 3] = alphaAt(pixel);
  }
  return picture;
}

/** Applies a palette whose entries have alpha. One clear entry is a colour key; anything more needs 32 bits. */
export function withPaletteAlpha(picture: Picture, palette: Uint8Array, alphas: Uint8Array): Picture {
  const translucent = alphas.filter((alpha) => alpha < 255);
  if (translucent.length === 0) return { ...picture, palette };
  if (translucent.length === 1 && translucent[0] === 0) return { ...picture, palette, key: alphas.indexOf(0) };
  return expandPalette(picture, palette, (pixel) => alphas[picture.pixels[pixel]] ?? 255);
}

/** Many writers leave an unused fourth byte at zero, which must not make the whole picture invisible. Says if so. */
export function opaqueIfAlphaUnused({ pixels }: Picture): boolean {
  for (let at = 3; at < pixels.length; at += 4) if (pixels[at] !== 0) return false;
  for (let at = 3; at < pixels.length; at += 4) pixels[at] = 255;
  return true;
}

/** A copy of pixels of 3 or 4 bytes with red and blue exchanged. */
export function swapRedAndBlue(pixels: Uint8Array, stride: number): Uint8Array {
  const swapped = new Uint8Array(pixels);
  for (let at = 0; at < pixels.length; at += stride) {
    swapped[at] = pixels[at + 2];
    swapped[at + 2] = pixels[at];
  }
  return swapped;
}
