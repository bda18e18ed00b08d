// A typeface at one size, style and angle, as `freetype.Font` sees it.
import { PygameError } from "../error.js";
import type { Size } from "../font/face/face.js";
import type { Ink } from "../font/face/ink.js";
import { embolden, extentOf, nearest, type Outline, transform } from "../font/face/outline.js";
import type { SizeMetrics } from "../font/face/structs.js";
import { maxSize } from "../font/font.js";
import { corruptGlyph, type Glyph, keep, stored } from "../font/glyph.js";
import type { Typeface } from "../font/typeface.js";
import { STYLE_OBLIQUE, STYLE_STRONG, STYLE_WIDE } from "./styles.js";

/** All that decides how a glyph looks. */
export interface Look {
  readonly size: Size;
  readonly style: number;
  /** Degrees anticlockwise, from 0 to 359. */
  readonly rotation: number;
  readonly strength: number;
  readonly antialias: boolean;
  readonly bitmaps: boolean;
}

/** In 64ths of a pixel, with y downwards. */
export type Step = readonly [x: number, y: number];

/** The way from the pen to a glyph's top left pixel, and to the next glyph's pen. */
interface Course {
  readonly corner: Step;
  readonly advance: Step;
}

export interface TurnedGlyph extends Glyph {
  readonly horizontal: Course;
  readonly vertical: Course;
}

/** Pixels to the right for each pixel of height. */
const obliqueSlope = 0x3851 / 0x10000;

/** Adds to each pixel the `extra` ones to its left. */
function widened(ink: Ink, extra: number): Ink {
  const width = ink.width + extra;
  const coverage = new Uint8Array(width * ink.height);
  for (let y = 0; y < ink.height; y++) {
    const row = ink.coverage.subarray(y * ink.width, (y + 1) * ink.width);
    for (let x = 0, sum = 0; x < width; x++) {
      sum += (row[x] ?? 0) - (row[x - extra - 1] ?? 0);
      coverage[y * width + x] = Math.min(255, sum);
    }
  }
  return { ...ink, width, coverage };
}

export class Strike {
  readonly metrics: SizeMetrics;
  readonly #cosine: number;
  readonly #sine: number;
  readonly #glyphs: TurnedGlyph[] = [];

  constructor(
    call: string,
    readonly typeface: Typeface,
    readonly look: Look,
  ) {
    const { x, y, resolution } = look.size;
    const pixels = (Math.max(x, y) * resolution) / (64 * 72);
    if (pixels > maxSize) throw new PygameError(`${call}: the size must be at most ${maxSize} pixels, got ${pixels}`);
    const metrics = typeface.face.metricsAt(look.size);
    if (!metrics) throw new PygameError(`${call}: ${typeface.name} cannot be drawn at size ${x / 64}`);
    this.metrics = metrics;
    const angle = (look.rotation * Math.PI) / 180;
    [this.#cosine, this.#sine] = [Math.cos(angle), Math.sin(angle)];
  }

  has({ size, style, rotation, strength, antialias, bitmaps }: Look): boolean {
    const own = this.look;
    const sameSize = size.x === own.size.x && size.y === own.size.y && size.resolution === own.size.resolution;
    return (
      sameSize &&
      style === own.style &&
      rotation === own.rotation &&
      strength === own.strength &&
      antialias === own.antialias &&
      bitmaps === own.bitmaps
    );
  }

  /** A step along the text, as it lies on the surface. */
  turned(x: number, y: number): Step {
    return [nearest(x * this.#cosine + y * this.#sine), nearest(y * this.#cosine - x * this.#sine)];
  }

  glyph(index: number): TurnedGlyph {
    return this.#glyphs[index] ?? keep(this.#glyphs, index, this.#render(index));
  }

  #render(index: number): TurnedGlyph {
    const { size, style, rotation, strength, antialias } = this.look;
    const thickening = Math.ceil((Math.trunc(strength * 0x10000) * this.metrics.xPpem) / 1024);
    let [wider, taller] = [0, 0];
    const reshape = (outline: Outline): void => {
      if (style & STYLE_STRONG) {
        const before = extentOf(outline);
        embolden(outline, thickening);
        [wider, taller] = extentOf(outline).map((extent, axis) => extent - before[axis]);
      }
      const slope = style & STYLE_OBLIQUE ? obliqueSlope : 0;
      const [cosine, sine] = [this.#cosine, this.#sine];
      transform(outline, cosine, cosine * slope - sine, sine, sine * slope + cosine);
    };
    const bitmaps = this.look.bitmaps && rotation === 0 && !(style & (STYLE_STRONG | STYLE_OBLIQUE));
    const rendered = this.typeface.face.glyph(index, size, { antialias, bitmaps, layers: false, reshape });
    if (!rendered) throw corruptGlyph("freetype.Font", this.typeface, index);

    // Sharp and smooth glyphs are drawn alike, so both go up to 255.
    let ink: Ink = { ...rendered.ink, colors: undefined };
    if (!antialias) ink = { ...ink, coverage: ink.coverage.map((level) => 255 * level) };
    if (style & STYLE_WIDE) {
      const extra = Math.round(thickening / 64);
      wider += ink.width > 0 ? 64 * extra : thickening;
      if (ink.width > 0) ink = widened(ink, extra);
    }

    const { bearingX, bearingY, advance, verticalBearingX, verticalBearingY, verticalAdvance } = rendered.metrics;
    const corner: Step = [64 * ink.left, -64 * ink.top];
    // In a column the pen runs down the middle of the glyphs.
    const hanging: Step = [verticalBearingX - Math.trunc(wider / 2), verticalBearingY];
    const [toPenX, toPenY] = this.turned(bearingX - hanging[0], -bearingY - hanging[1]);
    return {
      ...stored(ink),
      horizontal: { corner, advance: this.turned(advance + wider, 0) },
      vertical: {
        corner: rotation === 0 ? hanging : [corner[0] - toPenX, corner[1] - toPenY],
        advance: this.turned(0, verticalAdvance + taller),
      },
    };
  }
}

/** Strikes that are kept for each typeface: enough for text that spins. Then all are dropped. */
const maxStrikes = 1024;
const strikes = new WeakMap<Typeface, Map<string, Strike>>();

export function strikeOf(call: string, typeface: Typeface, look: Look): Strike {
  const { size, style, rotation, strength, antialias, bitmaps } = look;
  const key = `${size.x} ${size.y} ${size.resolution} ${style} ${rotation} ${strength} ${antialias} ${bitmaps}`;
  const known = strikes.get(typeface) ?? new Map<string, Strike>();
  const strike = known.get(key) ?? new Strike(call, typeface, look);
  if (known.size >= maxStrikes) known.clear();
  strikes.set(typeface, known.set(key, strike));
  return strike;
}
