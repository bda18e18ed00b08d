// The container of TrueType and OpenType fonts: a directory of tables.

/** Gives a stretch of a font file, or as much of it as there is. */
export type ReadAt = (offset: number, length: number) => Buffer;

export interface TablePlace {
  readonly offset: number;
  readonly length: number;
}

const signatures = ["\0\x01\0\0", "OTTO", "true"];

/** Where the tables of a font, or of the first font of a collection, lie. Empty for any other kind of file. */
export function readDirectory(readAt: ReadAt): Map<string, TablePlace> {
  const tables = new Map<string, TablePlace>();
  const start = readAt(0, 16);
  const offset = start.length === 16 && start.toString("latin1", 0, 4) === "ttcf" ? start.readUInt32BE(12) : 0;
  const header = readAt(offset, 12);
  if (header.length < 12 || !signatures.includes(header.toString("latin1", 0, 4))) return tables;
  const records = readAt(offset + 12, header.readUInt16BE(4) * 16);
  for (let at = 0; at + 16 <= records.length; at += 16) {
    const place = { offset: records.readUInt32BE(at + 8), length: records.readUInt32BE(at + 12) };
    tables.set(records.toString("latin1", at, at + 4), place);
  }
  return tables;
}
