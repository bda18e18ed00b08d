import { type Point, readCoordinate, readNumber, readPair, wrongKind } from "./coordinates.js";
import { FRect } from "./frect.js";
import { Rect } from "./rect.js";

/** A Rect, `[x, y, w, h]`, `[[x, y], [w, h]]`, or any object whose `rect` is (or returns) one of these. */
export type RectStyle = Rect | ArrayLike<number> | readonly Point[] | { readonly rect: RectStyle | (() => RectStyle) };

/** The arguments of a call that takes one rectangle and nothing else. */
export type RectArguments =
  [rect: RectStyle] | [position: Point, size: Point] | [x: number, y: number, width: number, height: number];

/** Objects may hand on to their `rect` this many times, so that a cycle ends in an error. */
const MAX_INDIRECTIONS = 8;

/** Reads a rect-style argument. A Rect comes back as it is, so the caller must not change or keep the result. */
export function readRect(call: string, value: unknown): Rect {
  return value instanceof Rect ? value : convert(call, value, MAX_INDIRECTIONS, Rect, readCoordinate);
}

/** Like `readRect`, keeping fractions. */
export function readFRect(call: string, value: unknown): FRect {
  return value instanceof FRect ? value : convert(call, value, MAX_INDIRECTIONS, FRect, readNumber);
}

/** Like `readRect`, for the whole argument list of a call. */
export function readRectArguments(call: string, values: readonly unknown[]): Rect {
  return readRect(call, values.length === 1 ? values[0] : values);
}

function convert<R>(
  call: string,
  value: unknown,
  indirections: number,
  Kind: new (x: number, y: number, w: number, h: number) => R,
  read: (call: string, value: unknown) => number,
): R {
  if (value instanceof Kind) return value;
  if (typeof value === "object" && value !== null) {
    const items = value as ArrayLike<unknown> & { rect?: unknown };
    // The rect comes first, since a sprite may well have a length of its own.
    if (items.rect !== undefined && indirections > 0) {
      return convert(call, typeof items.rect === "function" ? items.rect() : items.rect, indirections - 1, Kind, read);
    }
    if (items.length === 4)
      return new Kind(read(call, items[0]), read(call, items[1]), read(call, items[2]), read(call, items[3]));
    if (items.length === 2 && typeof items[0] === "object") {
      const position = readPair(call, items[0]);
      const size = readPair(call, items[1]);
      return new Kind(read(call, position[0]), read(call, position[1]), read(call, size[0]), read(call, size[1]));
    }
  }
  throw wrongKind(call, "a Rect, [x, y, w, h], [[x, y], [w, h]] or an object with a rect", value);
}
