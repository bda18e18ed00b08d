// Finds the frames of one MPEG audio stream. Walking them all gives the exact length, and an index to seek by.
import { setImmediate as breathe } from "node:timers/promises";
import type { SourceReader } from "../../source.js";
import type { Mp3Layout, Part } from "../recording.js";
import { findStream } from "../search.js";
import { headerAt } from "./header.js";

const DECODER_DELAY_FRAMES = 529;
const WINDOW_BYTES = 1 << 17;
/** More than the longest frame. */
const OVERLAP_BYTES = 4096;
/** Where in a frame the word that marks it as an info frame can be: after the header and the side information. */
const INFO_PLACES = [13, 15, 21, 23, 36, 38];
const INFO_WORDS = ["Xing", "Info", "VBRI"].map((word) => Buffer.from(word).readUInt32BE());

/** Encoders may begin with a frame that holds no sound, and say in it how much silence they added at each end. */
interface Info {
  readonly delay: number;
  readonly padding: number;
  /** The MPEG frames that follow, if it says. */
  readonly count: number | undefined;
}

function infoPlace(bytes: Buffer, frame: number): number | undefined {
  return INFO_PLACES.find(
    (at) => frame + at + 4 <= bytes.length && INFO_WORDS.includes(bytes.readUInt32BE(frame + at)),
  );
}

function readInfo(frame: Buffer): Info | null {
  const tag = infoPlace(frame, 0);
  if (tag === undefined) return null;
  const fields = frame[tag + 7];
  const encoder = [4, 4, 100, 4].reduce((at, size, bit) => at + size * ((fields >> bit) & 1), tag + 8);
  const stated = encoder + 24 <= frame.length && /LAME|Lav[cf]/.test(frame.toString("latin1", encoder, encoder + 4));
  if (!stated) return { delay: 0, padding: 0, count: undefined };
  const both = frame.readUIntBE(encoder + 21, 3);
  return {
    delay: (both >> 12) + DECODER_DELAY_FRAMES,
    padding: Math.max(0, (both & 0xfff) - DECODER_DELAY_FRAMES),
    count: fields & 1 ? frame.readUInt32BE(tag + 8) : undefined,
  };
}

class FrameIndex {
  readonly offsets: number[] = [];
  readonly lengths: number[] = [];

  constructor(
    readonly reader: SourceReader,
    readonly kind: number,
  ) {}

  /** Adds the frames that follow each other from `from`, up to one that begins a new stream. Gives where they end. */
  async addRun(from: number): Promise<number> {
    for (let start = from; ; await breathe()) {
      const bytes = this.reader.read(start, WINDOW_BYTES + OVERLAP_BYTES);
      let at = 0;
      while (at < WINDOW_BYTES) {
        const header = headerAt(bytes, at);
        if (header?.kind !== this.kind || at + header.bytes > bytes.length) return start + at;
        if (infoPlace(bytes, at) !== undefined) return start + at;
        this.offsets.push(start + at);
        this.lengths.push(header.bytes);
        at += header.bytes;
      }
      start += at;
    }
  }

  /** The next stream after a run that ended at `end`. If it begins inside the last frame, that was cut, and goes. */
  async streamAfter(end: number) {
    const found = await findStream(this.reader, (this.offsets.at(-1) ?? end - 1) + 1);
    if (found && found.offset < end) {
      this.offsets.pop();
      this.lengths.pop();
    }
    return found;
  }
}

/** The stream goes on over junk and damage, until one of another kind or with its own info frame begins. */
export async function probeMp3(reader: SourceReader, start: number): Promise<Part<Mp3Layout>> {
  const first = headerAt(reader.read(start, 4), 0);
  if (!first) throw new Error("it has no frames");
  const info = readInfo(reader.read(start, first.bytes));
  const { delay = 0, padding = 0, count } = info ?? {};
  const index = new FrameIndex(reader, first.kind);
  const { offsets, lengths } = index;
  // Some encoders count the info frame.
  const complete = () => count !== undefined && Math.abs(offsets.length - count) <= 1;
  let end = await index.addRun(info ? start + first.bytes : start);
  while (end < reader.size && offsets.length !== count) {
    const next = await index.streamAfter(end);
    end = next?.offset ?? reader.size;
    if (next?.name !== "MP3") break;
    end = await index.addRun(next.offset);
    if (end === next.offset) break;
  }
  return {
    rate: first.rate,
    frames: Math.max(0, offsets.length * first.frames - delay - (count === undefined || complete() ? padding : 0)),
    layout: {
      codec: "mp3",
      offsets: Uint32Array.from(offsets),
      lengths: Uint16Array.from(lengths),
      blockFrames: first.frames,
      delay,
    },
    end,
  };
}
