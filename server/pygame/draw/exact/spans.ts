// Shapes whose numbers are too large for a command's words. This folder traces them in integers of any size, by the
// kernels' own formulas and only in the rows of the clip, and the result is drawn as boxes. Moving far points closer
// was rejected: it shifts a line by up to half a pixel, and has no answer for curves.
import type { SurfaceState } from "../../surface/state.js";

export const lesser = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const greater = (a: bigint, b: bigint): bigint => (a > b ? a : b);
export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

/** A quotient, rounded down. */
export function floorOf(top: bigint, bottom: bigint): bigint {
  const quotient = top / bottom;
  return top < 0n !== bottom < 0n && quotient * bottom !== top ? quotient - 1n : quotient;
}

/** A square root, rounded down (Newton's method, from just above). */
export function rootOf(square: bigint): bigint {
  if (square < 2n) return square;
  const halfShift = BigInt(Math.max(2 * square.toString(16).length - 48, 0));
  let root = BigInt(Math.ceil(Math.sqrt(Number(square >> (2n * halfShift))) + 1)) << halfShift;
  for (let next = (root + square / root) >> 1n; next < root; next = (root + square / root) >> 1n) root = next;
  return root;
}

/** The stretches of rows that a shape covers within a surface's clip. */
export class Spans {
  /** The first column and row and the last of each. Equal spans of successive rows share one. */
  readonly boxes: number[] = [];
  readonly #target: SurfaceState;

  constructor(target: SurfaceState) {
    this.#target = target;
  }

  /** The rows from `first` to `last` that are in the clip. */
  *rows(first: bigint, last: bigint): Generator<bigint> {
    const end = lesser(last, BigInt(this.#target.clipBottom - 1));
    for (let y = greater(first, BigInt(this.#target.clipTop)); y <= end; y++) yield y;
  }

  /** Adds the columns from `from` to `to` of one of those rows. */
  add(y: bigint, from: bigint, to: bigint): void {
    const { boxes } = this;
    const first = Math.max(Number(from), this.#target.clipLeft);
    const last = Math.min(Number(to), this.#target.clipRight - 1);
    const row = Number(y);
    if (first > last) return;
    if (boxes.at(-4) === first && boxes.at(-2) === last && boxes.at(-1) === row - 1) boxes[boxes.length - 1] = row;
    else boxes.push(first, row, last, row);
  }
}
