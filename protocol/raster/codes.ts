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

/**
 * Kernels that came after the first release. A viewer loads the server's core, but checks commands by its own list of
 * operations and their lengths, which may be older. So a new kernel gets no new `Op`. It is a variant of an operation
 * whose length, source and table suit it, named by the top byte of that operation's word of flags: the mode of `blend`,
 * the pen of `smoothLines`, the mirror of `scale`. The 16 bits below that byte are the variant's argument.
 *
 * Nothing checks a variant, so each is safe with any words that its operation allows.
 */
export enum Variant {
  none = 0,

  // Of `smoothLines`: figures, in whole pixels. Each comment lists the words after the pen.
  /** Unused, then the first column and row and the last of each box. */
  boxes = 1,
  /** Whether the last point is set, then points. Each joint is set once. */
  path = 2,
  /** Unused, then corners. Edges are at their nearest pixels. */
  polygon = 3,
  /** The same words. Sets all that `polygon` does not. */
  aroundPolygon = 4,
  /** Whether it is filled, centre, half-axes, then the directions between which an outline runs; zeros for all of it. */
  oval = 5,
  /** Width inwards or 0 to fill, centre, half-axes. */
  smoothOval = 6,
  /**
   * Unused, then for each pixel its step from the last, counted in reading order from 0, 0, and its mapped value XORed
   * with the last. The colour's word holds the length of a row.
   */
  plots = 7,

  // Of `blend`: changes to the source's colours before they meet the target. Each comment says what the key holds.
  grayscale = 16,
  invert = 17,
  premultiply = 18,
  /** The colour for all that is not clear. Argument: flags of `Overlay`. */
  overlay = 19,
  /** Gains of saturation (low half) and lightness, in `Fixed.gain`. Argument: the turn of the hue, in 65536ths. */
  hsl = 20,
  /** Limits of red, green and blue. Gives all ones if none is passed, else zero. Argument: whether to swap those. */
  within = 21,

  // Of `blend`: in place of any `Blend` but `replace`. The argument of the last two is the shift of a channel.
  /** The difference in each channel. */
  distance = 24,
  /** Adds the source's channel to the target's whole word. */
  accumulate = 25,
  /** A divisor. The source's whole word, divided and rounded, is ORed into the target's channel. */
  mean = 26,

  // Of `scale`, for 32-bit pixels and a result of the source's size. A blur's argument is its radius, and the lowest
  // flag says whether the edge repeats outwards.
  boxBlur = 32,
  gaussianBlur = 33,
  laplacian = 34,
}

export const VARIANT_SHIFT = 24;
export const ARGUMENT_SHIFT = 8;
export const MAX_ARGUMENT = 0xffff;

/** The flags of `Op.smoothLines`. Without a variant, their argument is the width that lines have beyond one pixel. */
export enum Pen {
  /** Partly covered pixels mix with what is there, not with black. */
  blends = 1,
  /** The colour's alpha is its opacity. */
  translucent = 2,
  /** The colour is a mapped value, which figures that are not smooth store as it is. */
  solid = 4,
  /** As in `Mode`. */
  widens = 32,
}

/** The argument of `Variant.overlay`. */
export enum Overlay {
  keepsAlpha = 1,
  /** Clear pixels keep their hidden colours, rather than becoming zero. */
  keepsClear = 2,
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
  /** Colour channels of fewer than 8 bits are scaled up to 255, not shifted. */
  widens = 32,
  /** A blend onto an alpha channel rounds as pygame 2's does, and one onto a palette finds the very nearest entry. */
  likePygame = 64,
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
  /** A factor from 0 to 2, in `Variant.hsl`. */
  gain = 0x4000,
  /** A cosine or a sine. */
  direction = 0x40000000,
}
