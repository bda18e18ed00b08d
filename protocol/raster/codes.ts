// Numbers that travel in commands. Both TypeScript and AssemblyScript compile this file, so it holds only constants.

export enum Op {
  fill = 1,
  blendFill = 2,
  copy = 3,
  copyKeyed = 4,
  lookUp = 5,
  blend = 6,
  stamp = 7,
  lines = 16,
  polygon = 17,
  rectangle = 18,
  circle = 19,
  ellipse = 20,
  arc = 21,
  smoothLines = 22,
  scale = 24,
  scale2x = 25,
  rotate = 26,
  rotozoom = 27,
  zoom = 28,
  smoothscale = 29,
  quarterTurn = 30,
}

/** How a source colour meets the target's. */
export enum Blend {
  over = 0,
  add = 1,
  subtract = 2,
  multiply = 3,
  min = 4,
  max = 5,
  /** The source colour and alpha, as they are. */
  replace = 6,
  premultiplied = 7,
}

/** The parts of a blend's mode word. */
export enum Mode {
  /** Mask of the Blend. */
  blend = 7,
  /** An arithmetic blend works on alpha too. */
  withAlpha = 8,
  /** Source pixels that equal the key have an alpha of 0. */
  keyed = 16,
}

/** Where a mode word holds the opacity, 0 to 255. In `Blend.over` it also scales an alpha channel. */
export const OPACITY_SHIFT = 8;

/**
 * A pixel format is one word: a byte each for red (lowest), green, blue and alpha, which holds the channel's shift
 * plus 32 times the bits it loses, or `absent`.
 */
export enum Format {
  absent = 0xff,
  /** Palette indices. The word would otherwise mean four channels in the same bits. */
  indexed = 0,
  argb = 0x18000810,
  xrgb = 0xff000810 | 0,
}

/** The axes along which `Op.scale` mirrors its source. */
export enum Mirror {
  x = 1,
  y = 2,
}

/** What stands for 1 in words that hold fractions. */
export enum Fixed {
  /** The ends of an antialiased line. */
  subpixel = 256,
  /** Source pixels for each pixel of the result, in `Op.rotozoom`. */
  step = 0x10000,
  /** A cosine or a sine. */
  direction = 0x40000000,
}
