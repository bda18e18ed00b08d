import { readInteger, readItems, wrongKind } from "../arguments.js";
import { type Paint, type Surface, stateOf, surfaceOf } from "../surface/surface.js";
import * as grids from "./grid.js";

/** A part of an axis, as in Python: negative numbers count from the end, and null is the default. */
export type Slice = readonly [start?: number | null, stop?: number | null, step?: number];

/** How much red, green and blue count in the distance of two colours, unless the game says otherwise. */
const BRIGHTNESS: readonly number[] = [0.299, 0.587, 0.114];

function readSlice(call: string, slice: Slice, length: number): [start: number, count: number, step: number] {
  const [start, stop, given = 1] = readItems(call, "[start, stop, step]", slice);
  const step = readInteger(call, "the step", given, -(2 ** 31), 2 ** 31);
  if (step === 0) throw new RangeError(`${call}: the step cannot be 0`);
  const [lowest, highest] = step > 0 ? [0, length] : [-1, length - 1];
  const place = (index: unknown, otherwise: number): number => {
    if (index === undefined || index === null) return otherwise;
    const whole = readInteger(call, "an index", index, -Infinity, Infinity);
    return Math.min(Math.max(whole < 0 ? whole + length : whole, lowest), highest);
  };
  const [first, end] =
    step > 0 ? [place(start, lowest), place(stop, highest)] : [place(start, highest), place(stop, lowest)];
  return [first, Math.max(0, Math.ceil((end - first) / step)), step];
}

/** A surface's own pixels, or every so many of them, as mapped values `[x][y]`. It does not lock the surface. */
export class PixelArray {
  /** The surface whose pixels these are. */
  readonly surface: Surface;
  #grid: grids.Grid;

  /** All of a surface. */
  constructor(surface: Surface) {
    this.#grid = grids.wholeGrid(stateOf("PixelArray", surface));
    this.surface = surface;
  }

  /** The number of columns and of rows. */
  get shape(): [width: number, height: number] {
    return [...this.#grid.shape];
  }

  /** The mapped value of a pixel. Throws a RangeError outside the array. */
  get(x: number, y: number): number {
    const [left, top] = this.#locate("PixelArray.get", x, y);
    const { store } = this.#grid.state;
    store.shared?.read(left, top, 1, 1);
    return store.get(left, top) >>> 0;
  }

  /** Sets a pixel, whatever the clip. Throws a RangeError outside the array. */
  set(x: number, y: number, color: Paint): void {
    const call = "PixelArray.set";
    const { state } = this.#grid;
    state.checkDrawable(call);
    state.store.set(...this.#locate(call, x, y), state.readMapped(call, color));
  }

  /** Some of the same pixels: `slice([0, 10], [null, null, -1])` is Python's `[0:10, ::-1]`. */
  slice(columns: Slice, rows: Slice = []): PixelArray {
    const { offset, shape, strides } = this.#grid;
    const [left, width, across] = readSlice("PixelArray.slice", columns, shape[0]);
    const [top, height, down] = readSlice("PixelArray.slice", rows, shape[1]);
    const first = offset + left * strides[0] + top * strides[1];
    return this.#with({ offset: first, shape: [width, height], strides: [across * strides[0], down * strides[1]] });
  }

  /** The same pixels with the axes exchanged. */
  transpose(): PixelArray {
    const { shape, strides } = this.#grid;
    return this.#with({ shape: [shape[1], shape[0]], strides: [strides[1], strides[0]] });
  }

  /** Sets all the pixels to a colour, or to those of an array of the same depth, whose side of 1 repeats. */
  assign(source: Paint | PixelArray): void {
    const call = "PixelArray.assign";
    const grid = this.#current(call);
    if (source instanceof PixelArray) grids.assign(call, grid, source.#current(call));
    else grids.writeValues(call, grid, Int32Array.of(grid.state.readMapped(call, source)), [1, 1]);
  }

  /** Whether any pixel has this colour. */
  contains(color: Paint): boolean {
    const call = "PixelArray.contains";
    const grid = this.#current(call);
    return grids.readValues(grid).includes(grid.state.readMapped(call, color));
  }

  /** A new surface with a copy of the pixels. */
  make_surface(): Surface {
    const call = "PixelArray.make_surface";
    const grid = this.#current(call);
    return surfaceOf(grids.stateLike(call, grid, grids.readValues(grid)));
  }

  /** Gives another colour to each pixel that is within `distance`, from 0 to 1, of `color`. */
  replace(color: Paint, repcolor: Paint, distance = 0, weights = BRIGHTNESS): void {
    const call = "PixelArray.replace";
    const grid = this.#current(call);
    const { state } = grid;
    grids.replace(call, grid, state.readMapped(call, color), state.readMapped(call, repcolor), [distance, weights]);
  }

  /** The array of a new surface: white where a pixel is within `distance` of `color`, and black elsewhere. */
  extract(color: Paint, distance = 0, weights = BRIGHTNESS): PixelArray {
    const call = "PixelArray.extract";
    const grid = this.#current(call);
    return new PixelArray(
      surfaceOf(grids.matches(call, grid, grid.state.readMapped(call, color), [distance, weights])),
    );
  }

  /** The array of a new surface: white where the two arrays are within `distance`, and black elsewhere. */
  compare(array: PixelArray, distance = 0, weights = BRIGHTNESS): PixelArray {
    const call = "PixelArray.compare";
    if (!(array instanceof PixelArray)) throw wrongKind(call, "a PixelArray", array);
    return new PixelArray(
      surfaceOf(grids.matches(call, this.#current(call), array.#current(call), [distance, weights])),
    );
  }

  /** The grid, with its pixels brought up to date. */
  #current(call: string): grids.Grid {
    stateOf(call, this.surface);
    return this.#grid;
  }

  #with(changes: Partial<grids.Grid>): PixelArray {
    const array = new PixelArray(this.surface);
    array.#grid = { ...this.#grid, ...changes };
    return array;
  }

  /** A pixel's place in the store. */
  #locate(call: string, x: number, y: number): [x: number, y: number] {
    const { state, offset, shape, strides } = this.#grid;
    const across = readInteger(call, "x", x, 0, shape[0] - 1) * strides[0];
    const at = state.offset + offset + across + readInteger(call, "y", y, 0, shape[1] - 1) * strides[1];
    return [(at % state.store.pitch) / state.format.bytes, Math.floor(at / state.store.pitch)];
  }
}
