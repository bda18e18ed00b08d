// Finds the blocks of one FLAC stream. They do not state their size, so each is found by its header and its number.
import { setImmediate as breathe } from "node:timers/promises";
import type { SourceReader } from "../../source.js";
import { checksumStep } from "../checksum.js";
import type { FlacLayout, Part } from "../recording.js";
import { findStream } from "../search.js";
import { readComments } from "../tags/comments.js";
import type { Tags } from "../tags/tags.js";
import { type BlockHeader, blockHeaderAt, COMMENTS, readStreamInfo } from "./headers.js";

const WINDOW_BYTES = 1 << 17;
const MAX_HEADER_BYTES = 16;
/** Eight channels of the longest block, not compressed at all. */
const MAX_BLOCK_BYTES = 1 << 21;
/** How many blocks may be missing before a header is taken for chance. */
const MAX_LOST_BLOCKS = 64;
const SIGNATURE = Buffer.from("fLaC\0\0\0\x22", "latin1");
const step = checksumStep(16, 0x8005);

function readMetadata(reader: SourceReader, start: number): { tags: Tags; end: number } {
  let tags: Tags = {};
  for (let at = start; ; ) {
    const header = reader.read(at, 4);
    if (header.length < 4) throw new Error("it is cut short");
    const size = header.readUIntBE(1, 3);
    if ((header[0] & 0x7f) === COMMENTS) tags = readComments(reader.read(at + 4, size));
    at += 4 + size;
    if (header[0] & 0x80 || size + header[0] === 0) return { tags, end: at };
  }
}

function follows(header: BlockHeader, previous: BlockHeader | undefined): boolean {
  if (!previous) return true;
  const blocks = (header.number - previous.number) / previous.stride;
  return header.kind === previous.kind && blocks >= 1 && blocks <= MAX_LOST_BLOCKS;
}

/** The blocks from `from` on, until the file ends or another FLAC stream begins. */
async function findBlocks(reader: SourceReader, from: number): Promise<{ offset: number; header: BlockHeader }[]> {
  const blocks: { offset: number; header: BlockHeader }[] = [];
  for (let start = from; start < reader.size; start += WINDOW_BYTES) {
    const bytes = reader.read(start, WINDOW_BYTES + MAX_HEADER_BYTES);
    const next = bytes.indexOf(SIGNATURE);
    const limit = next < 0 ? WINDOW_BYTES : next;
    for (let at = bytes.indexOf(0xff); at >= 0 && at < limit; at = bytes.indexOf(0xff, at + 1)) {
      const header = blockHeaderAt(bytes, at);
      if (header && follows(header, blocks.at(-1)?.header)) blocks.push({ offset: start + at, header });
    }
    if (next >= 0) break;
    await breathe();
  }
  return blocks;
}

/** Whether a block's checksum comes out right at the end of `bytes` or, if junk may follow it, anywhere. */
function isWhole(bytes: Buffer, junkMayFollow: boolean): boolean {
  let sum = 0;
  for (const byte of bytes) {
    sum = step(sum, byte);
    if (sum === 0 && junkMayFollow) return true;
  }
  return sum === 0;
}

/** Null for a rare rate or sample size, which is left to ffmpeg. */
export async function probeFlac(reader: SourceReader, start: number): Promise<Part<FlacLayout> | null> {
  const stated = readStreamInfo(reader.read(start + 8, 34));
  const { tags, end } = readMetadata(reader, start + 4);
  return probeBlocks(reader, end, stated, tags);
}

/** A stream that has lost its beginning, or null. It is known by a whole block, and the next one, before `until`. */
export async function probeHeadlessFlac(reader: SourceReader, until: number): Promise<Part<FlacLayout> | null> {
  const bytes = reader.read(0, Math.min(until, WINDOW_BYTES));
  /** The place of each header so far, by the number that the next block would have. */
  const awaited = new Map<number, number>();
  for (let at = bytes.indexOf(0xff); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const header = blockHeaderAt(bytes, at);
    if (!header?.selfContained) continue;
    const first = awaited.get(header.number);
    awaited.delete(header.number);
    if (first !== undefined && isWhole(bytes.subarray(first, at), false))
      return probeBlocks(reader, first, { rate: header.rate, frames: Number.POSITIVE_INFINITY }, {});
    awaited.set(header.number + header.stride, at);
  }
  return null;
}

async function probeBlocks(
  reader: SourceReader,
  from: number,
  stated: { rate: number; frames: number },
  tags: Tags,
): Promise<Part<FlacLayout> | null> {
  const blocks = await findBlocks(reader, from);
  const last = blocks.at(-1);
  if (!last) throw new Error("it ends before its sound begins");
  if (!last.header.selfContained) return null;
  const starts = [0];
  for (const { header } of blocks) starts.push(starts[starts.length - 1] + header.frames);
  const limit = Math.min(reader.size, last.offset + MAX_BLOCK_BYTES);
  const end = (await findStream(reader, last.offset + 1, limit))?.offset ?? limit;
  const reachedEnd = starts[blocks.length] >= stated.frames;
  const count = blocks.length - (isWhole(reader.read(last.offset, end - last.offset), reachedEnd) ? 0 : 1);
  const offsets = Float64Array.from([...blocks.map(({ offset }) => offset), end].slice(0, count + 1));
  const layout = { codec: "flac", offsets, starts: Float64Array.from(starts.slice(0, count)) } as const;
  return { rate: stated.rate, frames: starts[count], layout, tags, end };
}
