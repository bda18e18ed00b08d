// The parts that we use of libraries that ship no types.

declare module "chiptune3/libopenmpt.worklet.js" {
  /** The views are replaced when its memory grows. */
  interface OpenMpt {
    readonly HEAPU8: Uint8Array;
    readonly HEAPF32: Float32Array;
    _malloc(bytes: number): number;
    _free(address: number): void;
    _openmpt_module_create_from_memory(bytes: number, size: number, log: number, user: number, options: number): number;
    _openmpt_module_get_duration_seconds(module: number): number;
    _openmpt_module_get_metadata(module: number, key: number): number;
    _openmpt_free_string(text: number): void;
    _openmpt_module_get_num_orders(module: number): number;
    _openmpt_module_set_position_order_row(module: number, order: number, row: number): number;
    _openmpt_module_set_position_seconds(module: number, seconds: number): number;
    _openmpt_module_read_interleaved_float_stereo(module: number, rate: number, frames: number, output: number): number;
    _openmpt_module_destroy(module: number): void;
  }
  export default function load(options: { print(): void; printErr(): void }): Promise<OpenMpt>;
}

declare module "@evan/opus/wasm/index.js" {
  export class Encoder {
    constructor(options: { channels: number; sample_rate: number; application: "restricted_lowdelay" });
    ctl(request: number, value: number): number;
    encode(samples: Int16Array): Uint8Array;
  }
}
