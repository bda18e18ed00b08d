// Sets a line of text: places its glyphs, measures it, and copies the glyphs into rows of pixels.
import type { Glyph } from "./glyph.js";
import type { Strike } from "./strike.js";

/** The box of a line holds the font's height, the pen's whole path and every glyph. */
export interface Line {
  readonly width: number;
  readonly height: number;
  readonly glyphs: readonly Glyph[];
  /** Where the pen stands for each glyph, counted from `originX`. */
  readonly pens: readonly number[];
  readonly originX: number;
  readonly baseline: number;
  readonly underlineTop: number;
  /** 0 without an underline. */
  readonly underlineHeight: number;
}

const beyondAscii = /[^ -~]/;
const invisible = /\p{Default_Ignorable_Code_Point}/gu;

export function setLine(call: string, strike: Strike, given: string, underline: boolean): Line {
  // A letter and its accent look right as the one glyph that the font has for both.
  const text = beyondAscii.test(given) ? given.replace(invisible, "").normalize("NFC") : given;
  const { typeface, scale, ascent } = strike;
  const glyphs: Glyph[] = [];
  const pens: number[] = [];
  let [left, right, above] = [0, 0, ascent];
  let below = Math.max(strike.height - ascent, underline ? strike.underlineTop + strike.underlineHeight : 0);
  // The pen moves in 64ths of a pixel, so that fractions of kerning add up.
  let pen = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at) as number;
    if (code > 0xffff) at++;
    const glyph = strike.glyph(call, code);
    if (glyphs.length > 0) pen += Math.round(typeface.kerning(glyphs[glyphs.length - 1].index, glyph.index) * scale);
    glyphs.push(glyph);
    pens.push(pen >> 6);
    left = Math.min(left, (pen >> 6) + glyph.minX);
    right = Math.max(right, (pen >> 6) + glyph.maxX);
    above = Math.max(above, glyph.maxY);
    below = Math.max(below, -glyph.minY);
    pen += glyph.advance;
  }
  return {
    width: Math.max(right, Math.floor(pen / 64)) - left,
    height: above + below,
    glyphs,
    pens,
    originX: -left,
    baseline: above,
    underlineTop: above + strike.underlineTop,
    underlineHeight: underline ? strike.underlineHeight : 0,
  };
}

/**
 * Merges a line's coverage, masked by `levels`, into one byte of each pixel: the one at `start` for the top left
 * pixel, and then every `step` bytes across and every `pitch` bytes down.
 */
export function paintLine(
  line: Line,
  bytes: Uint8Array,
  start: number,
  step: number,
  pitch: number,
  levels: number,
): void {
  const { glyphs, pens, width, height } = line;
  for (let index = 0; index < glyphs.length; index++) {
    const { coverage, width: inkWidth, height: inkHeight, left, top } = glyphs[index];
    const x = line.originX + pens[index] + left;
    const y = line.baseline - top;
    const firstColumn = Math.max(0, -x);
    const columns = Math.min(inkWidth, width - x) - firstColumn;
    for (let row = Math.max(0, -y), endRow = Math.min(inkHeight, height - y); row < endRow; row++) {
      let to = start + (y + row) * pitch + (x + firstColumn) * step;
      for (let from = row * inkWidth + firstColumn, end = from + columns; from < end; from++, to += step) {
        bytes[to] |= coverage[from] & levels;
      }
    }
  }
  for (let y = Math.max(0, line.underlineTop); y < line.underlineTop + line.underlineHeight; y++) {
    for (let x = 0; x < width; x++) bytes[start + y * pitch + x * step] = levels;
  }
}
