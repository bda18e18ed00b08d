// From arrays to pixels.
import { OPAQUE } from "../color/argb.js";
import { PygameError } from "../error.js";
import { type ArrayValue, NdArray, readArray, type Strided } from "../ndarray.js";
import { INDEXED, type PixelFormat, XRGB } from "../surface/format.js";
import { SurfaceState } from "../surface/state.js";
import { type Surface, stateOf, surfaceOf } from "../surface/surface.js";
import { BAND, createValues, type Values, viewValues } from "./values.js";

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

/** Where mapped values go: the first pixel's place in `values`, and the step from row to row. */
interface Rows {
  readonly values: Values;
  readonly start: number;
  readonly step: number;
}

function copyValues({ values, start, step }: Rows, data: ArrayLike<number>, { shape, stride, offset }: Strided): void {
  const [width, height] = shape;
  const [across, down] = stride;
  if (across === 1 && ArrayBuffer.isView(data)) {
    for (let y = 0, from = offset; y < height; y++, from += down) {
      values.set((data as Uint8Array).subarray(from, from + width), start + y * step);
    }
    return;
  }
  // Four rows at once, as in a contiguous array they are neighbours.
  let y = 0;
  for (; y + 4 <= height; y += 4) {
    for (let to = start + y * step, from = offset + y * down, end = to + width; to < end; to++, from += across) {
      values[to] = data[from];
      values[to + step] = data[from + down];
      values[to + 2 * step] = data[from + 2 * down];
      values[to + 3 * step] = data[from + 3 * down];
    }
  }
  for (; y < height; y++) {
    for (let x = 0; x < width; x++) values[start + y * step + x] = data[offset + y * down + x * across];
  }
}

function mapColors(
  { values, start, step }: Rows,
  data: ArrayLike<number>,
  { shape, stride, offset }: Strided,
  format: PixelFormat,
): void {
  const [width, height] = shape;
  const [across, down, channelStep] = stride;
  for (let top = 0; top < height; top += BAND) {
    const rows = Math.min(BAND, height - top);
    for (let x = 0; x < width; x++) {
      let to = start + top * step + x;
      let from = offset + top * down + x * across;
      for (let row = 0; row < rows; row++, to += step, from += down) {
        values[to] = format.map(colorAt(data, from, channelStep));
      }
    }
  }
}

function writePixels(state: SurfaceState, array: Strided): void {
  const { format, width, height } = state;
  state.write((bytes, offset, pitch) => {
    // Pixels of three bytes are made as words first.
    const rows =
      format.bytes === 3
        ? { values: new Uint32Array(width * height), start: 0, step: width }
        : { values: viewValues(format, bytes), start: offset / format.bytes, step: pitch / format.bytes };
    const data = elementsApartFrom(array, bytes);
    if (array.shape.length === 3) mapColors(rows, data, array, format);
    else copyValues(rows, data, array);
    if (format.bytes !== 3) return;
    for (let y = 0; y < height; y++)
      packTriples(bytes, offset + y * pitch, rows.values.subarray(y * width, (y + 1) * width));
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
