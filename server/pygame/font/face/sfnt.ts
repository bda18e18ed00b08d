// The container of TrueType and OpenType fonts: a directory of tables.

/** Gives a stretch of a font file, or as much of it as there is. The next call may overwrite it. */
export type ReadAt = (offset: number, length: number) => Buffer;

export interface TablePlace {
  readonly offset: number;
  readonly length: number;
}

const signatures = ["\0\x01\0\0", "OTTO", "true"];

/** Enough for the header and the directory of any font. */
const directoryBytes = 4096;

/** Where the tables of a font, or of the first font of a collection, lie. Empty for any other kind of file. */
export function readDirectory(readAt: ReadAt): Map<string, TablePlace> {
  const tables = new Map<string, TablePlace>();
  let bytes = readAt(0, directoryBytes);
  const tagAt = (at: number): string => String.fromCharCode(bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]);
  if (bytes.length >= 16 && tagAt(0) === "ttcf") bytes = readAt(bytes.readUInt32BE(12), directoryBytes);
  if (bytes.length < 12 || !signatures.includes(tagAt(0))) return tables;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 12, end = Math.min(bytes.length, 12 + 16 * view.getUint16(4)); at + 16 <= end; at += 16) {
    tables.set(tagAt(at), { offset: view.getUint32(at + 8), length: view.getUint32(at + 12) });
  }
  return tables;
}

const VITAL_TABLES = ["head", "hhea", "maxp", "cmap", "loca", "glyf", "CFF ", "CFF2"];

/** Views of the tables of a font that is in memory. Like FreeType, it does without others that are cut short. */
export function readTables(file: Buffer): Map<string, Buffer> {
  const directory = readDirectory((offset, length) => file.subarray(offset, offset + length));
  return new Map(
    [...directory].flatMap(([tag, { offset, length }]) => {
      if (offset + length <= file.length) return [[tag, file.subarray(offset, offset + length)]];
      if (VITAL_TABLES.includes(tag)) throw new Error("the file is truncated");
      return [];
    }),
  );
}
