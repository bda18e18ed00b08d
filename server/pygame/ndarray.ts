// The arrays of surfarray and sndarray, after the convention of the npm package `ndarray`.
import { wrongKind } from "./arguments.js";

type Elements =
  Uint8Array | Int8Array | Uint16Array | Int16Array | Uint32Array | Int32Array | Float32Array | Float64Array;

/** Numbers laid out in `data`: the one at (i, j, ...) is at `offset + i * stride[0] + j * stride[1] + ...`. */
export interface Strided {
  readonly data: ArrayLike<number>;
  readonly shape: readonly number[];
  readonly stride: readonly number[];
  readonly offset: number;
}

type Nested = ArrayLike<number> | readonly Nested[];

/** What functions that take an array accept: anything laid out as an `ndarray`, or nested plain arrays. */
export type ArrayValue = (Pick<Strided, "data" | "shape"> & Partial<Strided>) | Nested;

/** The strides of a contiguous array, whose last index runs fastest. */
function contiguousStride(shape: readonly number[]): number[] {
  return shape.map((_, axis) => sizeOf(shape.slice(axis + 1)));
}

export const sizeOf = (shape: readonly number[]): number => shape.reduce((size, length) => size * length, 1);

/** The part of `data` in which the elements of an array that is not empty lie. */
export function spanOf({ shape, stride, offset }: Omit<Strided, "data">): [first: number, end: number] {
  const reach = shape.map((length, axis) => (length - 1) * stride[axis]);
  const furthest = (pick: typeof Math.min) => reach.reduce((at, step) => at + pick(step, 0), offset);
  return [furthest(Math.min), furthest(Math.max) + 1];
}

/** An array of one to three dimensions. */
export class NdArray<Data extends Elements = Elements> implements Strided {
  /** The length along each axis. */
  readonly shape: readonly number[];
  /** The step in `data` along each axis. */
  readonly stride: readonly number[];
  /** Where in `data` the first element is. */
  readonly offset: number;
  readonly #data: Data | (() => Data);

  /** Elements that can move are given as a function that finds them. */
  constructor(data: Data | (() => Data), shape: readonly number[], stride = contiguousStride(shape), offset = 0) {
    this.#data = data;
    this.shape = shape;
    this.stride = stride;
    this.offset = offset;
  }

  /** The elements. Of a reference array, look this up again after any pygame call. */
  get data(): Data {
    const data = this.#data;
    return typeof data === "function" ? data() : data;
  }

  /** The number of elements. */
  get size(): number {
    return sizeOf(this.shape);
  }

  /** The number of axes. */
  get dimension(): number {
    return this.shape.length;
  }

  /** The type of the elements, such as "uint8". */
  get dtype(): string {
    return this.data[Symbol.toStringTag].replace("Array", "").toLowerCase();
  }

  /** The axes, from the shortest stride to the longest. */
  get order(): number[] {
    return [...this.stride.keys()].sort((a, b) => Math.abs(this.stride[a]) - Math.abs(this.stride[b]));
  }

  /** The element at one index for each axis. Throws a RangeError outside the array. */
  get(i: number, j?: number, k?: number): number {
    return this.data[this.#locate("get", i, j, k)];
  }

  /** Sets an element: one index for each axis, then the value. Throws a RangeError outside the array. */
  set(...indicesAndValue: number[]): void;
  set(a: number, b?: number, c?: number, d?: number): void {
    const axes = this.shape.length;
    const value = axes === 2 ? c : axes === 3 ? d : b;
    if (typeof value !== "number") throw wrongKind("array.set", `${axes} indices and a number`, value);
    this.data[this.#locate("set", a, axes > 1 ? b : undefined, axes > 2 ? c : undefined)] = value;
  }

  #locate(method: string, i: number, j: number | undefined, k: number | undefined): number {
    const { shape, stride } = this;
    const axes = shape.length;
    if (isBelow(i, shape[0]) && (axes > 1 ? isBelow(j, shape[1]) : j === undefined)) {
      const at = this.offset + i * stride[0] + (j === undefined ? 0 : j * stride[1]);
      if (axes > 2 ? isBelow(k, shape[2]) : k === undefined) return k === undefined ? at : at + k * stride[2];
    }
    const indices = [i, j, k].filter((index) => index !== undefined).join(", ");
    throw new RangeError(`array.${method}: (${indices}) is not an element of an array of ${shape.join("x")}`);
  }
}

const isBelow = (index: number | undefined, length: number) => (index as number) >>> 0 === index && index < length;

/** Reads an `ArrayValue`. The result's `data` is looked up on access, as that of a reference array must be. */
export function readArray(call: string, value: unknown): Strided {
  if (value instanceof NdArray) return value;
  if (isList(value)) return flatten(call, value);
  const array = value as Partial<Strided> | null | undefined;
  if (!Array.isArray(array?.shape) || !isList(array.data)) throw wrongKind(call, "an ndarray or nested arrays", value);
  const { data, shape, stride = contiguousStride(shape), offset = 0 } = array;
  const isWhole = stride.length === shape.length && [offset, ...shape, ...stride].every(Number.isInteger);
  const [first, end] = spanOf({ shape, stride, offset });
  const isInside = shape.includes(0) || (first >= 0 && end <= data.length);
  if (!isWhole || !isInside || shape.some((length) => length < 0)) {
    throw new RangeError(`${call}: the array's shape, stride and offset do not fit its ${data.length} elements`);
  }
  return {
    shape,
    stride,
    offset,
    get data() {
      return array.data as ArrayLike<number>;
    },
  };
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return typeof value === "object" && value !== null && typeof (value as ArrayLike<unknown>).length === "number";
}

/** No array has more axes. The bound also ends the descent into an array that contains itself. */
const MAX_AXES = 3;

function flatten(call: string, nested: ArrayLike<unknown>): Strided {
  const shape: number[] = [];
  for (let level: unknown = nested; isList(level) && shape.length < MAX_AXES; level = level[0])
    shape.push(level.length);
  const data = new Float64Array(sizeOf(shape));
  let filled = 0;
  const visit = (list: unknown, axis: number): void => {
    if (!isList(list) || list.length !== shape[axis])
      throw wrongKind(call, `each nested array to have ${shape[axis]} items`, list);
    for (let index = 0; index < list.length; index++) {
      const item = list[index];
      if (axis + 1 < shape.length) visit(item, axis + 1);
      else if (typeof item === "number") data[filled++] = item;
      else throw wrongKind(call, "an array of numbers", item);
    }
  };
  visit(nested, 0);
  return new NdArray(data, shape);
}
