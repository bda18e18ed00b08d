// One glyph, ready to be copied into a line, and the ways of making it bold or italic.
import { PixelStore } from "../surface/store.js";
import type { RenderedGlyph } from "./face.js";

/** Coverage, row by row. `left` counts from the pen and `top` up from the baseline. */
interface Ink {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly coverage: Uint8Array;
}

/** The box is in pixels from the pen, with y upwards. It is the same with and without antialiasing. */
export interface Glyph {
  /** The font's own number for it. */
  readonly index: number;
  readonly left: number;
  readonly top: number;
  /** From 0 to 255 with antialiasing, and 0 or 1 without. */
  readonly coverage: PixelStore;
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

/** Smears each row `extra` pixels to the right, by adding it to itself again and again, shifted. */
function embolden(ink: Ink, extra: number, full: number): Ink {
  const width = ink.width + extra;
  const coverage = new Uint8Array(width * ink.height);
  for (let y = 0; y < ink.height; y++) {
    const row = coverage.subarray(y * width, (y + 1) * width);
    row.set(ink.coverage.subarray(y * ink.width, (y + 1) * ink.width));
    for (let done = 0, step = 1; done < extra; done += step) {
      // Once the strokes are thick, longer steps leave no gaps, and keep huge letters quick.
      step = done < 10 ? 1 : Math.min(done >> 1, extra - done);
      for (let x = width - 1; x >= step; x--) row[x] = Math.min(full, row[x] + row[x - step]);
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

function stored({ width, height, coverage }: Ink): PixelStore {
  const store = new PixelStore("Font", width, height, 1);
  store.write(0, 0, width, height, (rows) => {
    for (let y = 0; y < height; y++) rows.set(coverage.subarray(y * width, (y + 1) * width), y * store.pitch);
  });
  return store;
}

/** A glyph from FreeType in a style. The font's size and height, in pixels, set how much wider a style makes it. */
export function styledGlyph(slot: RenderedGlyph, style: Style, size: number, fontHeight: number): Glyph {
  const { bitmap, metrics, coverage } = slot;
  let ink: Ink = { left: slot.bitmap_left, top: slot.bitmap_top, width: bitmap.width, height: bitmap.rows, coverage };
  const boldExtra = style.bold ? Math.floor(size / 10) : 0;
  if (style.italic && coverage.length > 0) ink = lean(ink, style.antialias);
  if (boldExtra > 0 && coverage.length > 0) ink = embolden(ink, boldExtra, style.antialias ? 255 : 1);
  return {
    left: ink.left,
    top: ink.top,
    coverage: stored(ink),
    index: slot.glyph_index,
    minX: metrics.horiBearingX >> 6,
    maxX:
      ((metrics.horiBearingX + metrics.width + 63) >> 6) +
      boldExtra +
      (style.italic ? Math.floor(fontHeight * slope) : 0),
    minY: (metrics.horiBearingY - metrics.height) >> 6,
    maxY: metrics.horiBearingY >> 6,
    advance: metrics.horiAdvance + boldExtra * 64,
  };
}
