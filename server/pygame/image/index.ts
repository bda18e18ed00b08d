import { type Point, readPoint, wrongKind } from "../arguments.js";
import { PygameError } from "../error.js";
import { type FileSource, isPath, type LoadedFile, readFile, writeFile } from "../files.js";
import type { SurfaceState } from "../surface/state.js";
import { type Surface, stateOf, surfaceOf } from "../surface/surface.js";
import { decodeAnimation, decodeImage, decodeSizedSvg, encodeJpeg, formats } from "./codecs.js";
import { INDEXED, RGB, RGBA } from "./formats/picture.js";
import { pictureFrom, stateFrom } from "./pixels.js";

export { frombuffer, frombytes, fromstring, type StringFormat, tobytes, tostring } from "./raw.js";

/** Always true: every format that the documentation lists can be loaded. */
export function get_extended(): boolean {
  return true;
}

function readNamed(call: string, file: FileSource, namehint?: string | null): LoadedFile {
  const { name, bytes } = readFile(call, file);
  return { name: namehint && !isPath(file) ? `"${namehint}"` : name, bytes };
}

/**
 * Loads BMP, PNG, GIF, JPEG, TGA, PCX, TIFF, XPM, XBM, PNM, LBM, WebP, AVIF, QOI, ICO, CUR or SVG, with its palette,
 * colour key and alpha. The content decides the format; `namehint` only names given bytes in errors.
 */
export function load(file: FileSource, namehint?: string | null): Surface {
  const call = "image.load";
  return surfaceOf(stateFrom(call, decodeImage(call, readNamed(call, file, namehint))));
}

/** Loads a BMP file, and refuses any other. */
export function load_basic(file: FileSource): Surface {
  const call = "image.load_basic";
  return surfaceOf(stateFrom(call, decodeImage(call, readFile(call, file), "BMP")));
}

/** Draws an SVG as large as fits in `size`, keeping its shape. */
export function load_sized_svg(file: FileSource, size: Point): Surface {
  const call = "image.load_sized_svg";
  const [width, height] = readPoint(call, size);
  if (width < 0 || height < 0) throw new RangeError(`${call}: a size of ${width}x${height} is impossible`);
  return surfaceOf(stateFrom(call, decodeSizedSvg(call, readFile(call, file), [width, height])));
}

/** Each frame of a GIF or WebP, whole and with alpha, and the milliseconds for which it shows. */
export function load_animation(file: FileSource, namehint?: string | null): [frame: Surface, delay: number][] {
  const call = "image.load_animation";
  const frames = decodeAnimation(call, readNamed(call, file, namehint));
  return frames.map(([picture, delay]) => [surfaceOf(stateFrom(call, picture)), delay]);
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
