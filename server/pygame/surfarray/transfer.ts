// From arrays to pixels.
import { OPAQUE } from "../color/argb.js";
import { PygameError } from "../error.js";
import { type ArrayValue, NdArray, readArray, type Strided } from "../ndarray.js";
import { INDEXED, XRGB } from "../surface/format.js";
import { SurfaceState } from "../surface/state.js";
import { type Surface, stateOf, surfaceOf } from "../surface/surface.js";
import { createValues, type Values, viewValues } from "./values.js";

function colorAt(data: ArrayLike<number>, at: number, step: number): number {
  return OPAQUE | ((data[at] & 255) << 16) | ((data[at + step] & 255) << 8) | (data[at + 2 * step] & 255);
}

/** The array's elements; a copy of them, if they lie among the bytes that are about to be written. */
function elementsApartFrom(array: Strided, bytes: Uint8Array): ArrayLike<number> {
  const { data } = array;
  if (!ArrayBuffer.isView(data) || data.buffer !== bytes.buffer) return data;
  const overlaps =
    data.byteOffset < bytes.byteOffset + bytes.length && bytes.byteOffset < data.byteOffset + data.byteLength;
  return overlaps ? (data as Uint8Array).slice() : data;
}

function copyValues(row: Values, to: number, count: number, data: ArrayLike<number>, from: number, step: number): void {
  if (step === 1 && ArrayBuffer.isView(data)) row.set((data as Uint8Array).subarray(from, from + count), to);
  else for (let x = 0; x < count; x++) row[to + x] = data[from + x * step];
}

function writePixels(state: SurfaceState, array: Strided): void {
  const { format, width, height } = state;
  const [across, down, channelStep] = array.stride;
  const isRgb = array.shape.length === 3;
  state.write((bytes, offset, pitch) => {
    const data = elementsApartFrom(array, bytes);
    // Pixels of three bytes are made in a row of words first.
    const isPacked = format.bytes === 3;
    const values = isPacked ? new Uint32Array(width) : viewValues(format, bytes);
    for (let y = 0; y < height; y++) {
      const start = offset + y * pitch;
      const to = isPacked ? 0 : start / format.bytes;
      const from = array.offset + y * down;
      if (isRgb)
        for (let x = 0; x < width; x++) values[to + x] = format.map(colorAt(data, from + x * across, channelStep));
      else copyValues(values, to, width, data, from, across);
      if (isPacked) packTriples(bytes, start, values);
    }
  });
}

function packTriples(bytes: Uint8Array, at: number, values: Values): void {
  for (let x = 0; x < values.length; x++) {
    bytes[at + 3 * x] = values[x];
    bytes[at + 3 * x + 1] = values[x] >> 8;
    bytes[at + 3 * x + 2] = values[x] >> 16;
  }
}

function readPicture(call: string, value: unknown): Strided {
  const array = readArray(call, value);
  const { shape } = array;
  if (shape.length === 2 || (shape.length === 3 && shape[2] === 3)) return array;
  throw new RangeError(`${call}: the array must be width x height, or width x height x 3, not ${shape.join("x")}`);
}

/** Replaces all of a surface's pixels with an array of its size: mapped values `[x][y]`, or colours `[x][y][channel]`. */
export function blit_array(surface: Surface, array: ArrayValue): void {
  const call = "surfarray.blit_array";
  const state = stateOf(call, surface);
  const picture = readPicture(call, array);
  const [width, height, channels] = picture.shape;
  state.checkDrawable(call);
  if (width !== state.width || height !== state.height) {
    throw new RangeError(`${call}: the array is ${width}x${height}, but the surface is ${state.width}x${state.height}`);
  }
  if (channels && state.palette)
    throw new PygameError(`${call}: an 8-bit surface takes indices, not colours; use map_array`);
  writePixels(state, picture);
}

/** A new surface from an array: 8-bit from indices `[x][y]`, 32-bit from colours `[x][y][channel]`. */
export function make_surface(array: ArrayValue): Surface {
  const call = "surfarray.make_surface";
  const picture = readPicture(call, array);
  const [width, height, channels] = picture.shape;
  const state = SurfaceState.create(call, width, height, channels ? XRGB : INDEXED, true);
  writePixels(state, picture);
  return surfaceOf(state);
}

/** The surface's mapped values for an array of colours, `[x][y][channel]` or `[i][channel]`. */
export function map_array(surface: Surface, array: ArrayValue): NdArray<Values> {
  const call = "surfarray.map_array";
  const state = stateOf(call, surface);
  const { data, shape, stride, offset } = readArray(call, array);
  if ((shape.length !== 2 && shape.length !== 3) || shape.at(-1) !== 3) {
    throw new RangeError(
      `${call}: the array must have two or three axes, the last of length 3, not ${shape.join("x")}`,
    );
  }
  const height = shape.length === 3 ? shape[1] : 1;
  const channelStep = stride[stride.length - 1];
  const values = createValues(state.format, shape[0] * height);
  for (let x = 0; x < shape[0]; x++) {
    for (let y = 0; y < height; y++) {
      values[x * height + y] = state.map(colorAt(data, offset + x * stride[0] + y * stride[1], channelStep));
    }
  }
  return new NdArray(values, shape.slice(0, -1));
}
