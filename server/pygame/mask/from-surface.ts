import { type ColorValue, readColor } from "../color/argb.js";
import { dialect } from "../dialect.js";
import { readCoordinate } from "../rect/coordinates.js";
import type { SurfaceState } from "../surface/state.js";
import { core } from "../surface/store.js";
import { type Paint, type Surface, stateOf } from "../surface/surface.js";
import { BitGrid } from "./bit-grid.js";
import { type Mask, maskOf } from "./mask.js";

/** The mapped values of a row. The result holds until the next store is made. */
function rowOf({ store, format, x, y, width }: SurfaceState, row: number): Int32Array {
  if (format.bytes !== 4) return new Int32Array(width).map((_, column) => store.get(x + column, y + row));
  const start = (store.use().address + (y + row) * store.pitch) / 4 + x;
  return core().words.subarray(start, start + width);
}

/** A mask of the pixels whose `bits`, once those of `flipped` are inverted, make a number above `limit`. */
function above(state: SurfaceState, bits: number, flipped: number, limit: number): Mask {
  const grid = new BitGrid(state.width, state.height);
  for (let y = 0, index = 0; y < state.height; y++) {
    const values = rowOf(state, y);
    for (let start = 0; start < values.length; start += 32) {
      let word = 0;
      for (let x = Math.min(start + 31, values.length - 1); x >= start; x--) {
        word = (word << 1) | +(((values[x] ^ flipped) & bits) >>> 0 > limit);
      }
      grid.words[index++] = word;
    }
  }
  return maskOf(grid);
}

/** A mask of the solid pixels: all but the colour key or, without a key, those whose alpha is above `threshold`. */
export function from_surface(surface: Surface, threshold = 127): Mask {
  const call = "mask.from_surface";
  const state = stateOf(call, surface);
  const limit = readCoordinate(call, threshold);
  const { key, format } = state;
  if (key !== null) return above(state, format.colorMask | (dialect.maskKeyHasAlpha ? format.masks[3] : 0), key, 0);
  if (!format.hasAlpha) return above(state, 0, 0, limit < 255 ? -1 : 0);
  const highestClearLevel = Math.ceil(((limit + 1) * (255 >> format.losses[3])) / 255) - 1;
  return above(state, format.masks[3] | 0, 0, highestClearLevel * 2 ** format.shifts[3]);
}

/**
 * A mask of the pixels whose red, green and blue each differ by less than `threshold` from a colour, or from
 * `othersurface`. Without `palette_colors`, two 8-bit surfaces are compared by their indices, within the limit for red.
 */
export function from_threshold(
  surface: Surface,
  color: Paint,
  threshold: ColorValue = [0, 0, 0, 255],
  othersurface?: Surface | null,
  palette_colors: boolean | number = true,
): Mask {
  const call = "mask.from_threshold";
  const state = stateOf(call, surface);
  const wanted = state.unmap(state.readMapped(call, color));
  const limits = readColor(call, threshold);
  const other = othersurface ? stateOf(call, othersurface) : null;
  if (other && (other.width < state.width || other.height < state.height)) {
    throw new RangeError(`${call}: the other surface is smaller than ${state.width}x${state.height}`);
  }
  const byIndex = !palette_colors && state.palette !== null && Boolean(other?.palette);
  const isNear = (a: number, b: number, shift: number) =>
    Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)) < ((limits >> shift) & 255);
  const grid = new BitGrid(state.width, state.height);
  for (let y = 0; y < state.height; y++) {
    const goals = other && rowOf(other, y).slice();
    const values = rowOf(state, y);
    for (let x = 0; x < values.length; x++) {
      const own = state.unmap(values[x]);
      const goal = goals ? other.unmap(goals[x]) : wanted;
      const matches =
        goals && byIndex
          ? isNear(values[x] << 16, goals[x] << 16, 16)
          : isNear(own, goal, 16) && isNear(own, goal, 8) && isNear(own, goal, 0);
      if (matches) grid.set(x, y, true);
    }
  }
  return maskOf(grid);
}
