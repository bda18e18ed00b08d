// From characters to glyphs and their distances. HarfBuzz is started only for a font or a text that needs it.
import { DIRECTION_RTL } from "../../constants/text.js";
import type { Strike } from "../strike.js";
import type { KernTable } from "./kern.js";
import type { Shaped, Writing } from "./shaper.js";

/** Accents and invisible characters begin at U+0300, apart from the soft hyphen. */
const isPlain = (code: number): boolean => code < 0x300 && code !== 0xad;

/** One glyph for each character, or undefined if the text may need more than that. */
function oneByOne(text: string, strike: Strike): Shaped[] | undefined {
  const run = new Array<Shaped>(text.length);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const index = strike.typeface.glyphIndex(code);
    // A missing letter can perhaps be put together from others.
    if (!isPlain(code) || (index === 0 && code > 127)) return undefined;
    run[at] = { index, advanceX: strike.advanceOf(index), advanceY: 0, offsetX: 0, offsetY: 0 };
  }
  return run;
}

function kern(run: Shaped[], { along, across }: KernTable, scale: number): void {
  for (let at = 1, rise = 0; at < run.length; at++) {
    const [left, right] = [run[at - 1], run[at]];
    const units = along(left.index, right.index);
    if (units !== 0) left.advanceX += Math.round(units * scale) | 0;
    if (across) rise += Math.round(across(left.index, right.index) * scale) | 0;
    right.offsetY += rise;
  }
}

/** The glyphs of a line, from left to right or from top to bottom. */
export function shape(text: string, strike: Strike, writing: Writing): Shaped[] {
  const { typeface } = strike;
  const simple = !typeface.hasLayoutTables && writing.direction === 0;
  const run = (simple && oneByOne(text, strike)) || typeface.shaper.shape(text, strike, writing);
  if (typeface.kern && writing.direction <= DIRECTION_RTL && (simple || !typeface.shaper.kerns(writing.script))) {
    kern(run, typeface.kern, strike.scale);
  }
  return run;
}
