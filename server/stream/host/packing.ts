import { promisify } from "node:util";
import { deflateRaw, deflateRawSync, type ZlibOptions } from "node:zlib";
import { Packing } from "../../../protocol/frame/format.js";
import { RecordWriter } from "../record-writer.js";

const deflateInPool = promisify(deflateRaw);

const MAX_HEADER_BYTES = 6;
/** Below this, deflate saves less than it costs to start. */
const MIN_DEFLATE_BYTES = 256;
/** Above this, deflating takes long enough to belong in the thread pool. */
const MAX_INLINE_BYTES = 48_000;
/** On pictures, level 6 saves a tenth of the bytes and takes four times as long. */
const PICTURE_LEVEL = 4;

function frameOf(records: Uint8Array, deflated: Uint8Array): Uint8Array {
  const frame = new RecordWriter(Math.min(records.length, deflated.length) + MAX_HEADER_BYTES);
  const pays = deflated.length + 5 < records.length;
  if (pays) frame.record(Packing.deflated, records.length);
  else frame.byte(Packing.plain);
  frame.append(pays ? deflated : records);
  return frame.bytes();
}

/** Makes a frame of records in the thread pool. They must stay until it settles. */
export async function packInPool(records: Uint8Array, options: ZlibOptions): Promise<Uint8Array> {
  return frameOf(records, await deflateInPool(records, { ...options, chunkSize: 1 << 18 }));
}

/** Makes a frame of records, deflated if that is smaller. If that takes a promise, they must stay until it settles. */
export function packFrame(records: Uint8Array): Uint8Array | Promise<Uint8Array> {
  if (records.length < MIN_DEFLATE_BYTES) return frameOf(records, records);
  if (records.length > MAX_INLINE_BYTES) return packInPool(records, { level: PICTURE_LEVEL });
  // Small tables: setting up zlib's full-sized ones would cost more than the work.
  const options = records.length < 4096 ? { windowBits: 12, memLevel: 5, chunkSize: 4096 } : { level: PICTURE_LEVEL };
  return frameOf(records, deflateRawSync(records, options));
}
