// Values of event members, as in SDL 1.2 and pygame 2.

/** In an ACTIVEEVENT's `state`: the mouse entered or left the picture. */
export const APPMOUSEFOCUS = 1;
/** In an ACTIVEEVENT's `state`: the view gained or lost the keyboard. */
export const APPINPUTFOCUS = 2;
/** In an ACTIVEEVENT's `state`: the view came into or went out of sight. */
export const APPACTIVE = 4;
/** The left mouse button, or a finger. */
export const BUTTON_LEFT = 1;
/** The middle mouse button. */
export const BUTTON_MIDDLE = 2;
/** The right mouse button. */
export const BUTTON_RIGHT = 3;
/** One notch of the wheel, away from the player. */
export const BUTTON_WHEELUP = 4;
/** One notch of the wheel, towards the player. */
export const BUTTON_WHEELDOWN = 5;
/** The mouse's back button. */
export const BUTTON_X1 = 6;
/** The mouse's forward button. */
export const BUTTON_X2 = 7;
/** The `key` of text that no known key typed. */
export const K_UNKNOWN = 0;
/** The usual pointer, as the player's system draws it. */
export const SYSTEM_CURSOR_ARROW = 0;
/** The cursor for text, as the player's system draws it. */
export const SYSTEM_CURSOR_IBEAM = 1;
/** The cursor for waiting, as the player's system draws it. */
export const SYSTEM_CURSOR_WAIT = 2;
/** A crosshair, as the player's system draws it. */
export const SYSTEM_CURSOR_CROSSHAIR = 3;
/** The pointer with a sign of waiting, as the player's system draws it. */
export const SYSTEM_CURSOR_WAITARROW = 4;
/** A double arrow from top left to bottom right, as the player's system draws it. */
export const SYSTEM_CURSOR_SIZENWSE = 5;
/** A double arrow from top right to bottom left, as the player's system draws it. */
export const SYSTEM_CURSOR_SIZENESW = 6;
/** A double arrow from left to right, as the player's system draws it. */
export const SYSTEM_CURSOR_SIZEWE = 7;
/** A double arrow from top to bottom, as the player's system draws it. */
export const SYSTEM_CURSOR_SIZENS = 8;
/** Arrows in four directions, as the player's system draws it. */
export const SYSTEM_CURSOR_SIZEALL = 9;
/** The cursor for what is forbidden, as the player's system draws it. */
export const SYSTEM_CURSOR_NO = 10;
/** A pointing hand, as the player's system draws it. */
export const SYSTEM_CURSOR_HAND = 11;
/** A Controller's left stick, across. */
export const CONTROLLER_AXIS_LEFTX = 0;
/** A Controller's left stick, down. */
export const CONTROLLER_AXIS_LEFTY = 1;
/** A Controller's right stick, across. */
export const CONTROLLER_AXIS_RIGHTX = 2;
/** A Controller's right stick, down. */
export const CONTROLLER_AXIS_RIGHTY = 3;
/** A Controller's left trigger. */
export const CONTROLLER_AXIS_TRIGGERLEFT = 4;
/** A Controller's right trigger. */
export const CONTROLLER_AXIS_TRIGGERRIGHT = 5;
/** A Controller's bottom face button. */
export const CONTROLLER_BUTTON_A = 0;
/** A Controller's right face button. */
export const CONTROLLER_BUTTON_B = 1;
/** A Controller's left face button. */
export const CONTROLLER_BUTTON_X = 2;
/** A Controller's top face button. */
export const CONTROLLER_BUTTON_Y = 3;
/** A Controller's Back button. */
export const CONTROLLER_BUTTON_BACK = 4;
/** A Controller's Home button. */
export const CONTROLLER_BUTTON_GUIDE = 5;
/** A Controller's Start button. */
export const CONTROLLER_BUTTON_START = 6;
/** A Controller's left stick, as a button. */
export const CONTROLLER_BUTTON_LEFTSTICK = 7;
/** A Controller's right stick, as a button. */
export const CONTROLLER_BUTTON_RIGHTSTICK = 8;
/** A Controller's left shoulder button. */
export const CONTROLLER_BUTTON_LEFTSHOULDER = 9;
/** A Controller's right shoulder button. */
export const CONTROLLER_BUTTON_RIGHTSHOULDER = 10;
/** A Controller's d-pad, up. */
export const CONTROLLER_BUTTON_DPAD_UP = 11;
/** A Controller's d-pad, down. */
export const CONTROLLER_BUTTON_DPAD_DOWN = 12;
/** A Controller's d-pad, left. */
export const CONTROLLER_BUTTON_DPAD_LEFT = 13;
/** A Controller's d-pad, right. */
export const CONTROLLER_BUTTON_DPAD_RIGHT = 14;
/** The clipboard's type for text. */
export const SCRAP_TEXT = "text/plain";
/** The clipboard's type for a BMP file. */
export const SCRAP_BMP = "image/bmp";
