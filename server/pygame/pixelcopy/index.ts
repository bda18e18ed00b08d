// Copies between surfaces and arrays that the game already has.
import { readInteger, wrongKind } from "../arguments.js";
import { OPAQUE } from "../color/argb.js";
import { type ArrayValue, NdArray, readArray, type Strided, sizeOf } from "../ndarray.js";
import { type Surface, stateOf } from "../surface/surface.js";
import * as copies from "../surfarray/copies.js";
import * as transfer from "../surfarray/transfer.js";
import { broadcast, copyElements, forEachRun, type Target } from "./elements.js";

/** What of each pixel is copied: its value or colour, one channel, or whether it is the colour key. */
export type Kind = "P" | "R" | "G" | "B" | "A" | "C";
/** An array to write to: anything laid out as an `ndarray`. */
export type ArrayTarget = Pick<Target, "data" | "shape"> & Partial<Target>;

function readTarget(call: string, array: ArrayTarget): Target {
  if (!Array.isArray(array?.shape)) throw wrongKind(call, "an ndarray to write to", array);
  return readArray(call, array) as Target;
}

function checkRoom(call: string, { data }: Target, bytes: number): void {
  const size = (data as Partial<Uint8Array>).BYTES_PER_ELEMENT ?? bytes;
  if (size < bytes) throw new RangeError(`${call}: elements of ${size} bytes are too small for pixels of ${bytes}`);
}

function readPlane(call: string, surface: Surface, kind: unknown, opaque: number, clear: number): Strided {
  const { format, alpha, width, height } = stateOf(call, surface);
  if (kind === "R") return copies.array_red(surface);
  if (kind === "G") return copies.array_green(surface);
  if (kind === "B") return copies.array_blue(surface);
  if (kind === "A" && format.hasAlpha && alpha !== null) return copies.array_alpha(surface);
  if (kind === "A") return new NdArray(Uint8Array.of(opaque), [width, height], [0, 0]);
  if (kind !== "C") throw new RangeError(`${call}: the kind must be "P", "R", "G", "B", "A" or "C", not "${kind}"`);
  const keyed = copies.array_colorkey(surface);
  const levels = keyed.data;
  for (let at = 0; at < levels.length; at++) levels[at] = levels[at] ? opaque : clear;
  return keyed;
}

/**
 * Fills an array of the surface's size. "P" gives mapped values `[x][y]` or colours `[x][y][channel]`. "A" is `opaque`
 * without an alpha channel, and "C" is `clear` at the colour key and `opaque` elsewhere.
 */
export function surface_to_array(
  array: ArrayTarget,
  surface: Surface,
  kind: Kind = "P",
  opaque = 255,
  clear = 0,
): void {
  const call = "pixelcopy.surface_to_array";
  const target = readTarget(call, array);
  const { width, height, format } = stateOf(call, surface);
  const letter = typeof kind === "string" ? kind.toUpperCase() : kind;
  const isRgb = letter === "P" && target.shape.length === 3;
  const [has, needs] = [target.shape.join("x"), `${width}x${height}${isRgb ? "x3" : ""}`];
  if (has !== needs) throw new RangeError(`${call}: the array must be ${needs}, not ${has}`);
  if (letter === "P") {
    if (!isRgb) checkRoom(call, target, format.bytes);
    copyElements(target, isRgb ? copies.array3d(surface) : copies.array2d(surface));
  } else {
    const levels = [readInteger(call, "opaque", opaque, 0, 255), readInteger(call, "clear", clear, 0, 255)] as const;
    copyElements(target, readPlane(call, surface, letter, ...levels));
  }
}

/** Replaces all of a surface's pixels, as `surfarray.blit_array` does. An axis of length 1 repeats. */
export function array_to_surface(surface: Surface, array: ArrayValue): void {
  transfer.writeArray("pixelcopy.array_to_surface", surface, array, (length, side) => (length === 1 ? side : length));
}

/** Fills `target` with the surface's mapped values for colours, which lie along the last axis and repeat to fit. */
export function map_array(target: ArrayTarget, colors: ArrayValue, surface: Surface): void {
  const call = "pixelcopy.map_array";
  const state = stateOf(call, surface);
  const to = readTarget(call, target);
  const from = readArray(call, colors);
  if (from.shape.at(-1) !== 3) throw new RangeError(`${call}: the last axis of the colours must have length 3`);
  checkRoom(call, to, state.format.bytes);
  const shape = from.shape.slice(0, -1);
  const mapped = new NdArray(new Uint32Array(sizeOf(shape)), shape);
  const stride = broadcast(mapped, to.shape);
  if (!stride) throw new RangeError(`${call}: ${shape.join("x")} colours do not fit an array of ${to.shape.join("x")}`);
  const [values, channels, step] = [mapped.data, from.data, from.stride[shape.length]];
  const [length, pixelStep] = [shape.at(-1) ?? 1, from.stride[shape.length - 1] ?? 0];
  forEachRun(shape, mapped, from, (start, first) => {
    for (let at = start, red = first; at < start + length; at++, red += pixelStep) {
      const color =
        ((channels[red] & 255) << 16) | ((channels[red + step] & 255) << 8) | (channels[red + 2 * step] & 255);
      values[at] = state.map(OPAQUE | color);
    }
  });
  copyElements(to, { data: values, shape: to.shape, stride, offset: 0 });
}

/** A new surface from an array: 8-bit from indices `[x][y]`, 32-bit from colours `[x][y][channel]`. */
export function make_surface(array: ArrayValue): Surface {
  return transfer.make_surface(array);
}
