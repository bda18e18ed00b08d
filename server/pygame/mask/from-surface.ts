import { type ColorValue, readColor } from "../color/argb.js";
import { readCoordinate } from "../rect/coordinates.js";
import type { SurfaceState } from "../surface/state.js";
import { type Paint, type Surface, stateOf } from "../surface/surface.js";
import { BitGrid } from "./bit-grid.js";
import { type Mask, maskOf } from "./mask.js";

function select(state: SurfaceState, isSet: (value: number, x: number, y: number) => boolean): Mask {
  const grid = new BitGrid(state.width, state.height);
  for (let y = 0; y < state.height; y++) {
    for (let x = 0; x < state.width; x++)
      if (isSet(state.store.get(state.x + x, state.y + y), x, y)) grid.set(x, y, true);
  }
  return maskOf(grid);
}

/** A mask of the solid pixels: all but the colour key or, without a key, those whose alpha is above `threshold`. */
export function from_surface(surface: Surface, threshold = 127): Mask {
  const call = "mask.from_surface";
  const state = stateOf(call, surface);
  const limit = readCoordinate(call, threshold);
  const { key, format } = state;
  if (key !== null) return select(state, (value) => ((value ^ key) & format.colorMask) !== 0);
  return select(state, (value) => state.unmap(value) >>> 24 > limit);
}

/** A mask of the pixels whose red, green and blue each differ by less than `threshold` from a colour, or from `othersurface`. */
export function from_threshold(
  surface: Surface,
  color: Paint,
  threshold: ColorValue = [0, 0, 0, 255],
  othersurface?: Surface | null,
): Mask {
  const call = "mask.from_threshold";
  const state = stateOf(call, surface);
  const wanted = state.unmap(state.readMapped(call, color));
  const limits = readColor(call, threshold);
  const other = othersurface ? stateOf(call, othersurface) : null;
  if (other && (other.width < state.width || other.height < state.height)) {
    throw new RangeError(`${call}: the other surface is smaller than ${state.width}x${state.height}`);
  }
  const isNear = (a: number, b: number, shift: number) =>
    Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)) < ((limits >> shift) & 255);
  return select(state, (value, x, y) => {
    const own = state.unmap(value);
    const goal = other ? other.unmap(other.store.get(other.x + x, other.y + y)) : wanted;
    return isNear(own, goal, 16) && isNear(own, goal, 8) && isNear(own, goal, 0);
  });
}
