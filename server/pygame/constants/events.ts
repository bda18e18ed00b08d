// Event types, with their SDL 1.2 values. Later additions take numbers that SDL 1.2 left free.

/** What `event.poll` gives when the queue is empty. */
export const NOEVENT = 0;
/** The view gained or lost the mouse, the keyboard or visibility. */
export const ACTIVEEVENT = 1;
/** A key went down, or repeated. */
export const KEYDOWN = 2;
/** A key came up. */
export const KEYUP = 3;
/** The mouse moved. */
export const MOUSEMOTION = 4;
/** A mouse button went down; 4 and 5 are the wheel. */
export const MOUSEBUTTONDOWN = 5;
/** A mouse button came up. */
export const MOUSEBUTTONUP = 6;
/** An axis of an initialised joystick moved. */
export const JOYAXISMOTION = 7;
/** A trackball of an initialised joystick moved. */
export const JOYBALLMOTION = 8;
/** A hat (d-pad) of an initialised joystick moved. */
export const JOYHATMOTION = 9;
/** A button of an initialised joystick went down. */
export const JOYBUTTONDOWN = 10;
/** A button of an initialised joystick came up. */
export const JOYBUTTONUP = 11;
/** The game is asked to end. */
export const QUIT = 12;
/** A window-system message; never sent. */
export const SYSWMEVENT = 13;
/** The view of a RESIZABLE display changed size. */
export const VIDEORESIZE = 16;
/** The view came back into sight. */
export const VIDEOEXPOSE = 17;
/** The wheel turned. Vertical turns also come as mouse buttons 4 and 5. */
export const MOUSEWHEEL = 18;
/** The player typed text. */
export const TEXTINPUT = 19;
/** A gamepad was plugged in, or the browser revealed it. */
export const JOYDEVICEADDED = 20;
/** A gamepad was unplugged, or its player left. */
export const JOYDEVICEREMOVED = 21;
/** The player's sound was blocked, unlocked, muted or unmuted, or ran dry. */
export const MEDIAEVENT = 22;
/** The first type that is free for the game's own events. */
export const USEREVENT = 24;
/** One past the last of the classic event types. */
export const NUMEVENTS = 32;
