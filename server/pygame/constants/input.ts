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
