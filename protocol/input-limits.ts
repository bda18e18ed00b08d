// The bounds of the input and window messages. They stand apart from the schemas so that a game loads no validator.

/** Key codes are below this. */
export const KEY_COUNT = 323;
/** UTF-16 units in one message's text or a gamepad's name. */
export const MAX_TEXT = 128;
/** Pixels in a mouse position or in one relative move. */
export const LONGEST_MOVE = 16_384;
/** Wheel notches in one message, each of which becomes two events. */
export const MAX_NOTCHES = 16;
/** Gamepads of one viewer. */
export const MAX_PADS = 8;
export const MAX_AXES = 16;
export const MAX_BUTTONS = 64;
/** An axis at full deflection. Steps of 1/127 are as fine as thumbs are, and hide most of a resting stick's jitter. */
export const AXIS_SCALE = 127;
/** The layout of a standard gamepad: two sticks and two triggers; every button but the d-pad's, which is the hat. */
export const STANDARD_AXES = 6;
export const STANDARD_BUTTONS = 13;
/** Pixels a side in VIDEORESIZE. Games pass them to `set_mode`, so they bound what a viewer can make a game allocate. */
export const SMALLEST_VIEW = 64;
export const LARGEST_VIEW = 4096;
/** UTF-16 units of a caption that reach viewers. */
export const MAX_CAPTION = 256;
/** Pixels a side of an icon as it is sent. */
export const LARGEST_ICON = 64;
/** Pixels a side of a cursor. Browsers ignore larger ones. */
export const LARGEST_CURSOR = 128;
/** Scancodes are below this. */
export const SCANCODE_COUNT = 512;
/** Fingers on the picture at once. */
export const MAX_FINGERS = 10;
/** A finger's position at the picture's right or bottom edge, and its full pressure. */
export const FINGER_SCALE = 16_384;
/** UTF-16 units that cross between the room's clipboard and a browser's. */
export const MAX_CLIPBOARD = 4096;
/** A gamepad's motor at full strength. */
export const RUMBLE_SCALE = 255;
/** CSS's names for the system's cursors, in the order of the `SYSTEM_CURSOR_` constants. */
export const SYSTEM_CURSORS = [
  ...["default", "text", "wait", "crosshair", "progress", "nwse-resize", "nesw-resize", "ew-resize", "ns-resize"],
  ...["move", "not-allowed", "pointer"],
] as const;
