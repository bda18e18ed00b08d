// Between surfaces and bytes without a header.
import { type Point, readInteger, readPoint, wrongKind } from "../arguments.js";
import { dialect } from "../dialect.js";
import { SharedBuffer } from "../surface/shared-buffer.js";
import type { SurfaceState } from "../surface/state.js";
import { type Surface, stateOf, surfaceOf } from "../surface/surface.js";
import {
  ABGR,
  ARGB,
  BGR,
  BGRA,
  bytesPerPixel,
  INDEXED,
  type Layout,
  type Picture,
  RGB,
  RGBA,
  RGBX,
  rowOf,
} from "./formats/picture.js";
import { pictureFrom, stateFrom, storedState } from "./pixels.js";

/** The bytes of a pixel: a palette index, or channels in this order, where X is padding. */
export type StringFormat =
  "P" | "RGB" | "BGR" | "RGBX" | "RGBA" | "ARGB" | "BGRA" | "ABGR" | "RGBA_PREMULT" | "ARGB_PREMULT";

const layouts = new Map<unknown, Layout>(
  Object.entries({ P: INDEXED, RGB, BGR, RGBX, RGBA, ARGB, BGRA, ABGR, RGBA_PREMULT: RGBA, ARGB_PREMULT: ARGB }),
);

function readLayout(call: string, format: unknown): Layout {
  const layout = layouts.get(format);
  if (layout) return layout;
  if (typeof format !== "string") throw wrongKind(call, "the name of a format", format);
  const names = [...layouts.keys()].map((name) => `"${name}"`).join(", ");
  throw new RangeError(`${call}: the format must be one of ${names}, not ${JSON.stringify(format)}`);
}

function readPitch(call: string, pitch: unknown, rowBytes: number): number {
  return pitch === -1 ? rowBytes : readInteger(call, "the pitch", pitch, rowBytes, 2 ** 31 - 1);
}

/** Rounds down, unlike `Surface.premul_alpha`. */
function multiplyByAlpha({ pixels, layout }: Picture): void {
  const [alpha, red] = layout === ARGB ? [0, 1] : [3, 0];
  for (let at = 0; at < pixels.length; at += 4) {
    for (let byte = at + red; byte < at + red + 3; byte++) pixels[byte] = (pixels[byte] * pixels[at + alpha]) / 255;
  }
}

function toBytes(call: string, surface: Surface, format: StringFormat, flipped: boolean, pitch: number): Uint8Array {
  const state = stateOf(call, surface);
  const layout = readLayout(call, format);
  const premultiplied = format.endsWith("_PREMULT");
  if (layout === INDEXED && !state.palette) {
    throw new RangeError(`${call}: "P" needs a surface of 8 bits, not ${state.format.bits}`);
  }
  if (premultiplied && !state.format.hasAlpha) throw new RangeError(`${call}: "${format}" needs an alpha channel`);
  const rowBytes = state.width * bytesPerPixel(layout);
  const step = readPitch(call, pitch, rowBytes);
  const picture = pictureFrom(call, state, layout === RGBX ? RGBA : layout, { flipped, keyAsAlpha: format === "RGBA" });
  if (premultiplied) multiplyByAlpha(picture);
  if (step === rowBytes) return picture.pixels;
  const padded = new Uint8Array(step * state.height);
  for (let y = 0; y < state.height; y++) padded.set(rowOf(picture, y), y * step);
  return padded;
}

/** The rows of the result keep their padding. */
function readPicture(call: string, bytes: unknown, size: Point, format: StringFormat, pitch: number): Picture {
  if (!ArrayBuffer.isView(bytes)) throw wrongKind(call, "a Uint8Array", bytes);
  const [width, height] = readPoint(call, size);
  const layout = readLayout(call, format);
  const length = readPitch(call, pitch, width * bytesPerPixel(layout)) * height;
  if (width >= 0 && height >= 0 && bytes.byteLength !== length) {
    throw new RangeError(`${call}: ${width}x${height} in "${format}" takes ${length} bytes, not ${bytes.byteLength}`);
  }
  const pixels = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const palette = layout === INDEXED ? new Uint8Array(768).fill(dialect.blankPaletteLevel) : undefined;
  return { width, height, layout, pixels, palette };
}

/** What `frombuffer` makes: a copy, or a surface that follows the buffer, or one that also writes to it. */
export function stateOnBuffer(
  buffer: ArrayBufferView,
  size: Point,
  format: StringFormat,
  pitch: number,
  sharing: "copy" | "follow" | "share",
): SurfaceState {
  const call = "image.frombuffer";
  const picture = readPicture(call, buffer, size, format, pitch);
  const state = storedState(call, picture, false);
  const { pixels, height } = picture;
  if (sharing !== "copy")
    state.store.shared = new SharedBuffer(state.store, pixels, pixels.length / height, sharing === "share");
  return state;
}

/**
 * The pixels as bytes, from the top row or, if `flipped`, from the bottom, with rows `pitch` apart. "RGBA" turns a
 * colour key into alpha.
 */
export function tobytes(
  surface: Surface,
  format: StringFormat,
  flipped: boolean | number = false,
  pitch = -1,
): Uint8Array {
  return toBytes("image.tobytes", surface, format, Boolean(flipped), pitch);
}

/** The older name of `tobytes`. */
export function tostring(
  surface: Surface,
  format: StringFormat,
  flipped: boolean | number = false,
  pitch = -1,
): Uint8Array {
  return toBytes("image.tostring", surface, format, Boolean(flipped), pitch);
}

/** A new surface from a copy of bytes such as `tobytes` gives. A "P" surface starts with an all-black palette. */
export function frombytes(
  bytes: Uint8Array | Uint8ClampedArray,
  size: Point,
  format: StringFormat,
  flipped: boolean | number = false,
  pitch = -1,
): Surface {
  const call = "image.frombytes";
  return surfaceOf(stateFrom(call, readPicture(call, bytes, size, format, pitch), Boolean(flipped)));
}

/** The older name of `frombytes`. */
export function fromstring(
  string: Uint8Array | Uint8ClampedArray,
  size: Point,
  format: StringFormat,
  flipped: boolean | number = false,
  pitch = -1,
): Surface {
  const call = "image.fromstring";
  return surfaceOf(stateFrom(call, readPicture(call, string, size, format, pitch), Boolean(flipped)));
}

/** A surface that shares its pixels with a typed array: a change to either shows in the other. */
export function frombuffer(buffer: ArrayBufferView, size: Point, format: StringFormat, pitch = -1): Surface {
  return surfaceOf(stateOnBuffer(buffer, size, format, pitch, "share"));
}
