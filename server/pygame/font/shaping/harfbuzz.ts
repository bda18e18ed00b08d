// Starts HarfBuzz from the WebAssembly build in harfbuzzjs, whose own loader needs promises, which a game never runs.
// Each font gets an instance of its own, which is plain garbage once it is dropped.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** The C functions that are used, by the names that HarfBuzz's manual gives them. */
type Name =
  | "__wasm_call_ctors"
  | "malloc"
  | "free"
  | "hb_blob_create"
  | "hb_face_create"
  | "hb_shape"
  | `hb_font_${"create" | "create_sub_font" | "set_funcs" | "set_scale"}`
  | `hb_font_funcs_${"create" | "set_nominal_glyph_func" | `set_glyph_${"h_advance" | "v_advance" | "v_origin"}_func`}`
  | `hb_buffer_${"create" | "clear_contents" | "add_utf16" | "set_direction" | "set_script"}`
  | `hb_buffer_get_${"length" | "glyph_infos" | "glyph_positions"}`
  | `hb_ot_layout_${"table_get_script_tags" | "language_get_feature_tags"}`
  | "hb_ot_tags_from_script_and_language";

type CFunction = (...values: number[]) => number;

export type HarfBuzz = Readonly<Record<Name, CFunction>> & {
  readonly memory: WebAssembly.Memory;
  readonly __indirect_function_table: WebAssembly.Table;
};

const pageBytes = 0x10000;

let compiled: WebAssembly.Module | undefined;

export function startHarfBuzz(): HarfBuzz {
  compiled ??= new WebAssembly.Module(
    readFileSync(createRequire(import.meta.url).resolve("harfbuzzjs/dist/harfbuzz.wasm")),
  );
  const abort = (): never => {
    throw new Error("HarfBuzz gave up");
  };
  const env = {
    _abort_js: abort,
    _setitimer_js: abort,
    _emscripten_runtime_keepalive_clear: abort,
    emscripten_resize_heap(bytes: number): number {
      library.memory.grow(Math.ceil(((bytes >>> 0) - library.memory.buffer.byteLength) / pageBytes));
      return 1;
    },
  };
  const instance = new WebAssembly.Instance(compiled, { env, wasi_snapshot_preview1: { proc_exit: abort } });
  const library = instance.exports as unknown as HarfBuzz;
  library.__wasm_call_ctors();
  return library;
}

/** An error must not pass through C, which would lose its stack. A corrupt glyph fails again when it is set. */
function contained(callback: CFunction): CFunction {
  return (...values) => {
    try {
      return callback(...values);
    } catch {
      return 0;
    }
  };
}

/** A C pointer to a function. A table takes only WebAssembly's own, so it goes in and out of a module of nothing else. */
export function pointerTo(library: HarfBuzz, parameters: number, callback: CFunction): number {
  const [i32, name] = [0x7f, [1, "f".charCodeAt(0)]];
  const sections = {
    1: [0x60, parameters, ...new Array<number>(parameters).fill(i32), 1, i32], // Its type.
    2: [...name, ...name, 0, 0], // Its import.
    7: [...name, 0, 0], // Its export.
  };
  const body = Object.entries(sections).flatMap(([id, entry]) => [Number(id), entry.length + 1, 1, ...entry]);
  const module = new WebAssembly.Module(Uint8Array.of(...Buffer.from("\0asm\x01\0\0\0"), ...body));
  const table = library.__indirect_function_table;
  const pointer = table.grow(1);
  table.set(pointer, new WebAssembly.Instance(module, { f: { f: contained(callback) } }).exports.f);
  return pointer;
}
