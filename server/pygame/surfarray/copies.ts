// Arrays with a copy of a surface's pixels.
import { Format } from "../../../protocol/raster/codes.js";
import { formatWord } from "../../../protocol/raster/format.js";
import { NdArray } from "../ndarray.js";
import type { SurfaceState } from "../surface/state.js";
import { core } from "../surface/store.js";
import { type Surface, stateOf } from "../surface/surface.js";
import { byteOf, colorBytes, type Values, valueType } from "../surface/values.js";

const RGB_BYTES = formatWord([0xff, 0xff00, 0xff0000]);

/**
 * The pixels column by column, `depth` bytes each: as they are or, given a format and where in a pixel red, green and
 * blue lie, as colours in that format. It is what `blit_array` does, with the axes swapped.
 */
function readColumns(
  state: SurfaceState,
  depth: number,
  format: number = Format.indexed,
  red = 0,
  channelStep = 0,
): ArrayBuffer {
  const { store, width, height } = state;
  const raster = core();
  const block = raster.allocate(height, width, depth, false);
  try {
    const from = store.use().address + state.offset + red;
    raster.exports.writeArray(
      block.address,
      height * depth,
      depth,
      height,
      width,
      format,
      from,
      store.pitch,
      store.bytesPerPixel,
      channelStep,
    );
    return raster.bytes.slice(block.address, block.address + width * height * depth).buffer;
  } finally {
    raster.free(block);
  }
}

function readValues(state: SurfaceState): Values {
  const { format } = state;
  const bytes = format.bytes === 3 ? readColumns(state, 4, Format.xrgb, 2, -1) : readColumns(state, format.bytes);
  return new (valueType(format))(bytes);
}

function readPlane(state: SurfaceState, level: (value: number) => number): NdArray<Uint8Array> {
  const values = readValues(state);
  const plane = new Uint8Array(values.length);
  for (let at = 0; at < values.length; at++) plane[at] = level(values[at] | 0);
  return new NdArray(plane, [state.width, state.height]);
}

/** A copy of the mapped values, indexed `[x][y]`. */
export function array2d(surface: Surface): NdArray<Values> {
  const state = stateOf("surfarray.array2d", surface);
  return new NdArray(readValues(state), [state.width, state.height]);
}

/** A copy of red, green and blue, indexed `[x][y][channel]`. */
export function array3d(surface: Surface): NdArray<Uint8Array> {
  const state = stateOf("surfarray.array3d", surface);
  const shape = [state.width, state.height, 3];
  const bytes = colorBytes(state.format);
  if (bytes) return new NdArray(new Uint8Array(readColumns(state, 3, RGB_BYTES, ...bytes)), shape);
  const values = readValues(state);
  const channels = new Uint8Array(3 * values.length);
  for (let at = 0; at < values.length; at++) {
    const color = state.unmap(values[at] | 0);
    channels[3 * at] = color >> 16;
    channels[3 * at + 1] = color >> 8;
    channels[3 * at + 2] = color;
  }
  return new NdArray(channels, shape);
}

/** A copy of the channel at `shift` of each pixel's colour. */
function readChannel(call: string, surface: Surface, shift: number): NdArray<Uint8Array> {
  const state = stateOf(call, surface);
  const byte = state.palette ? Number.NaN : byteOf(state.format, [16, 8, 0, 24].indexOf(shift));
  if (Number.isNaN(byte)) return readPlane(state, (value) => state.unmap(value) >>> shift);
  return new NdArray(new Uint8Array(readColumns(state, 1, Format.indexed, byte)), [state.width, state.height]);
}

/** A copy of the red channel, indexed `[x][y]`. */
export function array_red(surface: Surface): NdArray<Uint8Array> {
  return readChannel("surfarray.array_red", surface, 16);
}

/** A copy of the green channel, indexed `[x][y]`. */
export function array_green(surface: Surface): NdArray<Uint8Array> {
  return readChannel("surfarray.array_green", surface, 8);
}

/** A copy of the blue channel, indexed `[x][y]`. */
export function array_blue(surface: Surface): NdArray<Uint8Array> {
  return readChannel("surfarray.array_blue", surface, 0);
}

/** A copy of the alpha channel, indexed `[x][y]`; all 255 if there is none. */
export function array_alpha(surface: Surface): NdArray<Uint8Array> {
  return readChannel("surfarray.array_alpha", surface, 24);
}

/** 0 for each pixel that has the colour key and 255 for the others, indexed `[x][y]`. */
export function array_colorkey(surface: Surface): NdArray<Uint8Array> {
  const state = stateOf("surfarray.array_colorkey", surface);
  return readPlane(state, (value) => (state.isKey(value) ? 0 : 255));
}
