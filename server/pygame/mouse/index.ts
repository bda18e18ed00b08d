import { type Point, readPoint } from "../arguments.js";
import { APPMOUSEFOCUS, BUTTON_LEFT, BUTTON_MIDDLE, BUTTON_RIGHT, BUTTON_X1, BUTTON_X2 } from "../constants/input.js";
import { Cursor, type CursorSource } from "../cursors/cursor.js";
import { arrow } from "../cursors/shapes.js";
import { requireVideo, wish, wishes } from "../window/state.js";
import { hasFocus } from "../window/view.js";
import { cursorWishes, readCursor } from "./cursor.js";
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

type FiveButtons = [left: boolean, middle: boolean, right: boolean, back: boolean, forward: boolean];

const BUTTONS = [BUTTON_LEFT, BUTTON_MIDDLE, BUTTON_RIGHT, BUTTON_X1, BUTTON_X2];
const flagsOf = (buttons: number[]) => BUTTONS.map((button) => buttons.includes(button)) as FiveButtons;

/** Whether the left, middle and right buttons were held at the last pump; given 5, also back and forward. */
export function get_pressed(num_buttons?: 3): [left: boolean, middle: boolean, right: boolean];
export function get_pressed(num_buttons: 5): FiveButtons;
export function get_pressed(num_buttons = 3): boolean[] {
  requireVideo("mouse.get_pressed");
  if (num_buttons !== 3 && num_buttons !== 5) {
    throw new RangeError(`mouse.get_pressed: the number of buttons must be 3 or 5, not ${num_buttons}`);
  }
  return BUTTONS.slice(0, num_buttons).map(pointer.isHeld);
}

/** Which of the five buttons went down in the last pump. */
export function get_just_pressed(): FiveButtons {
  requireVideo("mouse.get_just_pressed");
  return flagsOf(pointer.changes.pressed);
}

/** Which of the five buttons came up in the last pump. */
export function get_just_released(): FiveButtons {
  requireVideo("mouse.get_just_released");
  return flagsOf(pointer.changes.released);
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
  pointer.setPointerMode(visible ? { cursorVisible: true, relative: false } : { cursorVisible: false });
  return wasVisible;
}

/** Whether the cursor is visible. */
export function get_visible(): boolean {
  requireVideo("mouse.get_visible");
  return wishes.cursorVisible;
}

/** Hides and locks the pointer, at the player's next click, so that its motion has no bounds. */
export function set_relative_mode(enable: boolean): void {
  requireVideo("mouse.set_relative_mode");
  pointer.setPointerMode({ relative: Boolean(enable) });
}

/** Whether motion has no bounds: after `set_relative_mode`, or with a grabbed, hidden cursor. */
export function get_relative_mode(): boolean {
  requireVideo("mouse.get_relative_mode");
  return pointer.isRelative();
}

/** Shapes the browser's cursor. It takes a `Cursor`, or anything that one can be made of. */
export function set_cursor(...cursor: CursorSource): void {
  requireVideo("mouse.set_cursor");
  wish(cursorWishes(new Cursor(...cursor)));
}

/** The cursor in black and white, as four arguments for `set_cursor`. For a system cursor, that is `cursors.arrow`. */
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
