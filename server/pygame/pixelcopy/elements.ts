// Copies between arrays of any layout.
import { type Strided, sizeOf } from "../ndarray.js";

/** An array whose elements can be set. */
export interface Target extends Strided {
  readonly data: ArrayLike<number> & { [index: number]: number };
}

/** The strides with which `source` repeats to fill a shape, as numpy broadcasts; null if it cannot. */
export function broadcast(source: Pick<Strided, "shape" | "stride">, shape: readonly number[]): number[] | null {
  const missing = shape.length - source.shape.length;
  if (missing < 0 || source.shape.some((length, axis) => length !== 1 && length !== shape[missing + axis])) return null;
  return shape.map((_, axis) =>
    axis < missing || source.shape[axis - missing] === 1 ? 0 : source.stride[axis - missing],
  );
}

/** Visits each run along the last axis of a shape, with where it starts in two arrays. */
export function forEachRun(
  shape: readonly number[],
  first: Omit<Strided, "data" | "shape">,
  second: Omit<Strided, "data" | "shape">,
  visit: (inFirst: number, inSecond: number) => void,
): void {
  const descend = (axis: number, inFirst: number, inSecond: number): void => {
    if (axis >= shape.length - 1) visit(inFirst, inSecond);
    else {
      for (let index = 0; index < shape[axis]; index++) {
        descend(axis + 1, inFirst + index * first.stride[axis], inSecond + index * second.stride[axis]);
      }
    }
  };
  descend(0, first.offset, second.offset);
}

const isPacked = ({ shape, stride }: Strided) => stride.every((step, axis) => step === sizeOf(shape.slice(axis + 1)));

/** Sets each element of `target` to that of a source of the same shape. They must not overlap. */
export function copyElements(target: Target, source: Strided): void {
  const { shape, data: to } = target;
  const from = source.data;
  if (ArrayBuffer.isView(to) && ArrayBuffer.isView(from) && isPacked(target) && isPacked(source)) {
    (to as Uint8Array).set((from as Uint8Array).subarray(source.offset, source.offset + sizeOf(shape)), target.offset);
    return;
  }
  // The runs go along the longest axis, not along the three channels of a colour.
  const axes = [...shape.keys()].sort((a, b) => shape[a] - shape[b]);
  const [toSteps, fromSteps, lengths] = [target.stride, source.stride, shape].map((list) =>
    axes.map((axis) => list[axis]),
  );
  const [toStep = 0, fromStep = 0, length = 1] = [toSteps.at(-1), fromSteps.at(-1), lengths.at(-1)];
  forEachRun(
    lengths,
    { stride: toSteps, offset: target.offset },
    { stride: fromSteps, offset: source.offset },
    (at, fromAt) => {
      for (let index = 0; index < length; index++) to[at + index * toStep] = from[fromAt + index * fromStep];
    },
  );
}
