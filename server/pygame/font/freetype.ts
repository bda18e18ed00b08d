// Starts FreeType from the WebAssembly build in freetype-wasm. It reaches into that package, whose version is pinned.
//
// Every font file gets an instance of its own. The package keys fonts by family name and cannot grow its memory, so in
// a shared instance two files could collide and a large one would not fit. An instance is also plain garbage once it
// is dropped, which matters because a blocking game loop never runs finalizers.
//
// The package moves bytes in and out with generic calls for each one, at a quarter of a second a megabyte. Two wrappers
// around the module's imports cut that short.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";

/** What every module that Emscripten built has. */
export interface Runtime {
  readonly HEAPU8: Uint8Array;
  readonly HEAP32: Int32Array;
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

/** Answers the calls that fetch each byte of the font. The last byte takes the usual way, which ends the shortcut. */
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

/** Makes a bitmap's `imagedata` the address of its pixels, by binding it like the `pitch` that comes just before it. */
function withBitmapAddress(imports: Imports, runtime: Runtime): Imports {
  const { b: bindField } = imports;
  const bufferOffset = 12;
  let previous: number[] = [];
  return {
    ...imports,
    b(...binding) {
      const [, name] = binding;
      if (String.fromCharCode(...runtime.HEAPU8.subarray(name, name + 10)) === "imagedata\0") {
        const offset = runtime._malloc(4);
        runtime.HEAP32[offset >> 2] = bufferOffset;
        return bindField(...previous.with(1, name).with(5, offset));
      }
      previous = binding;
      return bindField(...binding);
    },
  };
}

/** A new instance, whose first call must be `LoadFontFromBytes(font)`. */
export function startFreeType(font: Uint8Array): Runtime {
  const module = moduleFor(font.length);
  const settings = {
    printErr() {},
    instantiateWasm(imports: { a: Imports }, receive: (instance: WebAssembly.Instance) => void): unknown {
      const instance = new WebAssembly.Instance(module, {
        a: withBitmapAddress(withQuickCopy(imports.a, font), runtime),
      });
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
