// One face of a font, as FreeType scales, hints and renders it.
import { singleFont } from "./collection.js";
import { quickBytes, type Runtime, startFreeType } from "./freetype.js";
import { inkOf, type RenderedGlyph } from "./ink.js";
import type { Outline } from "./outline.js";
import { pictureGlyph } from "./pictures.js";
import { readTables } from "./sfnt.js";
import { type Charmap, type FaceInfo, FaceStructs, type SizeMetrics } from "./structs.js";

interface Library extends Runtime {
  /** `style_flags` is the address of the face's glyph slot (see freetype.ts). */
  LoadFontFromBytes(bytes: ArrayLike<number>): { family_name: string; style_name: string; style_flags: number }[];
  SetFont(family: string, style: string): unknown;
  SetCharSize(width: number, height: number, xDpi: number, yDpi: number): object | null;
  LoadGlyphs(indices: number[], flags: number): Map<number, unknown>;
  GetKerning(left: number, right: number, mode: number): { x: number };
}

/** The em's width and height in 64ths of a point, and the pixels to an inch. */
export interface Size {
  readonly x: number;
  readonly y: number;
  readonly resolution: number;
}

export interface Rendering {
  readonly antialias: boolean;
  /** Whether a font with outlines may use the bitmaps that it has for some sizes. */
  readonly bitmaps: boolean;
  /** Whether a glyph made of coloured layers gets them. */
  readonly layers: boolean;
  /** Changes the outline, after hinting. */
  readonly reshape?: (outline: Outline) => void;
}

const Load = { render: 4, noBitmap: 8, color: 1 << 20 } as const;
const unfittedKerning = 1;

const isFullUnicode = ({ platform, encoding }: Charmap): boolean => platform === 3 && encoding === 10;
const isSymbol = ({ platform, encoding }: Charmap): boolean => platform === 3 && encoding === 0;
const isLikeUnicode = (map: Charmap): boolean =>
  map.platform === 0
    ? map.encoding !== 5
    : isSymbol(map) || (map.platform >= 2 && map.platform <= 3 && map.encoding === 1);

export class Face {
  readonly info: FaceInfo;
  /** The font, unpacked. It and its tables are views of FreeType's memory. */
  readonly contents: Buffer;
  readonly tables: ReadonlyMap<string, Buffer>;
  readonly #library: Library;
  readonly #structs: FaceStructs;
  /** FreeType's own choice: the best Unicode map, be it one made from the glyphs' names. */
  readonly #unicodeMap: Charmap | undefined;
  /** The choice of `font.Font`, which prefers the first in the file, and takes a Symbol map too. */
  readonly #firstMap: Charmap | undefined;
  #size: Size | undefined;

  constructor(file: Buffer, index: number) {
    const bytes = singleFont(file, index);
    // This also refuses tables that are cut off, which FreeType would quietly leave out.
    const hasDirectory = readTables(bytes).size > 0;
    this.#library = startFreeType(bytes) as Library;
    const face = this.#library.LoadFontFromBytes(hasDirectory ? quickBytes(this.#library, bytes) : bytes).at(-1);
    if (!face) throw new Error("it is not a font, or it is corrupt");
    this.#library.SetFont(face.family_name, face.style_name);
    this.#structs = new FaceStructs(this.#library, face.style_flags);
    this.info = this.#structs.info();
    if (!this.info.scalable && this.info.fixedSizes.length === 0)
      throw new Error("it has neither outlines nor bitmaps");
    this.contents = this.#structs.contents();
    this.tables = readTables(this.contents);
    const maps = this.#structs.charmaps();
    this.#unicodeMap = this.#structs.chosenCharmap();
    this.#firstMap = maps.find(isFullUnicode) ?? maps.find(isLikeUnicode) ?? this.#unicodeMap;
  }

  /** The index of the glyph that the map of `font.Font` has under a code, or 0. */
  listedGlyphIndex(code: number): number {
    return this.#firstMap ? this.#structs.glyphIndex(this.#firstMap, code) : 0;
  }

  /** The index of the glyph that `font.Font` draws for a character. Symbol fonts keep theirs in a private area. */
  glyphIndex(code: number): number {
    const symbolic = code < 256 && this.#firstMap && isSymbol(this.#firstMap);
    return this.listedGlyphIndex(code) || (symbolic ? this.listedGlyphIndex(0xf000 + code) : 0);
  }

  /** The same for `freetype.Font`. */
  unicodeGlyphIndex(code: number): number {
    return this.#unicodeMap ? this.#structs.glyphIndex(this.#unicodeMap, code) : 0;
  }

  #use(size: Size): boolean {
    if (size === this.#size) return true;
    this.#size = this.#library.SetCharSize(size.x, size.y, size.resolution, size.resolution) ? size : undefined;
    return this.#size !== undefined;
  }

  /** Undefined if the font cannot be drawn at that size. */
  metricsAt(size: Size): SizeMetrics | undefined {
    return this.#use(size) ? this.#structs.sizeMetrics() : undefined;
  }

  /** The hinted and rendered glyph. Undefined if it is corrupt. */
  glyph(index: number, size: Size, rendering: Rendering): RenderedGlyph | undefined {
    this.#use(size);
    try {
      return this.#picture(index, rendering) ?? this.#render(index, rendering);
    } catch {
      // The library aborts on an outline too large for its memory.
      return undefined;
    }
  }

  #picture(index: number, { antialias, bitmaps }: Rendering): RenderedGlyph | undefined {
    if (this.info.fixedSizes.length === 0 || (this.info.scalable && !bitmaps)) return undefined;
    const { yPpem } = this.#structs.sizeMetrics();
    const strike = this.info.fixedSizes.findIndex((size) => size.yPpem === 64 * yPpem);
    return strike < 0 ? undefined : pictureGlyph(this.tables, strike, index, antialias);
  }

  #render(index: number, { antialias, bitmaps, layers, reshape }: Rendering): RenderedGlyph | undefined {
    const load = (flags: number): boolean => {
      this.#structs.dropCharmap();
      return this.#library.LoadGlyphs([index], flags | (bitmaps || !this.info.scalable ? 0 : Load.noBitmap)).has(index);
    };
    if (!(layers && load(Load.render | Load.color) && this.#structs.bitmap().bits === 32) && !load(0)) return undefined;
    const metrics = this.#structs.glyphMetrics();
    const outline = this.#structs.outline();
    if (outline) reshape?.(outline);
    if (outline && !this.#structs.render(antialias)) return undefined;
    return { metrics, ink: inkOf(this.#structs.bitmap(), antialias), outlined: outline !== undefined };
  }

  /** What FreeType itself finds between two glyphs, in 64ths of a pixel: only plain pairs of the old `kern` table. */
  kerning(left: number, right: number, size: Size): number {
    this.#use(size);
    return this.#library.GetKerning(left, right, unfittedKerning).x;
  }
}
