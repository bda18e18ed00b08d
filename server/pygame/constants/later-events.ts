// Event types that pygame 2 added. A classic game may use any number up to 0xffff as its own, so each of these is
// pygame 2's number plus 0x10000. Such a game gets them only once it has named them in `event.set_allowed`.

/** An input method's draft changed. */
export const TEXTEDITING = 0x10302;
/** An axis of an open Controller moved. */
export const CONTROLLERAXISMOTION = 0x10650;
/** A button of an open Controller went down. */
export const CONTROLLERBUTTONDOWN = 0x10651;
/** A button of an open Controller came up. */
export const CONTROLLERBUTTONUP = 0x10652;
/** A standard gamepad was plugged in. */
export const CONTROLLERDEVICEADDED = 0x10653;
/** A standard gamepad was unplugged. */
export const CONTROLLERDEVICEREMOVED = 0x10654;
/** A Controller was given a new mapping. */
export const CONTROLLERDEVICEREMAPPED = 0x10655;
/** A finger touched the picture. */
export const FINGERDOWN = 0x10700;
/** A finger lifted. */
export const FINGERUP = 0x10701;
/** A finger moved. */
export const FINGERMOTION = 0x10702;
/** One of several fingers moved, so that they pinched or turned. */
export const MULTIGESTURE = 0x10802;
/** The player pasted text into the room's clipboard. */
export const CLIPBOARDUPDATE = 0x10900;
/** A mode was set, or the player's tab came back into sight. */
export const WINDOWSHOWN = 0x18006;
/** A HIDDEN mode was set, or the player's tab went out of sight. */
export const WINDOWHIDDEN = 0x18007;
/** The picture should be shown afresh. */
export const WINDOWEXPOSED = 0x18008;
/** The game set the window's position. */
export const WINDOWMOVED = 0x18009;
/** The player changed the size of a RESIZABLE display's view. */
export const WINDOWRESIZED = 0x1800a;
/** The window's size changed, by the player or by `set_mode`. */
export const WINDOWSIZECHANGED = 0x1800b;
/** The game was iconified. */
export const WINDOWMINIMIZED = 0x1800c;
/** A window was maximised; never sent. */
export const WINDOWMAXIMIZED = 0x1800d;
/** An iconified game was brought back. */
export const WINDOWRESTORED = 0x1800e;
/** The pointer entered the picture. */
export const WINDOWENTER = 0x1800f;
/** The pointer left the picture. */
export const WINDOWLEAVE = 0x18010;
/** The view gained the keyboard. */
export const WINDOWFOCUSGAINED = 0x18011;
/** The view lost the keyboard. */
export const WINDOWFOCUSLOST = 0x18012;
/** The game is asked to end. QUIT follows. */
export const WINDOWCLOSE = 0x18013;
