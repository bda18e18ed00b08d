import { type Point, wrongKind } from "./coordinates.js";
import type { RectEdges } from "./edges.js";

/** The attributes of a Rect that can be assigned. */
export type RectAttributes = {
  [Name in keyof RectEdges as Name extends "length" | number
    ? never
    : RectEdges[Name] extends number | readonly number[]
      ? Name
      : never]?: RectEdges[Name] extends number ? number : Point;
};

/** Assigns the attributes that a `get_rect` was given, in their order. */
export function placeRect<R extends RectEdges>(call: string, rect: R, attributes: RectAttributes | undefined): R {
  if (attributes === undefined) return rect;
  if (typeof attributes !== "object") throw wrongKind(call, "an object such as { center: [x, y] }", attributes);
  for (const name in attributes) {
    const assignable = name in rect && typeof rect[name as keyof RectEdges] !== "function";
    if (!assignable) throw new TypeError(`${call}: a Rect has no attribute ${JSON.stringify(name)}`);
  }
  return Object.assign(rect, attributes);
}
