import { inspect } from "node:util";

/** Two numbers: an array, a typed array or a Vector2. */
export type Point = ArrayLike<number>;

/** The error for an argument of the wrong kind. */
export function wrongKind(call: string, wanted: string, value: unknown): TypeError {
  const shown = inspect(value, { depth: 1, maxArrayLength: 6, maxStringLength: 40, breakLength: Infinity });
  return new TypeError(`${call}: expected ${wanted}, got ${shown}`);
}

/** A number as a 32-bit integer: fractions are cut towards zero, and what does not fit saturates. */
export function readCoordinate(call: string, value: unknown): number {
  if (typeof value === "number") {
    if (value >= -0x8000_0000 && value <= 0x7fff_ffff) return value | 0;
    if (Number.isFinite(value)) return value < 0 ? -0x8000_0000 : 0x7fff_ffff;
  }
  throw wrongKind(call, "a finite number", value);
}

/** Checks that `value` has two items. The caller reads them, and so decides about fractions. */
export function readPair(call: string, value: unknown): Point {
  if (typeof value === "object" && value !== null && (value as Point).length === 2) return value as Point;
  throw wrongKind(call, "a pair of numbers", value);
}
