// How a font lays text out, with pygame-ce's values.

/** For `Font.align`: the lines of a text start at the left edge. */
export const FONT_LEFT = 0;
/** For `Font.align`: the lines are centred. */
export const FONT_CENTER = 1;
/** For `Font.align`: the lines end at the right edge. */
export const FONT_RIGHT = 2;
/** For `Font.set_direction`: from left to right. */
export const DIRECTION_LTR = 0;
/** For `Font.set_direction`: from right to left. */
export const DIRECTION_RTL = 1;
/** For `Font.set_direction`: from top to bottom. */
export const DIRECTION_TTB = 2;
/** For `Font.set_direction`: from bottom to top. */
export const DIRECTION_BTT = 3;
