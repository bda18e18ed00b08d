// A regular choice of a surface's pixels, and the work on it that is the same in every language.
import { Blend } from "../../../protocol/raster/codes.js";
import { OPAQUE } from "../color/argb.js";
import { fillBox } from "../surface/fill.js";
import type { SurfaceState } from "../surface/state.js";
import { type Values, valueType } from "../surface/values.js";

export type Pair = readonly [across: number, down: number];

/** `offset`, from the surface's first pixel, and `strides` are in bytes. */
export interface Grid {
  readonly state: SurfaceState;
  readonly offset: number;
  readonly shape: Pair;
  readonly strides: Pair;
}

export const wholeGrid = (state: SurfaceState): Grid => ({
  state,
  offset: 0,
  shape: [state.width, state.height],
  strides: [state.format.bytes, state.store.pitch],
});

/** The store's pixels as one element each; null at 24 bits, which no array type fits. */
function cellsOf({ format, store }: SurfaceState): Values | null {
  const rows = store.peek();
  return format.bytes === 3
    ? null
    : new (valueType(format))(rows.buffer as ArrayBuffer, rows.byteOffset, rows.length / format.bytes);
}

/** The mapped values, row by row. */
export function readValues({ state, offset, shape: [width, height], strides: [across, down] }: Grid): Int32Array {
  const values = new Int32Array(width * height);
  const [rows, cells, { bytes }] = [state.store.peek(), cellsOf(state), state.format];
  const step = (across / bytes) | 0;
  for (let y = 0; y < height; y++) {
    const first = state.offset + offset + y * down;
    const end = (y + 1) * width;
    if (cells)
      for (let index = y * width, at = (first / bytes) | 0; index < end; at += step) values[index++] = cells[at];
    else {
      for (let index = y * width, at = first; index < end; at += across) {
        values[index++] = rows[at] | (rows[at + 1] << 8) | (rows[at + 2] << 16);
      }
    }
  }
  return values;
}

/** The box of the store that a grid, which is not empty, lies in. */
function boxOf({ state, offset, shape, strides }: Grid): [x: number, y: number, width: number, height: number] {
  const { pitch, bytesPerPixel } = state.store;
  const first = state.offset + offset;
  const last = first + (shape[0] - 1) * strides[0] + (shape[1] - 1) * strides[1];
  const [x, otherX] = [(first % pitch) / bytesPerPixel, (last % pitch) / bytesPerPixel];
  const [y, otherY] = [Math.floor(first / pitch), Math.floor(last / pitch)];
  return [Math.min(x, otherX), Math.min(y, otherY), Math.abs(x - otherX) + 1, Math.abs(y - otherY) + 1];
}

/** Sets the pixels to values that lie row by row in `shape`. A side of 1 repeats. */
export function writeValues(call: string, grid: Grid, values: Int32Array, shape: Pair = grid.shape): void {
  const { state, strides } = grid;
  const [width, height] = grid.shape;
  if (shape.some((length, axis) => length !== 1 && length !== grid.shape[axis])) {
    throw new RangeError(`${call}: the sizes ${shape.join("x")} and ${width}x${height} do not match`);
  }
  state.checkDrawable(call);
  if (width === 0 || height === 0) return;
  const [left, top, wide, high] = boxOf(grid);
  if (values.length === 1 && wide * high === width * height) {
    fillBox(state, left - state.x, top - state.y, wide, high, values[0], Blend.over);
    return;
  }
  const [valueStep, rowStep] = [shape[0] === 1 ? 0 : 1, shape[1] === 1 ? 0 : shape[0]];
  state.store.write(left, top, wide, high, (rows) => {
    const [cells, { bytes }] = [cellsOf(state), state.format];
    const step = (strides[0] / bytes) | 0;
    for (let y = 0; y < height; y++) {
      const first = state.offset + grid.offset + y * strides[1];
      const row = y * rowStep;
      if (cells && step === 1 && valueStep === 1) cells.set(values.subarray(row, row + width), first / bytes);
      else if (cells) {
        for (let x = 0, at = (first / bytes) | 0; x < width; x++, at += step) cells[at] = values[row + x * valueStep];
      } else {
        for (let x = 0, at = first; x < width; x++, at += strides[0]) {
          for (let byte = 0; byte < 3; byte++) rows[at + byte] = values[row + x * valueStep] >> (8 * byte);
        }
      }
    }
  });
}

function checkDepths(call: string, one: Grid, other: Grid): void {
  const [own, theirs] = [one.state.format, other.state.format];
  if (own.bytes !== theirs.bytes)
    throw new RangeError(`${call}: the depths ${own.bits} and ${theirs.bits} do not match`);
}

/** Copies mapped values, as if they were all read first. */
export function assign(call: string, target: Grid, source: Grid): void {
  checkDepths(call, target, source);
  writeValues(call, target, readValues(source), source.shape);
}

/** A new surface of the grid's size and format. */
export function stateLike(call: string, { state, shape }: Grid, values: Int32Array): SurfaceState {
  const result = state.createAlike(call, ...shape, true);
  writeValues(call, wholeGrid(result), values);
  return result;
}

/** How far apart two colours may be, from 0 to 1, and how much red, green and blue count in that. */
export type Tolerance = readonly [distance: number, weights: readonly number[]];

/** Makes the test of whether a pixel of one surface is near one of another. With no distance, they must be equal. */
function nearness(call: string, one: SurfaceState, other: SurfaceState, [distance, weights]: Tolerance) {
  if (!(distance >= 0 && distance <= 1))
    throw new RangeError(`${call}: the distance must be from 0 to 1, not ${distance}`);
  const sum = weights[0] + weights[1] + weights[2];
  if (!(sum > 0) || weights.some((weight) => weight < 0)) {
    throw new RangeError(`${call}: the weights must be three numbers, none negative and not all 0`);
  }
  const [red, green, blue] = weights;
  const limit = (distance * 255) ** 2 * sum;
  if (distance === 0) return (first: number, second: number): boolean => first === second;
  return (first: number, second: number): boolean => {
    const a = one.unmap(first);
    const b = other.unmap(second);
    const reds = ((a >> 16) & 255) - ((b >> 16) & 255);
    const greens = ((a >> 8) & 255) - ((b >> 8) & 255);
    const blues = (a & 255) - (b & 255);
    // White is at distance 1 from black, however the sums round.
    return distance === 1 || red * reds * reds + green * greens * greens + blue * blues * blues <= limit;
  };
}

export function replace(call: string, grid: Grid, value: number, replacement: number, tolerance: Tolerance): void {
  const isNear = nearness(call, grid.state, grid.state, tolerance);
  const values = readValues(grid);
  const [sought, given] = [value | 0, replacement | 0];
  for (let at = 0; at < values.length; at++) if (isNear(values[at], sought)) values[at] = given;
  writeValues(call, grid, values);
}

/** A new surface that is white where the grid is near a mapped value, or near another grid, and black elsewhere. */
export function matches(call: string, grid: Grid, other: Grid | number, tolerance: Tolerance): SurfaceState {
  const isOne = typeof other === "number";
  if (!isOne) {
    if (`${grid.shape}` !== `${other.shape}`) {
      throw new RangeError(`${call}: the sizes ${grid.shape.join("x")} and ${other.shape.join("x")} do not match`);
    }
    checkDepths(call, grid, other);
  }
  const isNear = nearness(call, grid.state, isOne ? grid.state : other.state, tolerance);
  const [values, others, step] = [readValues(grid), isOne ? Int32Array.of(other) : readValues(other), isOne ? 0 : 1];
  const [white, black] = [grid.state.map(-1), grid.state.map(OPAQUE)];
  for (let at = 0; at < values.length; at++) values[at] = isNear(values[at], others[at * step]) ? white : black;
  return stateLike(call, grid, values);
}
