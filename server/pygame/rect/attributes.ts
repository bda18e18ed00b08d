import { type Point, wrongKind } from "./coordinates.js";
import type { Rect } from "./rect.js";

/** The attributes of a Rect that can be assigned. */
export type RectAttributes = {
  [Name in keyof Rect as Name extends "length" | number
    ? never
    : Rect[Name] extends number | readonly number[]
      ? Name
      : never]?: Rect[Name] extends number ? number : Point;
};

/** Assigns the attributes that a `get_rect` was given, in their order. */
export function placeRect(call: string, rect: Rect, attributes: RectAttributes | undefined): Rect {
  if (attributes === undefined) return rect;
  if (typeof attributes !== "object") throw wrongKind(call, "an object such as { center: [x, y] }", attributes);
  for (const name in attributes) {
    const assignable = name in rect && typeof rect[name as keyof Rect] !== "function";
    if (!assignable) throw new TypeError(`${call}: a Rect has no attribute ${JSON.stringify(name)}`);
  }
  return Object.assign(rect, attributes);
}
