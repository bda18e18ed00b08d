// Finds the frames of an MPEG audio file. Walking them all gives the exact length, and an index to seek by.
import { setImmediate as breathe } from "node:timers/promises";
import type { SourceReader } from "../source.js";
import type { Description, Mp3Layout } from "./recording.js";

interface FrameHeader {
  readonly rate: number;
  readonly bytes: number;
  readonly frames: number;
}

/** In kbit/s, by layer, for MPEG-1 and then for MPEG-2 and 2.5. */
const BIT_RATES = [
  [0, 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448],
  [0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384],
  [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
  [0, 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256],
  [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
];
const DECODER_DELAY_FRAMES = 529;
const WINDOW_BYTES = 1 << 17;
/** More than two frames, so that a frame and the headers after it always lie in one window. */
const OVERLAP_BYTES = 8192;

function headerAt(bytes: Buffer, at: number): FrameHeader | null {
  if (at + 4 > bytes.length || bytes[at] !== 0xff || bytes[at + 1] < 0xe0) return null;
  const version = (bytes[at + 1] >> 3) & 3;
  const layer = 4 - ((bytes[at + 1] >> 1) & 3);
  const mpeg1 = version === 3;
  const rate = [44_100, 48_000, 32_000, 0][(bytes[at + 2] >> 2) & 3] * [0.25, 0, 0.5, 1][version];
  const bitRate = BIT_RATES[mpeg1 ? layer - 1 : Math.min(layer + 2, 4)][bytes[at + 2] >> 4];
  if (layer === 4 || !rate || !bitRate) return null;
  const frames = layer === 1 ? 384 : layer === 3 && !mpeg1 ? 576 : 1152;
  const slot = layer === 1 ? 4 : 1;
  return {
    rate,
    frames,
    bytes: (Math.floor((frames * bitRate * 125) / rate / slot) + ((bytes[at + 2] >> 1) & 1)) * slot,
  };
}

/** Any bytes can look like one header, so a run of them is asked for. The end of the file may cut the run short. */
function startsRun(bytes: Buffer, at: number, length = 3, rate?: number): boolean {
  const header = headerAt(bytes, at);
  if (!header || (rate && header.rate !== rate)) return false;
  const next = at + header.bytes;
  return length === 1 || next === bytes.length || startsRun(bytes, next, length - 1, header.rate);
}

/** Where the file goes on after any ID3 tags. */
export function afterTags(reader: SourceReader): number {
  let at = 0;
  for (let tag = reader.read(0, 10); tag.toString("latin1", 0, 3) === "ID3"; tag = reader.read(at, 10)) {
    at += 10 + tag.subarray(6).reduce((size, byte) => size * 128 + (byte & 127), 0);
  }
  return at;
}

/** Whether frames start at once, or after the zeros that some taggers leave. */
export function looksLikeMp3(reader: SourceReader): boolean {
  const bytes = reader.read(afterTags(reader), 2 * OVERLAP_BYTES);
  return startsRun(bytes, Math.max(0, bytes.findIndex(Boolean)));
}

/** Encoders may begin with a frame that holds no sound, and say in it how much silence they added at each end. */
function readInfoFrame(frame: Buffer): { delay: number; padding: number } | null {
  const tag = /Xing|Info|VBRI/.exec(frame.toString("latin1", 0, 42));
  if (!tag) return null;
  const fields = frame[tag.index + 7];
  const encoder = [4, 4, 100, 4].reduce((at, size, bit) => at + size * ((fields >> bit) & 1), tag.index + 8);
  const stated = encoder + 24 <= frame.length && /LAME|Lav[cf]/.test(frame.toString("latin1", encoder, encoder + 4));
  if (!stated) return { delay: 0, padding: 0 };
  const both = frame.readUIntBE(encoder + 21, 3);
  return { delay: (both >> 12) + DECODER_DELAY_FRAMES, padding: Math.max(0, (both & 0xfff) - DECODER_DELAY_FRAMES) };
}

export async function probeMp3(reader: SourceReader): Promise<Description<Mp3Layout>> {
  const offsets: number[] = [];
  const lengths: number[] = [];
  let first: FrameHeader | undefined;
  let inStep = false;
  for (let start = afterTags(reader); start < reader.size; await breathe()) {
    const bytes = reader.read(start, WINDOW_BYTES + OVERLAP_BYTES);
    let at = 0;
    while (at < Math.min(bytes.length, WINDOW_BYTES)) {
      const header = headerAt(bytes, at);
      const fits = header && at + header.bytes <= bytes.length;
      const belongs = fits && header.rate === (first ?? header).rate && header.frames === (first ?? header).frames;
      inStep = Boolean(belongs) && (inStep || startsRun(bytes, at));
      if (header && inStep) {
        first ??= header;
        offsets.push(start + at);
        lengths.push(header.bytes);
      }
      at += header && inStep ? header.bytes : 1;
    }
    start += Math.max(at, 1);
  }
  if (!first) throw new Error("it has no frames");

  const info = readInfoFrame(reader.read(offsets[0], lengths[0]));
  const { delay = 0, padding = 0 } = info ?? {};
  const skipped = info ? 1 : 0;
  return {
    rate: first.rate,
    frames: Math.max(0, (offsets.length - skipped) * first.frames - delay - padding),
    layout: {
      codec: "mp3",
      offsets: Uint32Array.from(offsets.slice(skipped)),
      lengths: Uint16Array.from(lengths.slice(skipped)),
      blockFrames: first.frames,
      delay,
    },
  };
}
