// Sets a line of text: places its glyphs and measures it.
import { DIRECTION_TTB } from "../constants/text.js";
import type { Bar, Text } from "./render.js";
import { Field } from "./shaping/run.js";
import { shape } from "./shaping/shape.js";
import type { Writing } from "./shaping/shaper.js";
import type { Strike, StyledGlyph } from "./strike.js";

export interface Setting extends Writing {
  readonly underline: boolean;
  readonly strikethrough: boolean;
}

/** Games render the same few lines in every frame. Short ones are kept, up to this many for each strike. */
const maxKeptLines = 32;
const maxKeptLength = 100;
type Lines = Map<string, { readonly setting: Setting; readonly text: Text }>;
const keptLines = new WeakMap<Strike, Lines>();

const isSame = (a: Setting, b: Setting): boolean =>
  a.direction === b.direction &&
  a.script === b.script &&
  a.ligatures === b.ligatures &&
  a.underline === b.underline &&
  a.strikethrough === b.strikethrough;

export function setLine(strike: Strike, characters: string, setting: Setting): Text {
  const lines: Lines = keptLines.get(strike) ?? new Map();
  const kept = lines.get(characters);
  if (kept && isSame(kept.setting, setting)) return kept.text;
  const text = placeGlyphs(strike, characters, setting);
  if (lines.size === maxKeptLines) lines.clear();
  if (characters.length <= maxKeptLength)
    keptLines.set(strike, lines.set(characters, { setting: { ...setting }, text }));
  return text;
}

/** The box of a line holds the font's height, the pen's whole path and every glyph. */
function placeGlyphs(strike: Strike, characters: string, setting: Setting): Text {
  const { values, length } = shape(characters, strike, setting);
  const { ascent, underlineTop, underlineHeight } = strike;
  const glyphs = new Array<StyledGlyph>(length);
  const corners = new Array<number>(2 * length);
  let left = 0;
  let right = 0;
  const vertical = setting.direction >= DIRECTION_TTB;
  let above = vertical ? 0 : ascent;
  let below = strike.height - above;
  // The pen moves in 64ths of a pixel, so that fractions of kerning add up.
  let penX = 0;
  let penY = 0;
  for (let at = 0; at < length; at++) {
    const from = at * Field.count;
    const glyph = strike.glyph(values[from + Field.index]);
    const x = (penX + values[from + Field.offsetX]) >> 6;
    const y = (penY - values[from + Field.offsetY]) >> 6;
    glyphs[at] = glyph;
    corners[2 * at] = x + glyph.left;
    corners[2 * at + 1] = y - glyph.top;
    left = Math.min(left, x + glyph.minX);
    right = Math.max(right, x + glyph.maxX);
    above = Math.max(above, glyph.maxY - y);
    below = Math.max(below, y - glyph.minY);
    penX += values[from + Field.advanceX];
    penY -= values[from + Field.advanceY];
  }
  for (let at = 0; at < corners.length; at += 2) {
    corners[at] -= left;
    corners[at + 1] += above;
  }
  const width = Math.max(right, Math.floor(penX / 64)) - left;
  const bars: Bar[] = [];
  if (vertical) return { width, height: above + below, glyphs, corners, bars };
  if (setting.underline) bars.push({ x: 0, y: above + underlineTop, width, height: underlineHeight, share: 1 });
  if (setting.strikethrough) {
    bars.push({ x: 0, y: above - ascent + (strike.height >> 1), width, height: underlineHeight, share: 1 });
  }
  const height = above + Math.max(below, setting.underline ? underlineTop + underlineHeight : 0);
  return { width, height, glyphs, corners, bars };
}
