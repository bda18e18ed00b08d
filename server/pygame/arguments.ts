// Checks of arguments that several modules take. Each is given the name of the call, for its errors.
import { wrongKind } from "./rect/coordinates.js";

export { type Point, readCoordinate, readPair, readPoint, wrongKind } from "./rect/coordinates.js";

/** A number from `lowest` to `highest`, without its fraction. `what` names it in the error. */
export function readInteger(call: string, what: string, value: unknown, lowest: number, highest: number): number {
  if (typeof value !== "number" || Number.isNaN(value)) throw wrongKind(call, `a number for ${what}`, value);
  const integer = Math.trunc(value);
  if (integer >= lowest && integer <= highest) return integer || 0;
  throw new RangeError(`${call}: ${what} must be from ${lowest} to ${highest}, got ${value}`);
}

/** 32 bits, given signed or unsigned, as an unsigned number. JavaScript's `|` makes FULLSCREEN negative. */
export function readBits(call: string, what: string, value: unknown): number {
  return readInteger(call, what, value, -0x8000_0000, 0xffff_ffff) >>> 0;
}

/** The items of an array or any other iterable but a string. */
export function readItems(call: string, wanted: string, value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (typeof value === "object" && value !== null && Symbol.iterator in value) return [...(value as Iterable<unknown>)];
  throw wrongKind(call, wanted, value);
}
