// From characters to glyphs and their distances. HarfBuzz is started only for a font or a text that needs it.
import { DIRECTION_RTL } from "../../constants/text.js";
import type { Strike } from "../strike.js";
import type { KernTable } from "./kern.js";
import { Field, Run } from "./run.js";
import type { Writing } from "./shaper.js";

/** Accents and invisible characters begin at U+0300, apart from the soft hyphen. */
const isPlain = (code: number): boolean => code < 0x300 && code !== 0xad;

/** One glyph for each character. False if the text may need more than that. */
function oneByOne(text: string, strike: Strike, run: Run): boolean {
  const values = run.resize(text.length);
  for (let at = 0, to = 0; at < text.length; at++, to += Field.count) {
    const code = text.charCodeAt(at);
    const index = strike.typeface.glyphIndex(code);
    // A missing letter can perhaps be put together from others.
    if (!isPlain(code) || (index === 0 && code > 127)) return false;
    values[to + Field.advanceX] = strike.advanceOf(index);
    values[to + Field.advanceY] = values[to + Field.offsetX] = values[to + Field.offsetY] = 0;
    values[to + Field.index] = index;
  }
  return true;
}

function kern({ values, length }: Run, { along, across }: KernTable, scale: number): void {
  for (let at = Field.count, rise = 0; at < length * Field.count; at += Field.count) {
    const left = values[at - Field.count + Field.index];
    const right = values[at + Field.index];
    const units = along(left, right);
    if (units !== 0) values[at - Field.count + Field.advanceX] += Math.round(units * scale);
    if (across) {
      rise += Math.round(across(left, right) * scale);
      values[at + Field.offsetY] += rise;
    }
  }
}

const run = new Run();

/** The glyphs of a line, from left to right or from top to bottom. They hold until the next call. */
export function shape(text: string, strike: Strike, writing: Writing): Run {
  const { typeface } = strike;
  const simple = !typeface.hasLayoutTables && writing.direction === 0;
  if (!simple || !oneByOne(text, strike, run)) typeface.shaper.shape(text, strike, writing, run);
  if (typeface.kern && writing.direction <= DIRECTION_RTL && (simple || !typeface.shaper.kerns(writing.script))) {
    kern(run, typeface.kern, strike.scale);
  }
  return run;
}
