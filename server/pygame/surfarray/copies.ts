// Arrays with a copy of a surface's pixels.
import { NdArray } from "../ndarray.js";
import type { SurfaceState } from "../surface/state.js";
import { type Surface, stateOf } from "../surface/surface.js";
import { type Values, valueType, viewValues } from "./values.js";

/** Rows read before moving on to the next column: few enough for their cache lines to stay at hand. */
const BAND = 32;

/** The mapped values, column by column. */
function readColumns(state: SurfaceState): Values {
  const { store, format, width, height } = state;
  const columns = new (valueType(format))(width * height);
  const pixels = format.bytes === 3 ? null : viewValues(format, store.peek());
  const step = store.pitch / format.bytes;
  for (let top = 0; top < height; top += BAND) {
    const rows = Math.min(BAND, height - top);
    for (let x = 0; x < width; x++) {
      const to = x * height + top;
      const from = (state.y + top) * step + state.x + x;
      if (pixels) for (let row = 0; row < rows; row++) columns[to + row] = pixels[from + row * step];
      else for (let row = 0; row < rows; row++) columns[to + row] = store.get(state.x + x, state.y + top + row);
    }
  }
  return columns;
}

function readPlane(state: SurfaceState, level: (value: number) => number): NdArray<Uint8Array> {
  const values = readColumns(state);
  const plane = new Uint8Array(values.length);
  for (let at = 0; at < values.length; at++) plane[at] = level(values[at] | 0);
  return new NdArray(plane, [state.width, state.height]);
}

/** A copy of the mapped values, indexed `[x][y]`. */
export function array2d(surface: Surface): NdArray<Values> {
  const state = stateOf("surfarray.array2d", surface);
  return new NdArray(readColumns(state), [state.width, state.height]);
}

/** A copy of red, green and blue, indexed `[x][y][channel]`. */
export function array3d(surface: Surface): NdArray<Uint8Array> {
  const state = stateOf("surfarray.array3d", surface);
  const values = readColumns(state);
  const channels = new Uint8Array(3 * values.length);
  for (let at = 0; at < values.length; at++) {
    const color = state.unmap(values[at] | 0);
    channels[3 * at] = color >> 16;
    channels[3 * at + 1] = color >> 8;
    channels[3 * at + 2] = color;
  }
  return new NdArray(channels, [state.width, state.height, 3]);
}

/** A copy of the alpha channel, indexed `[x][y]`; all 255 if there is none. */
export function array_alpha(surface: Surface): NdArray<Uint8Array> {
  const state = stateOf("surfarray.array_alpha", surface);
  return readPlane(state, (value) => state.unmap(value) >>> 24);
}

/** 0 for each pixel that has the colour key and 255 for the others, indexed `[x][y]`. */
export function array_colorkey(surface: Surface): NdArray<Uint8Array> {
  const state = stateOf("surfarray.array_colorkey", surface);
  return readPlane(state, (value) => (state.isKey(value) ? 0 : 255));
}
