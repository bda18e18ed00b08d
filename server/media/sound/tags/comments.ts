// Vorbis comments, which Opus and FLAC use too: a vendor's name, a count, and that many of NAME=value.
import { type Tags, tagsOf } from "./tags.js";

/** Longer fields hold pictures. */
const MAX_FIELD_BYTES = 4096;

function* fieldsOf(bytes: Buffer): Generator<[string, string]> {
  if (bytes.length < 4) return;
  for (let at = 8 + bytes.readUInt32LE(0); at + 4 <= bytes.length; at += 4 + bytes.readUInt32LE(at)) {
    const size = Math.min(bytes.readUInt32LE(at), MAX_FIELD_BYTES);
    const [name, ...value] = bytes.toString("utf8", at + 4, at + 4 + size).split("=");
    yield [name, value.join("=")];
  }
}

export const readComments = (bytes: Buffer): Tags => tagsOf(fieldsOf(bytes));
