// The WebAssembly side of mixing and resampling. Its memory is only a workbench: nothing stays there between blocks.
import { readFileSync } from "node:fs";
import { builtFile } from "../../paths.js";

interface Kernels {
  add(
    target: number,
    source: number,
    frames: number,
    channels: number,
    zero: number,
    leftFrom: number,
    rightFrom: number,
    leftTo: number,
    rightTo: number,
  ): void;
  filter(
    target: number,
    source: number,
    frames: number,
    start: number,
    step: number,
    table: number,
    taps: number,
    phases: number,
  ): void;
  quantize(place: number, count: number, scale: number, zero: number): void;
}

/** Floats in each area: enough for the longest filter, that from the highest rate to the lowest. */
export const AREA_FLOATS = 2 ** 18;
const PAGE_FLOATS = 2 ** 14;

const [voice, bus, block, table, input, output, end] = Array.from({ length: 7 }, (_, index) => index * AREA_FLOATS);
/** Where in `floats` each area begins. Pages that are never touched cost nothing. */
export const Area = { voice, bus, block, table, input, output };

const memory = new WebAssembly.Memory({ initial: end / PAGE_FLOATS });
const module = new WebAssembly.Module(readFileSync(builtFile("sound.wasm")));
export const kernels = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernels;
export const floats = new Float32Array(memory.buffer);
export const integers = new Int32Array(memory.buffer);
