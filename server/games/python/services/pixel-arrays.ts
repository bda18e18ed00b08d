// The work on whole PixelArrays. Python reads and writes single pixels itself.
import * as grids from "../../../pygame/pixelarray/grid.js";
import { type Surface, stateOf, surfaceOf } from "../../../pygame/surface/surface.js";

type Part = [surface: Surface, offset: number, shape: grids.Pair, strides: grids.Pair];

const CALL = "PixelArray";
const gridOf = ([surface, offset, shape, strides]: Part): grids.Grid => ({
  state: stateOf(CALL, surface),
  offset,
  shape,
  strides,
});

/** One mapped value for all the columns, or one for each. */
export function fillPixels(part: Part, values: number[]): void {
  grids.writeValues(CALL, gridOf(part), Int32Array.from(values), [values.length, 1]);
}

export function assignPixels(target: Part, source: Part): void {
  grids.assign(CALL, gridOf(target), gridOf(source));
}

export function hasPixel(part: Part, value: number): boolean {
  return grids.readValues(gridOf(part)).includes(value | 0);
}

export function copyPixels(part: Part): Surface {
  const grid = gridOf(part);
  return surfaceOf(grids.stateLike(CALL, grid, grids.readValues(grid)));
}

export function replacePixels(part: Part, value: number, replacement: number, tolerance: grids.Tolerance): void {
  grids.replace(CALL, gridOf(part), value, replacement, tolerance);
}

export function matchPixels(part: Part, other: Part | number, tolerance: grids.Tolerance): Surface {
  return surfaceOf(grids.matches(CALL, gridOf(part), typeof other === "number" ? other : gridOf(other), tolerance));
}
