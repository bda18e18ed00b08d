// Lists of points, as arguments and as words.
import { readItems } from "../arguments.js";
import { readPair } from "../rect/coordinates.js";
import { readWhole } from "../rect/wide.js";
import type { Corner } from "./exact/straight.js";
import { shape } from "./shape.js";

export function readPoints(call: string, points: unknown, fewest: number): readonly unknown[] {
  const items = readItems(call, "a list of points", points);
  if (items.length < fewest) throw new RangeError(`${call}: needs at least ${fewest} points, got ${items.length}`);
  return items;
}

/** A point without its fractions, however far it is. */
export function readPixel(call: string, point: unknown): [x: number, y: number] {
  const pair = readPair(call, point);
  return [readWhole(call, pair[0]), readWhole(call, pair[1])];
}

/** Adds points to the shape that has been started. */
export function addPoints(call: string, points: readonly unknown[]): void {
  for (let index = 0; index < points.length; index++) {
    const pair = readPair(call, points[index]);
    shape.point(readWhole(call, pair[0]), readWhole(call, pair[1]));
  }
}

/** The points, for tracing. */
export function cornersOf(call: string, points: readonly unknown[]): Corner[] {
  return points.map((point) => readPixel(call, point)).map(([x, y]) => [BigInt(x), BigInt(y)]);
}
