// Flags of surfaces and display modes, with their SDL 1.2 values.

/** Asks for video memory. Accepted, and makes no difference. */
export const HWSURFACE = 1;
/** The game gets VIDEORESIZE when the player's view changes size. */
export const RESIZABLE = 0x10;
/** Asks for background blits. Accepted, and makes no difference. */
export const ASYNCBLIT = 4;
/** The display is drawn with OpenGL calls. */
export const OPENGL = 2;
/** An 8-bit display whose visible palette can change on its own. */
export const HWPALETTE = 0x20000000;
/** Asks for page flipping. Viewers only ever see whole frames anyway. */
export const DOUBLEBUF = 0x40000000;
/** The picture fills the player's screen. */
export const FULLSCREEN = 0x80000000;
/** A hint for colour keys and alpha. Accepted, and makes no difference. */
export const RLEACCEL = 0x4000;
/** Asks for a window without borders. Accepted, and makes no difference. */
export const NOFRAME = 0x20;
/** Asks for the picture to be scaled to the window, as it always is. */
export const SCALED = 0x200;
/** Asks for a window that is in sight, as it is by default. */
export const SHOWN = 0x40;
/** The display does not count as active until a mode without this is set. Viewers still see what it shows. */
export const HIDDEN = 0x80;
/** A plain surface: the default. */
export const SWSURFACE = 0;
/** Any depth will do for the display. */
export const ANYFORMAT = 0x10000000;
/** Marks accelerated surfaces; never set. */
export const HWACCEL = 0x100;
/** Set on a surface that has a colour key. */
export const SRCCOLORKEY = 0x1000;
/** Asks for, or marks, a surface with alpha. */
export const SRCALPHA = 0x10000;
/** Set on a surface that was given the RLEACCEL hint. */
export const RLEACCELOK = 0x2000;
/** `Surface.scroll` brings what leaves at one side in again at the other. */
export const SCROLL_REPEAT = 1;
/** `Surface.scroll` clears what it uncovers. */
export const SCROLL_ERASE = 4;
