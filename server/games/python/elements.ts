// An array in Python's memory, as bytes.
import { loadKoffi } from "../../koffi.js";
import { sizeOf, spanOf } from "../../pygame/ndarray.js";

/** Strides and the size of an element are in bytes. */
export type Elements = [address: number, shape: number[], strides: number[], size: number, isBigEndian: boolean];

/** The memory in which the elements lie, and where in it the first one starts. It is good for this call only. */
export function memoryOf([address, shape, stride, size]: Elements): [memory: ArrayBuffer, offset: number] {
  if (sizeOf(shape) === 0) return [new ArrayBuffer(0), 0];
  const [low, end] = spanOf({ shape, stride, offset: 0 });
  return [loadKoffi().view(BigInt(address + low), end - 1 + size - low), Math.abs(low)];
}
