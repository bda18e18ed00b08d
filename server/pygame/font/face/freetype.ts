// Starts FreeType from the WebAssembly build in freetype-wasm. It reaches into that package, whose version is pinned.
//
// Every font file gets an instance of its own. The package keys fonts by family name and cannot grow its memory, so in
// a shared instance two files could collide and a large one would not fit. An instance is also plain garbage once it
// is dropped, which matters because a blocking game loop never runs finalizers.
//
// The package moves bytes in and out with generic calls for each one, at a quarter of a second a megabyte, and hides
// every address. `quickBytes` and `withAddresses` mend that.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { compileFunction } from "node:vm";

/** What every module that Emscripten built has, and the table into which its function pointers point. */
export interface Runtime {
  readonly HEAPU8: Uint8Array;
  readonly HEAP16: Int16Array;
  readonly HEAP32: Int32Array;
  functions: WebAssembly.Table;
  _malloc(bytes: number): number;
}

type Imports = Record<string, (...values: number[]) => unknown>;

const wasmPageBytes = 0x10000;

/** Bytes of memory beside the font's own: enough for one glyph of the largest size. Pages never used cost nothing. */
const workingBytes = 64 * 2 ** 20;

/** The package's `exports` field hides its files from every resolver. */
function packageFile(name: string): Buffer {
  const folders = createRequire(import.meta.url).resolve.paths("freetype-wasm") ?? [];
  const path = folders.map((folder) => join(folder, "freetype-wasm/dist", name)).find(existsSync);
  if (!path) throw new Error("the npm package freetype-wasm is not installed");
  return readFileSync(path);
}

let glue: ((settings: object) => void) | undefined;
let compiled: { pages: number; module: WebAssembly.Module } | undefined;

/** The JavaScript half. It is kept from seeing `process`, where it would install handlers for uncaught errors. */
function loadGlue(): (settings: object) => void {
  const source = packageFile("freetype.js").toString();
  const body = source.replaceAll("import.meta.url", '"file:///"').replace("export default", "return");
  return compileFunction(body, ["process"])();
}

/** How much a WebAssembly function runs before V8 optimizes it, in Node 20. */
const usualTieringBudget = 1_800_000;

/** Optimizing the interpreter of hints takes 50 ms and 10 MB. A few glyphs would set that off, though they are cached. */
function compilePatiently(binary: Buffer): WebAssembly.Module {
  setFlagsFromString(`--wasm-tiering-budget=${200 * usualTieringBudget}`);
  try {
    return new WebAssembly.Module(binary);
  } finally {
    setFlagsFromString(`--wasm-tiering-budget=${usualTieringBudget}`);
  }
}

/** The module, with its fixed memory of 256 pages changed to a size that holds the font, unpacked. */
function moduleFor(fontBytes: number): WebAssembly.Module {
  const pages = Math.min(0x3fff, (Math.round((4 * fontBytes) / workingBytes + 1) * workingBytes) / wasmPageBytes);
  if (compiled?.pages !== pages) {
    const binary = packageFile("freetype.wasm");
    const limits = binary.indexOf("0506010180028002", "hex") + 4;
    const leb128 = [0x80 | (pages & 0x7f), pages >> 7];
    binary.set([...leb128, ...leb128], limits);
    compiled = { pages, module: compilePatiently(binary) };
  }
  return compiled.module;
}

/** Bytes. More than any gap in a new instance's heap, so that a vector of them comes to lie at its top. */
const paddingLength = 1021;

/**
 * Stands in for a font, if that may have padding at its end, in the call of `LoadFontFromBytes`. The font is copied to
 * the top of the heap, and the call reads the padding into a C++ vector right behind it. Before the last item, the
 * vector's three pointers (start, end, limit) are found on the stack, and its start is moved back to take in the font.
 */
export function quickBytes(runtime: Runtime, font: Uint8Array): ArrayLike<number> {
  const { HEAP32, HEAPU8 } = runtime;
  if (font.length <= paddingLength) return font;
  const copy = runtime._malloc(font.length);
  HEAPU8.set(font, copy);
  const isVector = (at: number): boolean =>
    HEAP32[at] > copy && HEAP32[at + 1] === HEAP32[at] + paddingLength - 1 && HEAP32[at + 2] === HEAP32[at + 1] + 1;
  return Object.defineProperty(new Array<number>(paddingLength).fill(0), paddingLength - 1, {
    get() {
      let at = copy >> 2;
      while (at > 0 && !isVector(at)) at--;
      if (at === 0) throw new Error("freetype-wasm is not the version that blitcast needs");
      HEAP32[at] = copy;
      return 0;
    },
  });
}

/** Fields that are made to give an address, each with that address's place in the C structure. */
const addressFields = new Map([
  ["imagedata", 12], // A bitmap's pixels, which the package would convert for a browser.
  ["style_flags", 84], // A face's glyph slot, from which structs.ts reaches everything else.
]);

/** Binds each of `addressFields` like the whole number that comes just before it, but at another place. */
function withAddresses(imports: Imports, runtime: Runtime): Imports {
  const { b: bindField } = imports;
  let previous: number[] = [];
  return {
    ...imports,
    b(...binding) {
      const [, name] = binding;
      const place = addressFields.get(stringAt(runtime, name));
      if (place !== undefined) {
        const offset = runtime._malloc(4);
        runtime.HEAP32[offset >> 2] = place;
        return bindField(...previous.with(1, name).with(5, offset));
      }
      previous = binding;
      return bindField(...binding);
    },
  };
}

/** The C string at an address, or "" for a null pointer. */
export function stringAt({ HEAPU8 }: Runtime, address: number): string {
  return address ? String.fromCharCode(...HEAPU8.subarray(address, HEAPU8.indexOf(0, address))) : "";
}

/** A new instance, with room for one font. */
export function startFreeType(font: Uint8Array): Runtime {
  const module = moduleFor(font.length);
  const settings = {
    printErr() {},
    instantiateWasm(imports: { a: Imports }, receive: (instance: WebAssembly.Instance) => void): unknown {
      const instance = new WebAssembly.Instance(module, {
        a: withAddresses(imports.a, runtime),
      });
      runtime.functions = instance.exports.da as WebAssembly.Table;
      receive(instance);
      return instance.exports;
    },
  };
  // The glue turns the settings into the library, and with this `instantiateWasm` it is done when it returns.
  const runtime = settings as unknown as Runtime;
  glue ??= loadGlue();
  glue(settings);
  return runtime;
}
