// One glyph, ready to be copied into a line, and the ways of making it bold or italic.
import type { GlyphSlot } from "./freetype.js";

/** Coverage from 0 to 255, row by row. `left` counts from the pen and `top` up from the baseline. */
export interface Ink {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly coverage: Uint8Array;
}

/** The box is in pixels from the pen, with y upwards. It is the same with and without antialiasing. */
export interface Glyph extends Ink {
  readonly index: number;
  readonly minX: number;
  readonly maxX: number;
  readonly minY: number;
  readonly maxY: number;
  /** In 64ths of a pixel. */
  readonly advance: number;
}

export interface Style {
  readonly bold: boolean;
  readonly italic: boolean;
  readonly antialias: boolean;
}

/** Pixels to the right for each pixel of height: a lean of 12 degrees. */
const slope = 0.2126;

/** Smears each row `extra` pixels to the right, by adding it to itself that many times, one pixel apart. */
function embolden(ink: Ink, extra: number): Ink {
  const width = ink.width + extra;
  const coverage = new Uint8Array(width * ink.height);
  for (let y = 0; y < ink.height; y++) {
    const row = coverage.subarray(y * width, (y + 1) * width);
    row.set(ink.coverage.subarray(y * ink.width, (y + 1) * ink.width));
    for (let pass = 0; pass < extra; pass++) {
      for (let x = width - 1; x > 0; x--) row[x] = Math.min(255, row[x] + row[x - 1]);
    }
  }
  return { ...ink, width, coverage };
}

/** Slides each row sideways by its height above the baseline: by fractions of a pixel if antialiased. */
function lean(ink: Ink, antialias: boolean): Ink {
  const shiftAt = (y: number): number => (ink.top - y - 0.5) * slope;
  const least = Math.floor(shiftAt(ink.height - 1));
  const width = ink.width + Math.floor(shiftAt(0)) + 1 - least;
  const coverage = new Uint8Array(width * ink.height);
  for (let y = 0; y < ink.height; y++) {
    const shift = (antialias ? shiftAt(y) : Math.round(shiftAt(y))) - least;
    const start = y * width + Math.floor(shift);
    for (let x = 0; x < ink.width; x++) {
      const value = ink.coverage[y * ink.width + x];
      const spill = Math.round(value * (shift % 1));
      coverage[start + x] = Math.min(255, coverage[start + x] + value - spill);
      if (spill > 0) coverage[start + x + 1] = spill;
    }
  }
  return { ...ink, left: ink.left + least, width, coverage };
}

/** A glyph from FreeType in a style. The font's size and height, in pixels, set how much wider a style makes it. */
export function styledGlyph(slot: GlyphSlot, style: Style, size: number, fontHeight: number): Glyph {
  const { bitmap, metrics } = slot;
  const coverage = new Uint8Array(bitmap.width * bitmap.rows);
  const rgba = bitmap.imagedata?.data;
  if (rgba) for (let at = 0; at < coverage.length; at++) coverage[at] = rgba[at * 4 + 3];
  let ink: Ink = { left: slot.bitmap_left, top: slot.bitmap_top, width: bitmap.width, height: bitmap.rows, coverage };
  const boldExtra = style.bold ? Math.floor(size / 10) : 0;
  if (style.italic && rgba) ink = lean(ink, style.antialias);
  if (boldExtra > 0 && rgba) ink = embolden(ink, boldExtra);
  return {
    left: ink.left,
    top: ink.top,
    width: ink.width,
    height: ink.height,
    coverage: ink.coverage,
    index: slot.glyph_index,
    minX: metrics.horiBearingX >> 6,
    maxX:
      Math.ceil((metrics.horiBearingX + metrics.width) / 64) +
      boldExtra +
      (style.italic ? Math.floor(fontHeight * slope) : 0),
    minY: (metrics.horiBearingY - metrics.height) >> 6,
    maxY: metrics.horiBearingY >> 6,
    advance: metrics.horiAdvance + boldExtra * 64,
  };
}
