// The tags and the sampler's loop of a WAV or AIFF file.
import type { ChunkFile } from "../chunk-file.js";
import { readId3 } from "./id3.js";
import { plainText, type Tags, tagsOf } from "./tags.js";

const MAX_BYTES = 1 << 16;
const NAMES = new Map([
  ["INAM", "title"],
  ["IART", "artist"],
  ["IPRD", "album"],
  ["ICOP", "copyright"],
  ["NAME", "title"],
  ["AUTH", "artist"],
  ["(c) ", "copyright"],
]);
/** Where the first loop's first and last frame lie in a "smpl" chunk. */
const [LOOP_FIRST, LOOP_LAST] = [44, 48];

function* fieldsOf({ reader, chunks }: ChunkFile): Generator<[string | undefined, string]> {
  for (const { name, offset, size } of chunks) {
    const read = () => reader.read(offset, Math.min(size, MAX_BYTES));
    if (NAMES.has(name)) yield [NAMES.get(name), plainText(read())];
    if (name.toLowerCase() === "id3 ") yield* Object.entries(readId3(reader, offset));
    if (name === "smpl" && size >= LOOP_LAST + 4) {
      yield ["loopstart", String(read().readUInt32LE(LOOP_FIRST))];
      yield ["loopend", String(read().readUInt32LE(LOOP_LAST) + 1)];
    }
    if (name !== "LIST") continue;
    const list = read();
    for (let at = 4; at + 8 <= list.length; ) {
      const length = list.readUInt32LE(at + 4);
      yield [NAMES.get(list.toString("latin1", at, at + 4)), plainText(list.subarray(at + 8, at + 8 + length))];
      at += 8 + length + (length & 1);
    }
  }
}

export const readChunkTags = (file: ChunkFile): Tags => tagsOf(fieldsOf(file));
