// The bits of a style, with pygame's values.

/** No style. */
export const STYLE_NORMAL = 0;
/** Thicker outlines. */
export const STYLE_STRONG = 1;
/** Leaning to the right. */
export const STYLE_OBLIQUE = 2;
/** With a line underneath. */
export const STYLE_UNDERLINE = 4;
/** Thicker sideways only. */
export const STYLE_WIDE = 8;
/** As an argument: the font's own style. */
export const STYLE_DEFAULT = 255;
