// The pixels of one glyph.
import { unpackBits } from "../../image/formats/picture.js";
import type { GlyphMetrics, SlotBitmap } from "./structs.js";

/** `left` counts from the pen, and `top` up from the baseline. */
export interface Ink {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** Row by row: from 0 to 255 with antialiasing, and 0 or 1 without. */
  readonly coverage: Uint8Array;
  /** For a glyph with colours of its own: blue, green, red and alpha, the first three multiplied by the last. */
  readonly colors?: Uint8Array;
}

export interface RenderedGlyph {
  readonly metrics: GlyphMetrics;
  readonly ink: Ink;
  /** Whether it was drawn from one outline. */
  readonly outlined: boolean;
}

/** What a coloured pixel counts for where there is only one ink: the darker and the more opaque, the more. */
function darkness([blue, green, red, alpha]: Uint8Array): number {
  return alpha && alpha - Math.floor((0.0722 * blue ** 2 + 0.7152 * green ** 2 + 0.2126 * red ** 2) / alpha);
}

/** A copy of the pixels, with the coverage brought to the range that `antialias` calls for. */
export function inkOf({ left, top, width, height, bits, row }: SlotBitmap, antialias: boolean): Ink {
  const rowBytes = bits === 32 ? 4 * width : width;
  const values = new Uint8Array(rowBytes * height);
  for (let y = 0; y < height; y++) {
    unpackBits(row(y), Math.min(bits, 8), values.subarray(y * rowBytes, (y + 1) * rowBytes));
  }
  const colors = bits === 32 ? values : undefined;
  let coverage = colors
    ? new Uint8Array(width * height).map((_, at) => darkness(colors.subarray(4 * at, 4 * at + 4)))
    : values;
  const full = 2 ** Math.min(bits, 8) - 1;
  if (antialias && full < 255) coverage = coverage.map((level) => (level * 255) / full);
  if (!antialias && full > 1) coverage = coverage.map((level) => Number(level > full / 2));
  return { left, top, width, height, coverage, colors: antialias ? colors : undefined };
}

/** Smears each row `extra` pixels to the right, by adding it to itself again and again, shifted. */
export function smeared(ink: Ink, extra: number, full: number): Ink {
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
