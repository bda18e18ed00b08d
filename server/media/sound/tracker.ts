// MOD, XM, S3M, IT and their kin, played by libopenmpt.
/// <reference path="libraries.d.ts" />
import loadOpenMpt from "chiptune3/libopenmpt.worklet.js";
import { AUDIO_RATE } from "../../../protocol/messages/audio.js";
import type { SourceReader } from "../source.js";
import type { Chunks, Part, TrackerLayout } from "./recording.js";

/** A module is held in memory whole, instruments and all. */
const MAX_MODULE_BYTES = 128 * 2 ** 20;
const RENDER_FRAMES = 2048;

const mpt = await loadOpenMpt({ print() {}, printErr() {} });
const output = mpt._malloc(2 * RENDER_FRAMES * Float32Array.BYTES_PER_ELEMENT);

function openModule(reader: SourceReader): number {
  if (reader.size > MAX_MODULE_BYTES) throw new Error(`it is larger than ${MAX_MODULE_BYTES / 2 ** 20} MiB`);
  const address = mpt._malloc(reader.size);
  mpt.HEAPU8.set(reader.read(0, reader.size), address);
  const module = mpt._openmpt_module_create_from_memory(address, reader.size, 0, 0, 0);
  mpt._free(address);
  if (!module) throw new Error("it is damaged");
  return module;
}

function withModule<Result>(reader: SourceReader, use: (module: number) => Result): Result {
  const module = openModule(reader);
  try {
    return use(module);
  } finally {
    mpt._openmpt_module_destroy(module);
  }
}

function metadataOf(module: number, name: string): string {
  const key = mpt._malloc(name.length + 1);
  mpt.HEAPU8.set(Buffer.from(`${name}\0`), key);
  const value = mpt._openmpt_module_get_metadata(module, key);
  const text = Buffer.from(mpt.HEAPU8.subarray(value, mpt.HEAPU8.indexOf(0, value))).toString();
  mpt._openmpt_free_string(value);
  mpt._free(key);
  return text;
}

export function probeTracker(reader: SourceReader): Part<TrackerLayout> {
  return withModule(reader, (module) => ({
    rate: AUDIO_RATE,
    frames: Math.round(mpt._openmpt_module_get_duration_seconds(module) * AUDIO_RATE),
    layout: { codec: "tracker" },
    tags: { title: metadataOf(module, "title"), artist: metadataOf(module, "artist") },
    end: reader.size,
  }));
}

/** The seconds into the song at which an entry of its order list plays, or Infinity if there is no such entry. */
export function timeOfOrder(reader: SourceReader, order: number): number {
  return withModule(reader, (module) =>
    order < mpt._openmpt_module_get_num_orders(module)
      ? mpt._openmpt_module_set_position_order_row(module, order, 0)
      : Number.POSITIVE_INFINITY,
  );
}

export async function* decodeTracker(reader: SourceReader, from: number): Chunks {
  const module = openModule(reader);
  try {
    // This goes to the first row at or after the time, so rounding must not put the time past its row.
    if (from > 0) mpt._openmpt_module_set_position_seconds(module, (from - 1) / AUDIO_RATE);
    for (;;) {
      const frames = mpt._openmpt_module_read_interleaved_float_stereo(module, AUDIO_RATE, RENDER_FRAMES, output);
      if (frames === 0) return;
      yield mpt.HEAPF32.slice(output / 4, output / 4 + 2 * frames);
    }
  } finally {
    mpt._openmpt_module_destroy(module);
  }
}
