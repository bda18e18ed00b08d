// FreeType's C structures, read in its memory. The package wraps only a few calls, and gives neither outlines nor a way
// to render one; but the structures are public, and lead to both. The numbers are offsets with 32-bit pointers.
import { type Runtime, stringAt } from "./freetype.js";
import type { Outline } from "./outline.js";

/** A size for which a font has bitmaps. `width` and `height` are in pixels, and the others in 64ths. */
export interface FixedSize {
  readonly width: number;
  readonly height: number;
  readonly points: number;
  readonly xPpem: number;
  readonly yPpem: number;
}

export interface Charmap {
  readonly address: number;
  readonly platform: number;
  readonly encoding: number;
}

/** Lengths are in font units. */
export interface FaceInfo {
  readonly family: string;
  readonly style: string;
  readonly scalable: boolean;
  readonly fixedWidth: boolean;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly em: number;
  readonly ascender: number;
  readonly descender: number;
  readonly height: number;
  readonly underlinePosition: number;
  readonly underlineThickness: number;
  readonly fixedSizes: readonly FixedSize[];
}

/** Lengths are in 64ths of a pixel, and the scales lead there from font units. */
export interface SizeMetrics {
  readonly xPpem: number;
  readonly yPpem: number;
  readonly xScale: number;
  readonly yScale: number;
  readonly ascender: number;
  readonly descender: number;
  readonly height: number;
  readonly maxAdvance: number;
}

/** In 64ths of a pixel. The bearings lead from the pen to the top left corner. */
export interface GlyphMetrics {
  readonly width: number;
  readonly height: number;
  readonly bearingX: number;
  readonly bearingY: number;
  readonly advance: number;
  readonly verticalBearingX: number;
  readonly verticalBearingY: number;
  readonly verticalAdvance: number;
}

export interface SlotBitmap {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** For each pixel: 1, 2, 4, 8, or 32 for colour. */
  readonly bits: number;
  row(y: number): Uint8Array;
}

const FaceField = { charmap: 92, size: 88, stream: 104 } as const;
const outlineFormat = 0x6f75746c;
const bitsOfPixelMode = [8, 1, 8, 2, 4, 8, 8, 32];

const listOf = <Item>(length: number, item: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => item(index));

/** A face, with its current size and the glyph that was loaded last. */
export class FaceStructs {
  readonly #runtime: Runtime;
  readonly #slot: number;
  readonly #face: number;

  constructor(runtime: Runtime, slot: number) {
    this.#runtime = runtime;
    this.#slot = slot;
    this.#face = this.#long(slot + 4);
  }

  #long(address: number): number {
    return this.#runtime.HEAP32[address >> 2];
  }

  #longs(address: number, count: number): Int32Array {
    return this.#runtime.HEAP32.subarray(address >> 2, (address >> 2) + count);
  }

  #shorts(address: number, count: number): Int16Array {
    return this.#runtime.HEAP16.subarray(address >> 1, (address >> 1) + count);
  }

  /** Calls the function to which the field at `address` points. */
  #call(address: number, ...values: number[]): number {
    return this.#runtime.functions.get(this.#long(address))(...values);
  }

  info(): FaceInfo {
    const [flags, styleFlags, , family, style, sizeCount, sizes] = this.#longs(this.#face + 8, 7);
    const [em, ascender, descender, height, , , underlinePosition, underlineThickness] = this.#shorts(
      this.#face + 68,
      8,
    );
    return {
      family: stringAt(this.#runtime, family),
      style: stringAt(this.#runtime, style),
      scalable: (flags & 1) !== 0,
      fixedWidth: (flags & 4) !== 0,
      bold: (styleFlags & 2) !== 0,
      italic: (styleFlags & 1) !== 0,
      em: em & 0xffff,
      ascender,
      descender,
      height,
      underlinePosition,
      underlineThickness,
      fixedSizes: listOf(sizeCount, (index) => {
        const [height, width] = this.#shorts(sizes + 16 * index, 2);
        const [points, xPpem, yPpem] = this.#longs(sizes + 16 * index + 4, 3);
        return { width, height, points, xPpem, yPpem };
      }),
    };
  }

  /** The font as FreeType reads it, which for a WOFF is the unpacked one. */
  contents(): Buffer {
    const [base, length] = this.#longs(this.#long(this.#face + FaceField.stream), 2);
    return Buffer.from(this.#runtime.HEAPU8.buffer, base, base ? length : 0);
  }

  charmaps(): Charmap[] {
    const [count, list] = this.#longs(this.#face + 36, 2);
    return Array.from(this.#longs(list, count), (address) => {
      const [platform, encoding] = this.#shorts(address + 8, 2);
      return { address, platform, encoding };
    });
  }

  /** The map that FreeType chose on opening the font. */
  chosenCharmap(): Charmap | undefined {
    return this.charmaps().find(({ address }) => address === this.#long(this.#face + FaceField.charmap));
  }

  /** Without a map, FreeType takes a character's code for a glyph's index. Its hinter may choose one again. */
  dropCharmap(): void {
    this.#longs(this.#face + FaceField.charmap, 1).fill(0);
  }

  glyphIndex({ address }: Charmap, code: number): number {
    const index = this.#call(this.#long(address + 12) + 12, address, code) >>> 0;
    return index < this.#long(this.#face + 16) ? index : 0;
  }

  sizeMetrics(): SizeMetrics {
    const size = this.#long(this.#face + FaceField.size);
    const [xPpem, yPpem] = this.#shorts(size + 12, 2);
    const [xScale, yScale, ascender, descender, height, maxAdvance] = this.#longs(size + 16, 6);
    return {
      xPpem,
      yPpem,
      xScale: xScale / 0x10000,
      yScale: yScale / 0x10000,
      ascender,
      descender,
      height,
      maxAdvance,
    };
  }

  glyphMetrics(): GlyphMetrics {
    const [width, height, bearingX, bearingY, advance, ...vertical] = this.#longs(this.#slot + 24, 8);
    const [verticalBearingX, verticalBearingY, verticalAdvance] = vertical;
    return { width, height, bearingX, bearingY, advance, verticalBearingX, verticalBearingY, verticalAdvance };
  }

  /** A view of the glyph's outline, unless it is a bitmap. */
  outline(): Outline | undefined {
    if (this.#long(this.#slot + 72) !== outlineFormat) return undefined;
    const [contours, count] = this.#shorts(this.#slot + 108, 2);
    const [points, , ends] = this.#longs(this.#slot + 112, 3);
    return { points: this.#longs(points, 2 * count), ends: this.#shorts(ends, contours) };
  }

  /** Turns the glyph's outline into a bitmap, and tells whether that worked. */
  render(antialias: boolean): boolean {
    const library = this.#long(this.#slot);
    const renderer = this.#longs(library + 20, this.#long(library + 16)).find((module) => {
      return stringAt(this.#runtime, this.#long(this.#long(module) + 8)) === (antialias ? "smooth" : "raster1");
    }) as number;
    return this.#call(this.#long(renderer) + 40, renderer, this.#slot, antialias ? 0 : 2, 0) === 0;
  }

  bitmap(): SlotBitmap {
    const { HEAPU8 } = this.#runtime;
    const [height, width, pitch, pixels, , , left, top] = this.#longs(this.#slot + 76, 8);
    const bits = bitsOfPixelMode[HEAPU8[this.#slot + 94]];
    return { left, top, width, height, bits, row: (y) => HEAPU8.subarray(pixels + y * pitch) };
  }
}
