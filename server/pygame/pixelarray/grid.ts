// A regular choice of a surface's pixels, and the work on it that is the same in every language.
import { OPAQUE } from "../color/argb.js";
import type { SurfaceState } from "../surface/state.js";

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

/** The mapped values, row by row. */
export function readValues({ state, offset, shape: [width, height], strides: [across, down] }: Grid): Int32Array {
  const values = new Int32Array(width * height);
  const rows = state.store.peek();
  const view = new DataView(rows.buffer, rows.byteOffset, rows.length);
  const { bytes } = state.format;
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0, at = state.offset + offset + y * down; x < width; x++, at += across) {
      if (bytes === 4) values[index++] = view.getInt32(at, true);
      else values[index++] = bytes === 1 ? rows[at] : view.getUint16(at, true) | (bytes === 3 ? rows[at + 2] << 16 : 0);
    }
  }
  return values;
}

/** Sets the pixels to values that lie row by row in `shape`. A side of 1 repeats. */
export function writeValues(call: string, grid: Grid, values: ArrayLike<number>, shape: Pair = grid.shape): void {
  const {
    state,
    shape: [width, height],
    strides: [across, down],
  } = grid;
  if (shape.some((length, axis) => length !== 1 && length !== grid.shape[axis])) {
    throw new RangeError(`${call}: the sizes ${shape.join("x")} and ${width}x${height} do not match`);
  }
  state.checkDrawable(call);
  if (width === 0 || height === 0) return;
  const {
    store,
    format: { bytes },
  } = state;
  const [step, rowStep] = [shape[0] === 1 ? 0 : 1, shape[1] === 1 ? 0 : shape[0]];
  const first = state.offset + grid.offset;
  const corners = [first, first + (width - 1) * across + (height - 1) * down];
  const [left, right] = corners.map((at) => (at % store.pitch) / bytes).sort((a, b) => a - b);
  const [top, bottom] = corners.map((at) => Math.floor(at / store.pitch)).sort((a, b) => a - b);
  store.write(left, top, right - left + 1, bottom - top + 1, (rows) => {
    const view = new DataView(rows.buffer, rows.byteOffset, rows.length);
    for (let y = 0; y < height; y++) {
      for (let x = 0, at = first + y * down, index = y * rowStep; x < width; x++, at += across, index += step) {
        if (bytes === 4) view.setInt32(at, values[index], true);
        else for (let byte = 0; byte < bytes; byte++) rows[at + byte] = values[index] >> (8 * byte);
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
  return (first: number, second: number): boolean => {
    if (distance === 0) return first === second;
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
  for (let at = 0; at < values.length; at++) if (isNear(values[at], value | 0)) values[at] = replacement;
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
