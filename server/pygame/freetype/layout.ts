// Sets a text for `freetype.Font`: a glyph for each character, in a box that is just large enough.
// Lengths are in 64ths of a pixel from where the pen starts, with y downwards, until the last step.
import { nearest } from "../font/face/outline.js";
import type { Bar, Text } from "../font/render.js";
import type { Step, Strike, TurnedGlyph } from "./strike.js";
import { STYLE_UNDERLINE } from "./styles.js";

export interface Arrangement {
  readonly vertical: boolean;
  readonly kerning: boolean;
  readonly pad: boolean;
  readonly underline_adjustment: number;
}

export interface Layout extends Text {
  /** In pixels: how far right of the pen's start the box begins, and how far above it. */
  readonly left: number;
  readonly top: number;
}

/** Beyond any text, yet a small integer, which keeps the arithmetic quick. */
const far = 2 ** 30 - 1;

class Bounds {
  left = far;
  top = far;
  right = -far;
  bottom = -far;

  includeX(x: number): void {
    this.left = Math.min(this.left, x);
    this.right = Math.max(this.right, x);
  }

  includeY(y: number): void {
    this.top = Math.min(this.top, y);
    this.bottom = Math.max(this.bottom, y);
  }
}

const floor = (length: number): number => length >> 6;
const ceiling = (length: number): number => (length + 63) >> 6;

/** Makes room for the pen's whole path, and for the font's whole height, or in a column for its whole width. */
function pad(bounds: Bounds, { metrics }: Strike, pen: Step, vertical: boolean): void {
  bounds.includeX(pen[0]);
  bounds.includeY(pen[1]);
  if (vertical) {
    for (const side of [-1, 1]) bounds.includeX(side * (metrics.maxAdvance >> 1));
    bounds.includeY(0);
  } else {
    bounds.includeX(0);
    bounds.includeY(-metrics.ascender);
    if (bounds.bottom <= -metrics.descender) bounds.includeY(64 - metrics.descender);
  }
}

/** The top and the bottom of the line under, through or over a text. */
function underlineOf({ typeface, metrics }: Strike, adjustment: number): Step {
  const { underlinePosition, underlineThickness } = typeface.face.info;
  const thickness = nearest(underlineThickness * metrics.yScale);
  const reference = adjustment < 0 ? metrics.ascender : -nearest(underlinePosition * metrics.yScale);
  const top = nearest((reference * Math.trunc(adjustment * 0x10000)) / 0x10000) - ((thickness + 1) >> 1);
  return [top, top + thickness];
}

/** With antialiasing, the first and the last row may be partly covered. */
function barsOf(top: number, bottom: number, width: number, antialias: boolean): Bar[] {
  if (!antialias) return [{ x: 0, y: ceiling(top), width, height: ceiling(bottom - top), share: 1 }];
  const edges = [
    top,
    Math.min(64 * ceiling(top), bottom),
    Math.max(64 * floor(bottom), Math.min(64 * ceiling(top), bottom)),
    bottom,
  ];
  return [0, 1, 2].map((part) => {
    const length = edges[part + 1] - edges[part];
    return { x: 0, y: floor(edges[part]), width, height: ceiling(length), share: Math.min(1, length / 64) };
  });
}

export function layOut(strike: Strike, characters: string, arrangement: Arrangement): Layout {
  const { typeface, look, metrics } = strike;
  if (characters === "")
    return {
      left: 0,
      top: ceiling(metrics.ascender),
      width: 0,
      height: floor(metrics.height),
      glyphs: [],
      corners: [],
      bars: [],
    };
  const bounds = new Bounds();
  const glyphs: TurnedGlyph[] = [];
  const corners: number[] = [];
  let [penX, penY, previous] = [0, 0, 0];
  for (let at = 0; at < characters.length; at++) {
    const code = characters.codePointAt(at) as number;
    if (code > 0xffff) at++;
    const index = typeface.unicodeGlyphIndex(code);
    if (arrangement.kerning && previous !== 0) {
      const [x, y] = strike.turned(typeface.face.kerning(previous, index, look.size), 0);
      penX += 64 * floor(x + 32);
      penY += 64 * floor(32 - y);
    }
    const glyph = strike.glyph(index);
    const { corner, advance } = arrangement.vertical ? glyph.vertical : glyph.horizontal;
    const x = penX + corner[0];
    const y = penY + corner[1];
    glyphs.push(glyph);
    corners.push(x, y);
    bounds.includeX(x);
    bounds.includeX(x + 64 * glyph.coverage.width);
    bounds.includeY(y);
    bounds.includeY(y + 64 * glyph.coverage.height);
    penX += advance[0];
    penY += advance[1];
    // A blank has no pixels, but takes room.
    if (glyph.coverage.width === 0) bounds.includeX(penX);
    if (glyph.coverage.height === 0) bounds.includeY(penY);
    previous = index;
  }
  if (arrangement.pad && look.rotation === 0) pad(bounds, strike, [penX, penY], arrangement.vertical);
  const underline = look.style & STYLE_UNDERLINE ? underlineOf(strike, arrangement.underline_adjustment) : undefined;
  for (const edge of underline ?? []) bounds.includeY(edge);

  const { left, top, right, bottom } = bounds;
  const width = ceiling(right) - floor(left);
  return {
    left: ceiling(left),
    top: ceiling(-top),
    width,
    height: ceiling(bottom) - floor(top),
    glyphs,
    corners: corners.map((value, at) => ceiling(value - (at % 2 === 0 ? left : top))),
    bars: underline ? barsOf(underline[0] - top, underline[1] - top, width, look.antialias) : [],
  };
}
