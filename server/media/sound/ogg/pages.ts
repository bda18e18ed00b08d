// The pages of an Ogg file, and the packets in them.
import { setImmediate as breathe } from "node:timers/promises";
import type { SourceReader } from "../../source.js";
import { checksumStep } from "../checksum.js";
import { findPattern, findStream } from "../search.js";

export interface Page {
  readonly offset: number;
  readonly end: number;
  /** Whether it begins a stream, and whether it ends one. */
  readonly first: boolean;
  readonly last: boolean;
  /** Whether it begins with the rest of a packet. */
  readonly continues: boolean;
  /** The frames decoded once the last packet that ends on this page is; -1 if none ends here. */
  readonly granule: number;
  readonly serial: number;
  readonly sequence: number;
  readonly segments: Uint8Array;
  /** Shorter than its segments say if the page was cut. */
  readonly body: Buffer;
}

const HEADER_BYTES = 27;
const CHECKSUM_AT = 22;
const PAGES_PER_BREATH = 64;
const step = checksumStep(32, 0x04c1_1db7);

/** The page at an offset, as far as it lies before `limit`. */
export function pageAt(reader: SourceReader, offset: number, limit = reader.size): Page | null {
  const header = reader.read(offset, Math.min(HEADER_BYTES + 255, limit - offset));
  if (header.toString("latin1", 0, 5) !== "OggS\0" || !(header.length >= HEADER_BYTES + header[26])) return null;
  const segments = header.subarray(HEADER_BYTES, HEADER_BYTES + header[26]);
  const start = offset + HEADER_BYTES + segments.length;
  const stated = segments.reduce((end, size) => end + size, start);
  const end = Math.min(stated, limit);
  return {
    offset,
    end,
    first: (header[5] & 2) !== 0,
    last: (header[5] & 4) !== 0 && end === stated,
    continues: (header[5] & 1) !== 0,
    granule: end === stated ? Number(header.readBigInt64LE(6)) : -1,
    serial: header.readUInt32LE(14),
    sequence: header.readUInt32LE(18),
    segments,
    body: reader.read(start, end - start),
  };
}

function isIntact(reader: SourceReader, { offset, end }: Page): boolean {
  const bytes = reader.read(offset, end - offset);
  const stated = bytes.readUInt32LE(CHECKSUM_AT);
  return bytes.fill(0, CHECKSUM_AT, CHECKSUM_AT + 4).reduce(step, 0) === stated;
}

/** The pages from `offset` on, over junk and damage, until the file ends or a stream of another format begins. */
export async function* pagesFrom(reader: SourceReader, offset: number): AsyncGenerator<Page> {
  for (let at = offset, count = 1; at < reader.size; count++) {
    if (count % PAGES_PER_BREATH === 0) await breathe();
    const page = pageAt(reader, at);
    // A checksum is slow, so it is only asked when no page follows.
    if (page && (reader.text(page.end, 4) === "OggS" || isIntact(reader, page))) {
      yield page;
      at = page.end;
      continue;
    }
    const next = await findPattern(reader, /OggS\0/, at + 1, reader.size);
    const other = await findStream(reader, at + Number(page !== null), next);
    const cut = page && pageAt(reader, at, other?.offset ?? next);
    if (cut) yield cut;
    if (other) return;
    at = next;
  }
}

/** Joins the segments of one stream's pages into packets. A packet of which a part is missing is dropped. */
export class PacketJoiner {
  /** Null while the start of the present packet is missing. */
  #parts: Buffer[] | null = null;
  #sequence = Number.NaN;

  /** The packets that end on a page. */
  add({ body, segments, continues, sequence }: Page): Buffer[] {
    if (!continues) this.#parts = [];
    else if (sequence !== this.#sequence + 1) this.#parts = null;
    this.#sequence = sequence;
    const packets: Buffer[] = [];
    let start = 0;
    let end = 0;
    for (const size of segments) {
      end += size;
      if (end > body.length) {
        this.#parts = null;
        break;
      }
      if (size === 255) continue;
      const last = body.subarray(start, end);
      if (this.#parts) packets.push(this.#parts.length > 0 ? Buffer.concat([...this.#parts, last]) : last);
      this.#parts = [];
      start = end;
    }
    if (start < end) this.#parts?.push(body.subarray(start, end));
    return packets;
  }
}
