import { type Point, wrongKind } from "../arguments.js";
import { SYSTEM_CURSOR_ARROW } from "../constants/input.js";
import type { Surface } from "../surface/surface.js";

export type BitmapData = readonly [
  size: Point,
  hotspot: Point,
  xormasks: ArrayLike<number>,
  andmasks: ArrayLike<number>,
];
type CursorData = BitmapData | readonly [hotspot: Point, surface: Surface] | readonly [constant: number];

/** The arguments of `Cursor` and of `mouse.set_cursor`. */
export type CursorSource = CursorData | readonly [Cursor | CursorData];

/** A shape for `mouse.set_cursor`. */
export class Cursor {
  /** Which of the three kinds it is. */
  readonly type: "system" | "color" | "bitmap";
  /** What it was made of. */
  readonly data: CursorData;

  /** Takes a `SYSTEM_CURSOR_` constant; a hotspot and a Surface; a size, a hotspot and two masks; or another cursor. */
  constructor(...source: CursorSource | []) {
    const [first = SYSTEM_CURSOR_ARROW] = source;
    const data =
      source.length > 1 ? source : first instanceof Cursor ? first.data : Array.isArray(first) ? first : [first];
    const type = ({ 1: "system", 2: "color", 4: "bitmap" } as const)[data.length as number];
    if (!type)
      throw wrongKind(
        "mouse.set_cursor",
        "a constant, a hotspot and a Surface, or a size, a hotspot and two masks",
        data,
      );
    this.type = type;
    this.data = data as CursorData;
  }
}
