// Sets a line of text: places its glyphs and measures it.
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
  const glyphs = new Array<Glyph>(text.length);
  const pens = new Array<number>(text.length);
  let count = 0;
  let left = 0;
  let right = 0;
  let above = ascent;
  let below = Math.max(strike.height - ascent, underline ? strike.underlineTop + strike.underlineHeight : 0);
  // The pen moves in 64ths of a pixel, so that fractions of kerning add up.
  let pen = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at) as number;
    if (code > 0xffff) at++;
    const glyph = strike.glyph(call, code);
    const kerning = count > 0 ? typeface.kerning(glyphs[count - 1].index, glyph.index) : 0;
    if (kerning !== 0) pen += Math.round(kerning * scale) | 0;
    glyphs[count] = glyph;
    pens[count++] = pen >> 6;
    left = Math.min(left, (pen >> 6) + glyph.minX);
    right = Math.max(right, (pen >> 6) + glyph.maxX);
    above = Math.max(above, glyph.maxY);
    below = Math.max(below, 0 - glyph.minY);
    pen += glyph.advance;
  }
  if (count < glyphs.length) glyphs.length = count;
  return {
    width: Math.max(right, Math.floor(pen / 64)) - left,
    height: above + below,
    glyphs,
    pens,
    originX: 0 - left,
    baseline: above,
    underlineTop: above + strike.underlineTop,
    underlineHeight: underline ? strike.underlineHeight : 0,
  };
}
