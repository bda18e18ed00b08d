// Finds where a stream begins, behind whatever tags, junk or remains of another stream lie before it.
import { setImmediate as breathe } from "node:timers/promises";
import type { SourceReader } from "../source.js";
import { runAt } from "./mp3/header.js";
import { id3Bytes } from "./tags/id3.js";

/** The formats that can begin anywhere in a file. Each signature is too long to occur by chance. */
const SIGNATURES = {
  WAV: /RIFF....WAVE/,
  AIFF: /FORM....AIF[FC]/,
  Ogg: /OggS\0\cB/,
  FLAC: /fLaC[\0\x80]\0\0"/,
  MIDI: /MThd\0\0\0\cF/,
  ID3: /ID3[\cB-\cD]\0.[\0-\x7f]{4}/,
  MP3: /\xff(?=[\xe2-\xff])/,
};
const ANY_SIGNATURE = new RegExp(
  Object.entries(SIGNATURES)
    .map(([name, { source }]) => `(?<${name}>${source})`)
    .join("|"),
  "gs",
);

export interface StreamStart {
  readonly name: Exclude<keyof typeof SIGNATURES, "ID3">;
  readonly offset: number;
}

/** Any bytes can look like an MP3 header, and quiet PCM like two or three. A few will do if nothing else could be meant. */
const SURE_RUN = 6;
const LIKELY_RUN = 3;
const WINDOW_BYTES = 1 << 15;
/** More than a sure run of the longest frames. */
const OVERLAP_BYTES = 1 << 14;

/** A short run counts where a stream is expected, or if only the end of the file or a tag follows it. */
function startsMp3(bytes: Buffer, at: number, expected: boolean): boolean {
  const { length, end } = runAt(bytes, at, SURE_RUN);
  if (length === 0 || length === SURE_RUN) return length > 0;
  const last = end === bytes.length || /^(TAG|ID3|APE)/.test(bytes.toString("latin1", end, end + 3));
  return expected ? last || length >= LIKELY_RUN : last && length >= LIKELY_RUN;
}

/** The first stream that begins at `from` or later, and before `until`. */
export async function findStream(reader: SourceReader, from: number, until = reader.size): Promise<StreamStart | null> {
  let expectedAt = from;
  for (let start = from; start < until; start = Math.max(start + WINDOW_BYTES, expectedAt)) {
    const bytes = reader.read(start, WINDOW_BYTES + OVERLAP_BYTES);
    for (const { index, groups = {} } of bytes.toString("latin1").matchAll(ANY_SIGNATURE)) {
      const offset = start + index;
      if (index >= WINDOW_BYTES || offset >= until) break;
      if (offset < expectedAt) continue;
      const name = Object.keys(groups).find((key) => groups[key]) as keyof typeof SIGNATURES;
      if (name === "ID3") {
        // What a tag holds is not the file's sound. A tag that claims more than there is, is only junk.
        const end = offset + id3Bytes(bytes.subarray(index));
        if (end < reader.size) expectedAt = end;
      } else if (name !== "MP3" || startsMp3(bytes, index, offset === expectedAt)) return { name, offset };
    }
    await breathe();
  }
  return null;
}

/** The offset of the first match of a short pattern between two offsets, or else `until`. */
export async function findPattern(reader: SourceReader, pattern: RegExp, from: number, until: number): Promise<number> {
  for (let start = from; start < until; start += WINDOW_BYTES) {
    const index = reader.text(start, WINDOW_BYTES + 64).search(pattern);
    if (index >= 0) return Math.min(start + index, until);
    await breathe();
  }
  return until;
}
