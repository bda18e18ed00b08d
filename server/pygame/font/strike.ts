// A strike is a typeface at one size and in one style, as `font.Font` sees it: its metrics and its glyphs.
import { dialect } from "../dialect.js";
import { PygameError } from "../error.js";
import type { Size } from "./face/face.js";
import { smeared } from "./face/ink.js";
import { nearest, type Outline, slope, transform } from "./face/outline.js";
import type { GlyphMetrics } from "./face/structs.js";
import { corruptGlyph, type Glyph, keep, stored } from "./glyph.js";
import type { Scaled } from "./shaping/shaper.js";
import type { Typeface } from "./typeface.js";

export interface Style {
  readonly bold: boolean;
  readonly italic: boolean;
  readonly antialias: boolean;
  readonly layers: boolean;
}

/** The box is in pixels from the pen, with y upwards. It is the same with and without antialiasing. */
export interface StyledGlyph extends Glyph {
  readonly minX: number;
  readonly maxX: number;
  readonly minY: number;
  readonly maxY: number;
  /** Without what the style adds. */
  readonly metrics: GlyphMetrics;
}

const lean = (outline: Outline): void => transform(outline, 1, slope, 0, 1);

/** A font that has only bitmaps cannot be scaled, and takes the size for the number of one of its own. */
function sizeOf({ face: { info } }: Typeface, size: number): Size {
  if (info.scalable) return { x: 64 * size, y: 64 * size, resolution: 72 };
  const { xPpem, yPpem } = info.fixedSizes[Math.min(size, info.fixedSizes.length - 1)];
  return { x: xPpem, y: yPpem, resolution: 72 };
}

/** All lengths are in pixels, except `scale` and `em`. */
export class Strike implements Scaled {
  readonly ascent: number;
  readonly descent: number;
  readonly height: number;
  readonly lineSize: number;
  /** Down from the baseline. */
  readonly underlineTop: number;
  readonly underlineHeight: number;
  /** How much wider bold makes each glyph. */
  readonly boldExtra: number;
  /** 64ths of a pixel for each font unit. */
  readonly scale: number;
  readonly em: readonly [number, number];
  readonly #size: Size;
  readonly #glyphs: StyledGlyph[] = [];

  constructor(
    call: string,
    readonly typeface: Typeface,
    size: number,
    readonly style: Style,
  ) {
    const { info } = typeface.face;
    this.#size = sizeOf(typeface, size);
    const metrics = typeface.face.metricsAt(this.#size);
    if (!metrics) throw new PygameError(`${call}: ${typeface.name} cannot be drawn at size ${size}`);
    this.scale = metrics.yScale;
    this.em = [Math.round(metrics.xScale * info.em), Math.round(metrics.yScale * info.em)];
    const { ascender, descender, height } = info.scalable ? info : metrics;
    const pixels = (length: number): number => (info.scalable ? nearest(length * this.scale) : length) / 64;
    this.ascent = Math.ceil(pixels(ascender));
    this.descent = Math.ceil(pixels(descender)) | 0;
    this.height = Math.ceil(pixels(ascender - descender));
    this.lineSize = Math.ceil(pixels(height));
    this.underlineTop =
      -1 - (info.scalable ? Math.floor(pixels(info.underlinePosition)) : Math.trunc(this.descent / 2));
    this.underlineHeight = info.scalable ? Math.max(1, Math.floor(pixels(info.underlineThickness))) : 1;
    this.boldExtra = style.bold ? Math.floor(metrics.yPpem / 10) : 0;
  }

  glyph(index: number): StyledGlyph {
    return this.#glyphs[index] ?? keep(this.#glyphs, index, this.#render(index));
  }

  metricsOf(index: number): GlyphMetrics {
    return this.glyph(index).metrics;
  }

  advanceOf(index: number): number {
    return this.metricsOf(index).advance + (dialect.boldMovesLetters ? 64 * this.boldExtra : 0);
  }

  #render(index: number): StyledGlyph {
    const { typeface, boldExtra } = this;
    const { antialias, italic, layers } = this.style;
    const rendering = { antialias, bitmaps: dialect.embeddedBitmaps, layers, reshape: italic ? lean : undefined };
    const rendered = typeface.face.glyph(index, this.#size, rendering);
    if (!rendered) throw corruptGlyph("Font", typeface, index);
    const { metrics, ink, outlined } = rendered;
    const thickens = boldExtra > 0 && ink.coverage.length > 0 && !ink.colors;
    const [minX, maxY] = [metrics.bearingX >> 6, metrics.bearingY >> 6];
    return {
      ...stored(thickens ? smeared(ink, boldExtra, antialias ? 255 : 1) : ink),
      minX,
      maxX:
        ((metrics.bearingX + metrics.width + 63) >> 6) +
        boldExtra +
        (italic && outlined ? Math.floor(this.height * slope) : 0),
      minY: (metrics.bearingY - metrics.height) >> 6,
      maxY,
      metrics,
    };
  }
}

/** Sizes are whole numbers with a limit, which bounds these. */
const strikes = new WeakMap<Typeface, Map<number, Strike>>();

export function strikeOf(call: string, typeface: Typeface, size: number, style: Style): Strike {
  const { bold, italic, antialias, layers } = style;
  const key = size * 16 + (layers ? 8 : 0) + (bold ? 4 : 0) + (italic ? 2 : 0) + (antialias ? 1 : 0);
  let strike = strikes.get(typeface)?.get(key);
  if (!strike) {
    strike = new Strike(call, typeface, size, style);
    strikes.set(typeface, (strikes.get(typeface) ?? new Map<number, Strike>()).set(key, strike));
  }
  return strike;
}
