import { promisify } from "node:util";
import { deflateRaw, deflateRawSync } from "node:zlib";
import { Packing } from "../../../protocol/frame/format.js";
import { RecordWriter } from "./record-writer.js";

const deflateInPool = promisify(deflateRaw);

/** Below this, deflate saves less than it costs to start. */
const MIN_DEFLATE_BYTES = 256;
/** Above this, deflating takes long enough to belong in the thread pool. */
const MAX_INLINE_BYTES = 48_000;
/** On pictures, level 6 saves a tenth of the bytes and takes four times as long. */
const PICTURE_LEVEL = 4;

async function deflate(records: Uint8Array): Promise<Uint8Array> {
  if (records.length < MIN_DEFLATE_BYTES) return records;
  if (records.length > MAX_INLINE_BYTES) return deflateInPool(records, { level: PICTURE_LEVEL, chunkSize: 1 << 18 });
  // Small tables: setting up zlib's full-sized ones would cost more than the work.
  return deflateRawSync(records, records.length < 4096 ? { windowBits: 12, memLevel: 5, chunkSize: 4096 } : {});
}

/** Makes a frame of records, deflated if that is smaller. */
export async function packFrame(records: Uint8Array): Promise<Uint8Array> {
  const deflated = await deflate(records);
  const frame = new RecordWriter();
  const pays = deflated.length + 5 < records.length;
  if (pays) frame.record(Packing.deflated, records.length);
  else frame.record(Packing.plain);
  frame.append(pays ? deflated : records);
  return frame.bytes();
}
