// Positions and boxes for drawing, which may be any finite numbers, though a Rect holds only 32 bits.
import { readNumber } from "./coordinates.js";
import { Rect } from "./rect.js";
import { readRect } from "./rect-style.js";

/** Whole numbers of any size. */
export interface WideBox {
  readonly x: number;
  readonly y: number;
  readonly w: number;
  readonly h: number;
}

/** A number without its fraction, however large it is. */
export function readWhole(call: string, value: unknown): number {
  if (typeof value === "number" && value >= -0x8000_0000 && value <= 0x7fff_ffff) return value | 0;
  return Math.trunc(readNumber(call, value));
}

const isSaturated = (value: number): boolean => value === 0x7fff_ffff || value === -0x8000_0000;

/** Reads a rect-style argument without saturating its numbers. */
export function readWideBox(call: string, value: unknown): WideBox {
  if (value instanceof Rect) return value;
  const rect = readRect(call, value);
  if (!(isSaturated(rect.x) || isSaturated(rect.y) || isSaturated(rect.w) || isSaturated(rect.h))) return rect;
  const items = value as ArrayLike<number> & ArrayLike<ArrayLike<number>> & { rect?: unknown };
  if (items.rect !== undefined) return readWideBox(call, typeof items.rect === "function" ? items.rect() : items.rect);
  const at = (index: number) => readWhole(call, items.length === 2 ? items[index >> 1][index & 1] : items[index]);
  return { x: at(0), y: at(1), w: at(2), h: at(3) };
}

/** The part of a box that lies within a size. A side is 0 if there is none along it. */
export function cropped({ x, y, w, h }: WideBox, width: number, height: number): Rect {
  const left = Math.min(Math.max(x, 0), width);
  const top = Math.min(Math.max(y, 0), height);
  return new Rect(left, top, Math.max(Math.min(x + w, width) - left, 0), Math.max(Math.min(y + h, height) - top, 0));
}
