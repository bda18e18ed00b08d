// The pages of an Ogg file, which give its length and a way to seek without decoding.
import type { SourceReader } from "../source.js";
import type { Description, VorbisLayout } from "./recording.js";

export interface Page {
  /** The frames decoded once the last packet that ends on this page is; -1 if none ends here. */
  readonly granule: number;
  readonly serial: number;
  readonly segments: Uint8Array;
  readonly body: number;
  readonly end: number;
}

const HEADER_BYTES = 27;

/** The whole pages from `offset` on, up to the first damage. */
export function* pagesFrom(reader: SourceReader, offset: number): Generator<Page> {
  for (let at = offset; ; ) {
    const header = reader.read(at, HEADER_BYTES + 255);
    if (header.length < HEADER_BYTES || header.toString("latin1", 0, 4) !== "OggS") return;
    const segments = header.subarray(HEADER_BYTES, HEADER_BYTES + header[26]);
    const body = at + HEADER_BYTES + header[26];
    at = segments.reduce((end, size) => end + size, body);
    if (at > reader.size) return;
    yield { granule: Number(header.readBigInt64LE(6)), serial: header.readUInt32LE(14), segments, body, end: at };
  }
}

/** Joins the segments of successive pages into packets. */
export class PacketJoiner {
  #parts: Buffer[] = [];

  /** The packets that end on a page. */
  add(reader: SourceReader, page: Page): Buffer[] {
    const body = reader.read(page.body, page.end - page.body);
    const packets: Buffer[] = [];
    let at = 0;
    for (const size of page.segments) {
      this.#parts.push(body.subarray(at, at + size));
      at += size;
      if (size < 255) packets.push(Buffer.concat(this.#parts.splice(0)));
    }
    return packets;
  }
}

/** Null for anything but a single Vorbis stream of one or two channels, which is left to ffmpeg. */
export function probeVorbis(reader: SourceReader): Description<VorbisLayout> | null {
  const [first] = pagesFrom(reader, 0);
  const identity = first && reader.read(first.body, 16);
  if (!identity || identity.length < 16) throw new Error("it is cut short");
  if (identity.toString("latin1", 0, 7) !== "\x01vorbis" || identity[11] > 2) return null;
  let frames = 0;
  for (const { serial, granule } of pagesFrom(reader, 0)) {
    if (serial !== first.serial) return null;
    frames = Math.max(frames, granule);
  }
  if (frames === 0) throw new Error("it ends before its sound begins");
  return { rate: identity.readUInt32LE(12), frames, layout: { codec: "vorbis" } };
}
