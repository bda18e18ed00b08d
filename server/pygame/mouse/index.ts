import { type Point, readPoint } from "../arguments.js";
import { APPMOUSEFOCUS } from "../constants/input.js";
import { arrow } from "../cursors/shapes.js";
import { requireVideo, wish, wishes } from "../window/state.js";
import { hasFocus } from "../window/view.js";
import { type CursorArguments, readCursor } from "./cursor.js";
import * as pointer from "./pointer.js";

/** Whether the controlling viewer's pointer is over the picture. */
export function get_focused(): boolean {
  requireVideo("mouse.get_focused");
  return hasFocus(APPMOUSEFOCUS);
}

/** The pointer's position on the display at the last pump. */
export function get_pos(): [x: number, y: number] {
  requireVideo("mouse.get_pos");
  return pointer.currentPosition();
}

/** Whether the left, middle and right buttons were held at the last pump. */
export function get_pressed(): [left: boolean, middle: boolean, right: boolean] {
  requireVideo("mouse.get_pressed");
  return [pointer.isHeld(1), pointer.isHeld(2), pointer.isHeld(3)];
}

/** The motion since the last call; none at the first. It stops at the edges unless the pointer is grabbed and hidden. */
export function get_rel(): [x: number, y: number] {
  requireVideo("mouse.get_rel");
  return pointer.takeTravel();
}

/** Moves the game's pointer, with a MOUSEMOTION event. The player's own stays put: no page may move it. */
export function set_pos(...pos: [pos: Point] | [x: number, y: number]): void {
  requireVideo("mouse.set_pos");
  pointer.warpTo(...readPoint("mouse.set_pos", pos.length === 1 ? pos[0] : pos));
}

/** Shows or hides the cursor over the picture, and returns whether it was visible. */
export function set_visible(visible: boolean | number): boolean {
  requireVideo("mouse.set_visible");
  const wasVisible = wishes.cursorVisible;
  pointer.setPointerMode({ cursorVisible: Boolean(visible) });
  return wasVisible;
}

/** Whether the cursor is visible. */
export function get_visible(): boolean {
  requireVideo("mouse.get_visible");
  return wishes.cursorVisible;
}

/** Gives the browser's cursor a black and white shape. It takes four arguments, or one array such as `cursors.arrow`. */
export function set_cursor(...cursor: CursorArguments | [CursorArguments]): void {
  requireVideo("mouse.set_cursor");
  wish({
    cursor: readCursor(cursor.length === 1 && Array.isArray(cursor[0]) ? cursor[0] : (cursor as CursorArguments)),
  });
}

/** The arguments of the last `set_cursor`, or `cursors.arrow` if there has been none. */
export function get_cursor(): [
  size: [number, number],
  hotspot: [number, number],
  xormasks: number[],
  andmasks: number[],
] {
  requireVideo("mouse.get_cursor");
  const { width, height, hotX, hotY, data, mask } = wishes.cursor ?? readCursor(arrow);
  return [[width, height], [hotX, hotY], [...data], [...mask]];
}
