// The special flags of Surface.blit and Surface.fill, with pygame's values.

/** Adds red, green and blue, up to 255. */
export const BLEND_RGB_ADD = 1;
/** Subtracts red, green and blue, down to 0. */
export const BLEND_RGB_SUB = 2;
/** Multiplies red, green and blue, and divides by 256. */
export const BLEND_RGB_MULT = 3;
/** Keeps the smaller red, green and blue. */
export const BLEND_RGB_MIN = 4;
/** Keeps the larger red, green and blue. */
export const BLEND_RGB_MAX = 5;
/** The same as BLEND_RGB_ADD. */
export const BLEND_ADD = 1;
/** The same as BLEND_RGB_SUB. */
export const BLEND_SUB = 2;
/** The same as BLEND_RGB_MULT. */
export const BLEND_MULT = 3;
/** The same as BLEND_RGB_MIN. */
export const BLEND_MIN = 4;
/** The same as BLEND_RGB_MAX. */
export const BLEND_MAX = 5;
/** Adds all four channels, up to 255. */
export const BLEND_RGBA_ADD = 6;
/** Subtracts all four channels, down to 0. */
export const BLEND_RGBA_SUB = 7;
/** Multiplies all four channels, and divides by 256. */
export const BLEND_RGBA_MULT = 8;
/** Keeps the smaller value in all four channels. */
export const BLEND_RGBA_MIN = 9;
/** Keeps the larger value in all four channels. */
export const BLEND_RGBA_MAX = 16;
/** Blits a source whose colours are already multiplied by its alpha. */
export const BLEND_PREMULTIPLIED = 17;
/** Asks for SDL's own alpha blending. Accepted, and gives an ordinary blit. */
export const BLEND_ALPHA_SDL2 = 18;
