// FreeType, from the WebAssembly build in freetype-wasm. This file reaches into that package, so its version is pinned.
//
// Every font file gets an instance of its own. The package keys fonts by family name and cannot grow its memory, so in
// a shared instance two files could collide and a large one would not fit. An instance is also plain garbage once it
// is dropped, which matters because a blocking game loop never runs finalizers.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";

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
export interface GlyphSlot {
  readonly glyph_index: number;
  readonly metrics: Record<"width" | "height" | "horiBearingX" | "horiBearingY" | "horiAdvance", number>;
  readonly bitmap_left: number;
  readonly bitmap_top: number;
  /** The coverage is the alpha of the RGBA `data`. */
  readonly bitmap: { width: number; rows: number; imagedata: { data: Uint8ClampedArray } | null };
}

interface Library {
  LoadFontFromBytes(bytes: Uint8Array): FaceInfo[];
  SetFont(family: string, style: string): unknown;
  SetCharSize(width: number, height: number, xDpi: number, yDpi: number): { y_scale: number } | null;
  LoadGlyphs(codes: number[], flags: number): Map<number, GlyphSlot>;
  GetKerning(left: number, right: number, mode: number): { x: number };
}

type Imports = Record<string, (a: number, b: number, c: number) => unknown>;

const FT_FACE_FLAG_SCALABLE = 1;
const FT_LOAD_RENDER = 4;
const FT_LOAD_MONOCHROME = 0x1000;
const FT_KERNING_UNSCALED = 2;
const wasmPageBytes = 0x10000;

/** Bytes of memory beside the font's own: enough for one glyph of the largest size. Pages never used cost nothing. */
const workingBytes = 128 * 2 ** 20;

/** The package's `exports` field hides its files from every resolver. */
function packageFile(name: string): Buffer {
  const folders = createRequire(import.meta.url).resolve.paths("freetype-wasm") ?? [];
  const path = folders.map((folder) => join(folder, "freetype-wasm/dist", name)).find(existsSync);
  if (!path) throw new Error("the npm package freetype-wasm is not installed");
  return readFileSync(path);
}

let startLibrary: ((settings: object) => void) | undefined;
let compiled: { pages: number; module: WebAssembly.Module } | undefined;

/** The JavaScript half. It is kept from seeing `process`, where it would install handlers for uncaught errors. */
function loadGlue(): (settings: object) => void {
  const source = packageFile("freetype.js").toString();
  const body = source.replaceAll("import.meta.url", '"file:///"').replace("export default", "return");
  return compileFunction(body, ["process"])();
}

/** The module, with its fixed memory of 256 pages changed to a size that holds the font, unpacked. */
function moduleFor(fontBytes: number): WebAssembly.Module {
  const pages = Math.min(0x3fff, (Math.round((4 * fontBytes) / workingBytes + 1) * workingBytes) / wasmPageBytes);
  if (compiled?.pages !== pages) {
    const binary = packageFile("freetype.wasm");
    const limits = binary.indexOf("0506010180028002", "hex") + 4;
    const leb128 = [0x80 | (pages & 0x7f), pages >> 7];
    binary.set([...leb128, ...leb128], limits);
    compiled = { pages, module: new WebAssembly.Module(binary) };
  }
  return compiled.module;
}

/**
 * The library fetches a font through six generic calls for each byte, which takes a quarter of a second a megabyte.
 * These answer the same calls directly, up to the last byte, which takes the usual way and so ends the shortcut.
 */
function withQuickCopy(imports: Imports, bytes: Uint8Array): Imports {
  const { d: takeValue, v: getProperty, u: convert, t: runDestructors, c: release } = imports;
  let [index, quick] = [-1, false];
  return {
    ...imports,
    d(a, b, c) {
      quick = ++index < bytes.length - 1;
      return quick ? 0 : takeValue(a, b, c);
    },
    v: (a, b, c) => (quick ? 0 : getProperty(a, b, c)),
    u: (a, b, c) => (quick ? bytes[index] : convert(a, b, c)),
    t: (a, b, c) => quick || runDestructors(a, b, c),
    c: (a, b, c) => quick || release(a, b, c),
  };
}

/** The first face of a font file. */
export class Face {
  readonly info: FaceInfo;
  readonly #library: Library;
  #size = 0;
  #scale = 0;

  constructor(bytes: Uint8Array) {
    const settings = {
      printErr() {},
      instantiateWasm(imports: { a: Imports }, receive: (instance: WebAssembly.Instance) => void): unknown {
        const instance = new WebAssembly.Instance(module, { a: withQuickCopy(imports.a, bytes) });
        receive(instance);
        return instance.exports;
      },
    };
    const module = moduleFor(bytes.length);
    startLibrary ??= loadGlue();
    // With a synchronous `instantiateWasm`, the settings have become the library by the time that this returns.
    startLibrary(settings);
    this.#library = settings as unknown as Library;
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
  glyph(code: number, size: number, antialias: boolean): GlyphSlot | undefined {
    this.scaleAt(size);
    return this.#library.LoadGlyphs([code], FT_LOAD_RENDER | (antialias ? 0 : FT_LOAD_MONOCHROME)).get(code);
  }

  /** What the old `kern` table has for a pair of glyph indices, in font units. */
  kerning(left: number, right: number): number {
    return this.#library.GetKerning(left, right, FT_KERNING_UNSCALED).x;
  }
}
