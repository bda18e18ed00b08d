// ID3 tags: version 2 before a file, and version 1 in its last 128 bytes.
import type { SourceReader } from "../../source.js";
import { plainText, type Tags, tagsOf } from "./tags.js";

const HEADER_BYTES = 10;
const MAX_FIELD_BYTES = 4096;
const MAX_FIELDS = 1000;
/** Version 2.2 has names of three letters. */
const NAMES = new Map(
  Object.entries({ title: "TIT2 TT2", artist: "TPE1 TP1", album: "TALB TAL", copyright: "TCOP TCR" }).flatMap(
    ([name, ids]) => ids.split(" ").map((id) => [id, name]),
  ),
);

/** Most sizes have seven bits to a byte, so that they cannot look like the start of a frame. */
const sevenBitSize = (bytes: Buffer): number => bytes.reduce((size, byte) => size * 128 + (byte & 127), 0);

/** The size of the version 2 tag that begins `bytes`, or 0 if none does. */
export function id3Bytes(bytes: Buffer): number {
  if (bytes.length < HEADER_BYTES || bytes.toString("latin1", 0, 3) !== "ID3") return 0;
  const footer = bytes[5] & 0x10 ? HEADER_BYTES : 0;
  return HEADER_BYTES + sevenBitSize(bytes.subarray(6, HEADER_BYTES)) + footer;
}

/** A field's first byte names its encoding: Latin-1, UTF-16 with a mark, big-endian UTF-16, or UTF-8. */
function textOf(field: Buffer): string {
  const bytes = field.subarray(1);
  if (field[0] !== 1 && field[0] !== 2) return plainText(bytes);
  const units = bytes.subarray(0, bytes.length & ~1);
  return (field[0] === 2 || units[0] === 0xfe ? units.swap16() : units).toString("utf16le").replaceAll("\ufeff", "");
}

function* fieldsOf(reader: SourceReader, start: number): Generator<[string | undefined, string]> {
  const head = reader.read(start, HEADER_BYTES + 4);
  const end = start + id3Bytes(head);
  const version = head[3];
  const [idBytes, headerBytes] = version === 2 ? [3, 6] : [4, 10];
  const sizeOf = (bytes: Buffer) =>
    version === 4 ? sevenBitSize(bytes) : bytes.reduce((size, byte) => size * 256 + byte, 0);
  const extension = head[5] & 0x40 ? sizeOf(head.subarray(HEADER_BYTES)) + (version === 3 ? 4 : 0) : 0;
  for (let at = start + HEADER_BYTES + extension, count = 0; at + headerBytes < end && count < MAX_FIELDS; count++) {
    const header = reader.read(at, headerBytes);
    if (!header[0]) return;
    const id = header.toString("latin1", 0, idBytes);
    const size = sizeOf(header.subarray(idBytes, 2 * idBytes));
    if (id.startsWith("T")) {
      const [first, second = ""] = textOf(reader.read(at + headerBytes, Math.min(size, MAX_FIELD_BYTES))).split("\0");
      yield id.startsWith("TXX") ? [first, second] : [NAMES.get(id), first];
    }
    at += headerBytes + size;
  }
}

/** The version 2 tag at an offset, if there is one. */
export const readId3 = (reader: SourceReader, offset: number): Tags => tagsOf(fieldsOf(reader, offset));

export function readId3v1(reader: SourceReader): Tags {
  const tag = reader.read(Math.max(0, reader.size - 128), 128);
  if (tag.toString("latin1", 0, 3) !== "TAG") return {};
  return tagsOf(
    ["title", "artist", "album"].map((name, at) => [name, plainText(tag.subarray(3 + 30 * at, 33 + 30 * at))]),
  );
}
