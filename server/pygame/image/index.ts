import { type Point, readPoint, wrongKind } from "../arguments.js";
import { dialect } from "../dialect.js";
import { PygameError } from "../error.js";
import { type FileSource, isPath, readFile, writeFile } from "../files.js";
import type { SurfaceState } from "../surface/state.js";
import { type Surface, stateOf, surfaceOf } from "../surface/surface.js";
import { decodeImage, encodeJpeg, formats } from "./codecs.js";
import { bytesPerPixel, INDEXED, type Layout, RGB, RGBA, RGBX } from "./formats/picture.js";
import { pictureFrom, stateFrom } from "./pixels.js";

/** The bytes of a pixel: a palette index, or channels in this order, where X is padding. */
export type StringFormat = "P" | "RGB" | "RGBA" | "RGBX";

const layouts = new Map<unknown, Layout>([
  ["P", INDEXED],
  ["RGB", RGB],
  ["RGBA", RGBA],
  ["RGBX", RGBX],
]);

function readLayout(call: string, format: unknown): Layout {
  const layout = layouts.get(format);
  if (layout) return layout;
  if (typeof format !== "string") throw wrongKind(call, "the name of a format", format);
  throw new RangeError(`${call}: the format must be "P", "RGB", "RGBA" or "RGBX", not ${JSON.stringify(format)}`);
}

/** Always true: every format that the documentation lists can be loaded. */
export function get_extended(): boolean {
  return true;
}

/**
 * Loads BMP, PNG, GIF, JPEG, TGA, PCX, TIFF, XPM, XBM, PNM, LBM or WebP, with its palette, colour key and alpha.
 * The content decides the format; `namehint` only names given bytes in errors.
 */
export function load(file: FileSource, namehint?: string | null): Surface {
  const call = "image.load";
  const { name, bytes } = readFile(call, file);
  const picture = decodeImage(call, { name: namehint && !isPath(file) ? `"${namehint}"` : name, bytes });
  return surfaceOf(stateFrom(call, picture));
}

function encode(call: string, state: SurfaceState, name: string): Uint8Array {
  const layout = state.palette ? INDEXED : state.format.hasAlpha ? RGBA : RGB;
  const extension = name.split(".").pop()?.toLowerCase();
  if (extension === "jpg" || extension === "jpeg") return encodeJpeg(pictureFrom(call, state, RGB));
  const { encodeBmp, encodePng, encodeTga } = formats();
  const encoder = extension === "png" ? encodePng : extension === "bmp" ? encodeBmp : encodeTga;
  return encoder(pictureFrom(call, state, layout));
}

/**
 * Saves as BMP, PNG or JPEG if the name ends that way, and otherwise as TGA. In place of a path it takes anything
 * with a `write(bytes)` method, and then `namehint` picks the format.
 */
export function save(
  surface: Surface,
  file: string | URL | { write(bytes: Uint8Array): unknown },
  namehint = "",
): void {
  const call = "image.save";
  const state = stateOf(call, surface);
  if (state.width * state.height === 0) {
    throw new PygameError(`${call}: no file can hold ${state.width}x${state.height} pixels`);
  }
  if (isPath(file)) writeFile(call, file, encode(call, state, String(file)));
  else if (typeof file?.write === "function") file.write(encode(call, state, String(namehint)));
  else throw wrongKind(call, "a path, or an object with a write method", file);
}

/** The pixels as bytes, from the top row or, if `flipped`, from the bottom. "RGBA" turns a colour key into alpha. */
export function tostring(surface: Surface, format: StringFormat, flipped: boolean | number = false): Uint8Array {
  const call = "image.tostring";
  const state = stateOf(call, surface);
  const layout = readLayout(call, format);
  if (layout === INDEXED && !state.palette) {
    throw new RangeError(`${call}: "P" needs a surface of 8 bits, not ${state.format.bits}`);
  }
  const options = { flipped: Boolean(flipped), keyAsAlpha: layout === RGBA };
  return pictureFrom(call, state, layout === RGBX ? RGBA : layout, options).pixels;
}

/** A new surface from a copy of bytes such as `tostring` gives. A "P" surface starts with an all-black palette. */
export function fromstring(
  string: Uint8Array | Uint8ClampedArray,
  size: Point,
  format: StringFormat,
  flipped: boolean | number = false,
): Surface {
  const call = "image.fromstring";
  if (!ArrayBuffer.isView(string)) throw wrongKind(call, "a Uint8Array", string);
  const [width, height] = readPoint(call, size);
  const layout = readLayout(call, format);
  const length = width * height * bytesPerPixel(layout);
  if (width >= 0 && height >= 0 && string.byteLength !== length) {
    throw new RangeError(`${call}: ${width}x${height} in "${format}" takes ${length} bytes, not ${string.byteLength}`);
  }
  const pixels = new Uint8Array(string.buffer, string.byteOffset, string.byteLength);
  const palette = layout === INDEXED ? new Uint8Array(768).fill(dialect.blankPaletteLevel) : undefined;
  return surfaceOf(stateFrom(call, { width, height, layout, pixels, palette }, Boolean(flipped)));
}
