import { readFileSync } from "node:fs";
import { builtFile } from "./paths.js";

/** Compiles the raster core. Threads of one process that do so share the machine code. */
export function rasterModule(): WebAssembly.Module {
  return new WebAssembly.Module(readFileSync(builtFile("raster.wasm")));
}
