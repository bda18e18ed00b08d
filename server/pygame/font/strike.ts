// A strike is a typeface at one size and in one style: its metrics, and its share of the glyph cache.
import { PygameError } from "../error.js";
import { type Glyph, type Style, styledGlyph } from "./glyph.js";
import type { Typeface } from "./typeface.js";

/** Bytes of glyphs in all strikes together. Past it every glyph is dropped, and those in use are rendered again. */
const maxCachedBytes = 8 * 2 ** 20;

/** Bytes that a cached glyph takes beside its coverage. */
const glyphOverheadBytes = 400;

const caches = new Set<Glyph[]>();
let cachedBytes = 0;

/** All lengths are in pixels, except `scale`. */
export class Strike {
  readonly ascent: number;
  readonly descent: number;
  readonly height: number;
  readonly lineSize: number;
  /** Down from the baseline. */
  readonly underlineTop: number;
  readonly underlineHeight: number;
  /** 64ths of a pixel for each font unit. */
  readonly scale: number;
  /** Sparse, by code point. */
  readonly #glyphs: Glyph[] = [];

  constructor(
    readonly typeface: Typeface,
    readonly size: number,
    readonly style: Style,
  ) {
    const { info } = typeface.face;
    this.scale = typeface.face.scaleAt(size);
    const pixels = (units: number): number => (Math.sign(units) * Math.round(Math.abs(units) * this.scale)) / 64;
    this.ascent = Math.ceil(pixels(info.ascender));
    this.descent = Math.ceil(pixels(info.descender)) | 0;
    this.height = Math.ceil(pixels(info.ascender - info.descender));
    this.lineSize = Math.ceil(pixels(info.height));
    this.underlineTop = -1 - Math.floor(pixels(info.underline_position));
    this.underlineHeight = Math.max(1, Math.floor(pixels(info.underline_thickness)));
  }

  /** The glyph of a code point. One that the font lacks gives the font's own sign for that, often a box. */
  glyph(call: string, code: number): Glyph {
    return this.#glyphs[code] ?? this.#render(call, code);
  }

  #render(call: string, code: number): Glyph {
    const slot = this.typeface.face.glyph(code, this.size, this.style.antialias);
    if (!slot) {
      const name = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
      throw new PygameError(`${call}: the glyph of ${name} in ${this.typeface.name} is corrupt`);
    }
    const glyph = styledGlyph(slot, this.style, this.size, this.height);
    if (cachedBytes > maxCachedBytes) {
      for (const cache of caches) cache.length = 0;
      caches.clear();
      cachedBytes = 0;
    }
    cachedBytes += glyph.coverage.pitch * glyph.coverage.height + glyphOverheadBytes;
    this.#glyphs[code] = glyph;
    caches.add(this.#glyphs);
    return glyph;
  }
}

/** Sizes are whole numbers with a limit, which bounds these. */
const strikes = new WeakMap<Typeface, Map<number, Strike>>();

export function strikeOf(typeface: Typeface, size: number, style: Style): Strike {
  const known = strikes.get(typeface) ?? new Map<number, Strike>();
  const key = size * 8 + (style.bold ? 4 : 0) + (style.italic ? 2 : 0) + (style.antialias ? 1 : 0);
  const strike = known.get(key) ?? new Strike(typeface, size, style);
  strikes.set(typeface, known.set(key, strike));
  return strike;
}
