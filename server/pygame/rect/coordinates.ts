import { inspect } from "node:util";
import { Vector2 } from "../math/vector2.js";

/** Two numbers: an array, a typed array or a Vector2. */
export type Point = ArrayLike<number> | Vector2;

/** The error for an argument of the wrong kind. */
export function wrongKind(call: string, wanted: string, value: unknown): TypeError {
  const shown = inspect(value, { depth: 1, maxArrayLength: 6, maxStringLength: 40, breakLength: Infinity });
  return new TypeError(`${call}: expected ${wanted}, got ${shown}`);
}

/** A finite number, fraction and all. */
export function readNumber(call: string, value: unknown): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw wrongKind(call, "a finite number", value);
}

/** A number as a 32-bit integer: fractions are cut towards zero, and what does not fit saturates. */
export function readCoordinate(call: string, value: unknown): number {
  if (typeof value === "number" && value >= -0x8000_0000 && value <= 0x7fff_ffff) return value | 0;
  return readNumber(call, value) < 0 ? -0x8000_0000 : 0x7fff_ffff;
}

/** Checks that `value` has two items. The caller reads them, and so decides about fractions. */
export function readPair(call: string, value: unknown): Point {
  if (typeof value === "object" && value !== null && (value as Point).length === 2) return value as Point;
  if (value instanceof Vector2) return value;
  throw wrongKind(call, "a pair of numbers", value);
}

/** A pair of numbers as whole coordinates. */
export function readPoint(call: string, value: unknown): [x: number, y: number] {
  const pair = readPair(call, value);
  return [readCoordinate(call, pair[0]), readCoordinate(call, pair[1])];
}
