// From arrays to pixels.

import { Format } from "../../../protocol/raster/codes.js";
import { MAX_SIDE } from "../../../protocol/raster/command.js";
import { OPAQUE } from "../color/argb.js";
import { dialect } from "../dialect.js";
import { PygameError } from "../error.js";
import { type ArrayValue, NdArray, readArray, type Strided, spanOf } from "../ndarray.js";
import { INDEXED, XRGB } from "../surface/format.js";
import { SurfaceState } from "../surface/state.js";
import { core } from "../surface/store.js";
import { type Surface, stateOf, surfaceOf } from "../surface/surface.js";
import { type Values, valueType } from "../surface/values.js";

/** Copies the part of the array's data that it spans into the core, which then spreads it over the pixels. */
function writePixels(state: SurfaceState, array: Strided): void {
  const { format, width, height } = state;
  if (width === 0 || height === 0) return;
  const isRgb = array.shape.length === 3;
  const Type = isRgb ? Uint8Array : valueType(format);
  const size = Type.BYTES_PER_ELEMENT;
  const [first, end] = spanOf(array);
  const [across, down, channelStep = 0] = array.stride.map((step) => step * size);

  const raster = core();
  const block = raster.allocate(MAX_SIDE, Math.ceil(((end - first) * size) / (4 * MAX_SIDE)), 4, false);
  try {
    const data = array.data as Uint8Array | number[];
    const elements = "subarray" in data ? data.subarray(first, end) : Array.prototype.slice.call(data, first, end);
    new Type(raster.bytes.buffer as ArrayBuffer, block.address, end - first).set(elements);
    const from = block.address + (array.offset - first) * size;
    state.write((rows, offset, pitch) => {
      const to = rows.byteOffset + offset;
      raster.exports.writeArray(
        to,
        pitch,
        format.bytes,
        width,
        height,
        isRgb ? format.word : Format.indexed,
        from,
        across,
        down,
        channelStep,
      );
    });
  } finally {
    raster.free(block);
  }
}

function readPicture(call: string, value: unknown): Strided {
  const array = readArray(call, value);
  const { shape } = array;
  if (shape.length === 2 || (shape.length === 3 && shape[2] === 3)) return array;
  throw new RangeError(`${call}: the array must be width x height, or width x height x 3, not ${shape.join("x")}`);
}

/** The length that an array's side stands for, given the surface's. */
type Stretch = (length: number, side: number) => number;

function stretched(array: Strided, size: readonly number[], stretch: Stretch): Strided {
  const shape = array.shape.map((length, axis) => (axis < 2 ? stretch(length, size[axis]) : length));
  const stride = array.stride.map((step, axis) => (shape[axis] === array.shape[axis] ? step : 0));
  return {
    shape,
    stride,
    offset: array.offset,
    get data() {
      return array.data;
    },
  };
}

/**
 * Replaces all of a surface's pixels with an array of its size: mapped values `[x][y]`, or colours
 * `[x][y][channel]`.
 */
export function blit_array(surface: Surface, array: ArrayValue): void {
  writeArray("surfarray.blit_array", surface, array, dialect.arraySide);
}

export function writeArray(call: string, surface: Surface, array: ArrayValue, stretch: Stretch): void {
  const state = stateOf(call, surface);
  const picture = stretched(readPicture(call, array), [state.width, state.height], stretch);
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
  const values = new (valueType(state.format))(shape[0] * height);
  for (let x = 0; x < shape[0]; x++) {
    for (let y = 0; y < height; y++) {
      const at = offset + x * stride[0] + y * stride[1];
      const color =
        ((data[at] & 255) << 16) | ((data[at + channelStep] & 255) << 8) | (data[at + 2 * channelStep] & 255);
      values[x * height + y] = state.map(OPAQUE | color);
    }
  }
  return new NdArray(values, shape.slice(0, -1));
}
