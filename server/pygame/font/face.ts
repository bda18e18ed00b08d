// One face of a font, as FreeType scales, hints and renders it.
import { unpackBits } from "../image/formats/picture.js";
import { type Runtime, startFreeType } from "./freetype.js";

/** In font units. */
export interface FaceInfo {
  readonly ascender: number;
  readonly descender: number;
  readonly height: number;
  readonly underline_position: number;
  readonly underline_thickness: number;
  readonly face_flags: number;
  readonly family_name: string;
  readonly style_name: string;
}

/** Lengths are in 64ths of a pixel, except those of the bitmap. */
interface GlyphSlot {
  readonly glyph_index: number;
  readonly metrics: Record<"width" | "height" | "horiBearingX" | "horiBearingY" | "horiAdvance", number>;
  readonly bitmap_left: number;
  readonly bitmap_top: number;
  /** `imagedata` is the address of the rows, which the next glyph overwrites. */
  readonly bitmap: Record<"width" | "rows" | "pitch" | "imagedata", number>;
}

export interface RenderedGlyph extends GlyphSlot {
  /** Row by row: from 0 to 255 with antialiasing, and 0 or 1 without. */
  readonly coverage: Uint8Array;
}

interface Library extends Runtime {
  LoadFontFromBytes(bytes: Uint8Array): FaceInfo[];
  SetFont(family: string, style: string): unknown;
  SetCharSize(width: number, height: number, xDpi: number, yDpi: number): { y_scale: number } | null;
  LoadGlyphs(codes: number[], flags: number): Map<number, GlyphSlot>;
  GetKerning(left: number, right: number, mode: number): { x: number };
}

const FT_FACE_FLAG_SCALABLE = 1;
const FT_LOAD_RENDER = 4;
const FT_LOAD_NO_BITMAP = 8;
const FT_LOAD_MONOCHROME = 0x1000;
const FT_KERNING_UNSCALED = 2;

/** The first face of a font file. */
export class Face {
  readonly info: FaceInfo;
  readonly #library: Library;
  #size = 0;
  #scale = 0;

  constructor(bytes: Uint8Array) {
    this.#library = startFreeType(bytes) as Library;
    const [info] = this.#library.LoadFontFromBytes(bytes);
    if (!info) throw new Error("it is not a font, or it is corrupt");
    if (!(info.face_flags & FT_FACE_FLAG_SCALABLE)) throw new Error("it is a bitmap font, and only outlines are drawn");
    this.#library.SetFont(info.family_name, info.style_name);
    this.info = info;
  }

  /** The factor from font units to 64ths of a pixel, at a size in pixels to the em. */
  scaleAt(size: number): number {
    if (size !== this.#size) {
      const metrics = this.#library.SetCharSize(0, size * 64, 0, 0);
      if (!metrics) throw new Error(`it cannot be drawn at size ${size}`);
      [this.#size, this.#scale] = [size, metrics.y_scale / 0x10000];
    }
    return this.#scale;
  }

  /** The hinted and rendered glyph of a code point. Undefined if its outline is corrupt. */
  glyph(code: number, size: number, antialias: boolean): RenderedGlyph | undefined {
    this.scaleAt(size);
    const flags = FT_LOAD_RENDER | FT_LOAD_NO_BITMAP | (antialias ? 0 : FT_LOAD_MONOCHROME);
    let slot: GlyphSlot | undefined;
    try {
      slot = this.#library.LoadGlyphs([code], flags).get(code);
    } catch {
      // The library aborts on an outline too large for its memory.
    }
    if (!slot) return undefined;
    const { width, rows, pitch, imagedata } = slot.bitmap;
    const coverage = new Uint8Array(width * rows);
    for (let y = 0; y < rows; y++) {
      const row = this.#library.HEAPU8.subarray(imagedata + y * pitch);
      unpackBits(row, antialias ? 8 : 1, coverage.subarray(y * width, (y + 1) * width));
    }
    return { ...slot, coverage };
  }

  /** What the old `kern` table has for a pair of glyph indices, in font units. */
  kerning(left: number, right: number): number {
    return this.#library.GetKerning(left, right, FT_KERNING_UNSCALED).x;
  }
}
