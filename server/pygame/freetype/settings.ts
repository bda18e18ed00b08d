// The attributes of a `freetype.Font`, and what it tells about its typeface.
import { readInteger, wrongKind } from "../arguments.js";
import { type ColorValue, OPAQUE, type Rgba, readColor, toRgba } from "../color/argb.js";
import type { Typeface } from "../font/typeface.js";
import { faceSize, type PointSize, type Points, readPoints, wholePoints } from "./size.js";
import { noteFailure } from "./state.js";
import { type Strike, strikeOf } from "./strike.js";
import { STYLE_DEFAULT, STYLE_NORMAL, STYLE_OBLIQUE, STYLE_STRONG, STYLE_UNDERLINE, STYLE_WIDE } from "./styles.js";

const allStyles = STYLE_STRONG | STYLE_OBLIQUE | STYLE_UNDERLINE | STYLE_WIDE;

function readWithin(call: string, value: unknown, lowest: number, highest: number): number {
  if (typeof value !== "number") throw wrongKind(call, "a number", value);
  if (value >= lowest && value <= highest) return value;
  throw new RangeError(`${call}: the value must be from ${lowest} to ${highest}, got ${value}`);
}

/** The part of `freetype.Font` that holds its attributes. */
export class FontSettings {
  /** Whether edges are smooth. */
  antialiased = true;
  /** Whether pairs of letters are moved together, as the font's old `kern` table says. */
  kerning = false;
  /** Whether the letters stand in a column. */
  vertical = false;
  /** Whether `render_to` takes its place for the start of the baseline, rather than the top left corner. */
  origin = false;
  /** Whether the box of a text has the font's whole height, as with `font.Font`. */
  pad = false;
  /** Whether a font with outlines uses the bitmaps that it has for some sizes. */
  use_bitmap_strikes = true;
  /** Pixels to the inch, which is 72 points. */
  readonly resolution: number;
  readonly #typeface: Typeface;
  #points: Points;
  #style = STYLE_NORMAL;
  #rotation = 0;
  #strength = 1 / 36;
  #underlineAdjustment = 1;
  #foreground = OPAQUE;
  #background = 0;
  /** The strike that was used last. */
  #recent: Strike | undefined;

  constructor(typeface: Typeface, points: Points, resolution: number) {
    const { scalable, fixedSizes } = typeface.face.info;
    this.#typeface = typeface;
    this.#points = points[0] === 0 && !scalable ? [fixedSizes[0].xPpem, fixedSizes[0].yPpem] : points;
    this.resolution = resolution;
  }

  #readStyle(call: string, given: unknown): number {
    const style = given === STYLE_DEFAULT ? this.#style : readInteger(call, "the style", given, 0, allStyles);
    if (style & (STYLE_STRONG | STYLE_OBLIQUE) && !this.scalable)
      throw new RangeError(`${call}: a bitmap font cannot be strong or oblique`);
    return style;
  }

  #readRotation(call: string, given: unknown): number {
    const degrees = ((readInteger(call, "the rotation", given, -Number.MAX_VALUE, Number.MAX_VALUE) % 360) + 360) % 360;
    if (degrees !== 0 && !this.scalable) throw new RangeError(`${call}: a bitmap font cannot be rotated`);
    return degrees;
  }

  #setStyle(bit: number, on: unknown): void {
    this.style = on ? this.#style | bit : this.#style & ~bit;
  }

  /** The colours for one call, whose arguments override the attributes. */
  protected colors(call: string, fgcolor: unknown, bgcolor: unknown): [foreground: number, background: number] {
    const read = (color: unknown, own: number): number =>
      color === undefined || color === null ? own : readColor(call, color);
    return [read(fgcolor, this.#foreground), read(bgcolor, this.#background)];
  }

  /** The glyphs for one call, whose arguments override the attributes. */
  protected strike(
    call: string,
    givenStyle = STYLE_DEFAULT,
    givenRotation?: number | null,
    size: PointSize = 0,
  ): Strike {
    const given = size === 0 ? this.#points : readPoints(call, size);
    const points = given[0] === 0 ? this.#points : given;
    if (points[0] === 0) throw new RangeError(`${call}: no size was given, and the font has none of its own`);
    const [style, rotation] = [
      this.#readStyle(call, givenStyle),
      this.#readRotation(call, givenRotation ?? this.#rotation),
    ];
    if (rotation !== 0 && style & (STYLE_UNDERLINE | STYLE_WIDE))
      throw new RangeError(`${call}: rotated text cannot be underlined or wide`);
    if (this.vertical && style & STYLE_UNDERLINE) throw new RangeError(`${call}: vertical text cannot be underlined`);
    const look = {
      size: faceSize(this.#typeface.face.info, points, this.resolution),
      style,
      rotation,
      strength: this.#strength,
      antialias: Boolean(this.antialiased),
      bitmaps: Boolean(this.use_bitmap_strikes),
    };
    if (!this.#recent?.has(look)) this.#recent = noteFailure(() => strikeOf(call, this.#typeface, look));
    return this.#recent;
  }

  /** The size in points, for calls that are given none. */
  get size(): PointSize {
    const [x, y] = this.#points;
    return y === 0 ? x / 64 : [x / 64, y / 64];
  }
  set size(value: PointSize) {
    this.#points = readPoints("Font.size", value);
  }

  /** The STYLE_* constants that are on. */
  get style(): number {
    return this.#style;
  }
  set style(value: number) {
    this.#style = this.#readStyle("Font.style", value);
  }

  /** STYLE_STRONG as an attribute. */
  get strong(): boolean {
    return (this.#style & STYLE_STRONG) !== 0;
  }
  set strong(value: boolean | number) {
    this.#setStyle(STYLE_STRONG, value);
  }

  /** STYLE_OBLIQUE as an attribute. */
  get oblique(): boolean {
    return (this.#style & STYLE_OBLIQUE) !== 0;
  }
  set oblique(value: boolean | number) {
    this.#setStyle(STYLE_OBLIQUE, value);
  }

  /** STYLE_UNDERLINE as an attribute. */
  get underline(): boolean {
    return (this.#style & STYLE_UNDERLINE) !== 0;
  }
  set underline(value: boolean | number) {
    this.#setStyle(STYLE_UNDERLINE, value);
  }

  /** STYLE_WIDE as an attribute. */
  get wide(): boolean {
    return (this.#style & STYLE_WIDE) !== 0;
  }
  set wide(value: boolean | number) {
    this.#setStyle(STYLE_WIDE, value);
  }

  /** How much strong and wide add, as a share of the size from 0 to 1. */
  get strength(): number {
    return this.#strength;
  }
  set strength(value: number) {
    this.#strength = readWithin("Font.strength", value, 0, 1);
  }

  /** From -2 to 2. Positive, it multiplies the underline's depth. Negative, it lifts the line by that share of the ascent. */
  get underline_adjustment(): number {
    return this.#underlineAdjustment;
  }
  set underline_adjustment(value: number) {
    this.#underlineAdjustment = readWithin("Font.underline_adjustment", value, -2, 2);
  }

  /** Whole degrees anticlockwise. */
  get rotation(): number {
    return this.#rotation;
  }
  set rotation(value: number) {
    this.#rotation = this.#readRotation("Font.rotation", value);
  }

  /** The colour of the text, black at first. Its alpha counts. */
  get fgcolor(): Rgba {
    return toRgba(this.#foreground);
  }
  set fgcolor(value: ColorValue) {
    this.#foreground = readColor("Font.fgcolor", value);
  }

  /** The colour behind the text, clear at first. */
  get bgcolor(): Rgba {
    return toRgba(this.#background);
  }
  set bgcolor(value: ColorValue) {
    this.#background = readColor("Font.bgcolor", value);
  }

  /** The name of the font's family. */
  get name(): string {
    return this.#typeface.family;
  }

  /** The name of the font's style within its family. */
  get style_name(): string {
    return this.#typeface.face.info.style;
  }

  /** Whether the font has outlines. */
  get scalable(): boolean {
    return this.#typeface.face.info.scalable;
  }

  /** Whether all its letters are equally wide. */
  get fixed_width(): boolean {
    return this.#typeface.face.info.fixedWidth;
  }

  /** How many sizes it has bitmaps for. */
  get fixed_sizes(): number {
    return this.#typeface.face.info.fixedSizes.length;
  }

  /** From one line to the next, in the font's own units. */
  get height(): number {
    return this.#typeface.face.info.height;
  }

  /** From the baseline up to the top, in the font's own units. */
  get ascender(): number {
    return this.#typeface.face.info.ascender;
  }

  /** From the baseline to the bottom, as a negative number of the font's own units. */
  get descender(): number {
    return this.#typeface.face.info.descender;
  }

  /** For each size that the font has bitmaps for: its points, its height and width in pixels, and the em's width and height. */
  get_sizes(): [points: number, height: number, width: number, xppem: number, yppem: number][] {
    return this.#typeface.face.info.fixedSizes.map(({ points, height, width, xPpem, yPpem }) => [
      wholePoints(points),
      height,
      width,
      xPpem / 64,
      yPpem / 64,
    ]);
  }

  /** Pixels from the baseline up to the top of the font. */
  get_sized_ascender(size?: PointSize): number {
    return this.strike("Font.get_sized_ascender", STYLE_NORMAL, 0, size).metrics.ascender >> 6;
  }

  /** Pixels from the baseline to the bottom of the font, as a negative number. */
  get_sized_descender(size?: PointSize): number {
    return this.strike("Font.get_sized_descender", STYLE_NORMAL, 0, size).metrics.descender >> 6;
  }

  /** Pixels from one line to the next. */
  get_sized_height(size?: PointSize): number {
    return this.strike("Font.get_sized_height", STYLE_NORMAL, 0, size).metrics.height >> 6;
  }

  /** Pixels from the top of the font to its bottom, and one more. */
  get_sized_glyph_height(size?: PointSize): number {
    return this.get_sized_ascender(size) - this.get_sized_descender(size) + 1;
  }
}
