// Reads as much of TrueType as Arimo uses: a character map of format 4, and components that are only moved.

/** @import { Glyph, Point } from "./write.mjs" */

/**
 * @param {Buffer} file
 * @returns {Record<string, Buffer>}
 */
export function readTables(file) {
  const records = Array.from({ length: file.readUInt16BE(4) }, (_, index) => file.subarray(12 + 16 * index));
  return Object.fromEntries(
    records.map((record) => [
      record.toString("latin1", 0, 4),
      file.subarray(record.readUInt32BE(8)).subarray(0, record.readUInt32BE(12)),
    ]),
  );
}

/**
 * The number of a character's glyph, or 0.
 * @param {Buffer} cmap
 * @param {number} code
 */
export function glyphNumber(cmap, code) {
  const table = cmap.subarray(cmap.readUInt32BE(8));
  const columnBytes = table.readUInt16BE(6);
  let at = 14;
  while (table.readUInt16BE(at) < code) at += 2;
  const [start, delta, offset] = [1, 2, 3].map((column) => table.readUInt16BE(at + 2 + column * columnBytes));
  if (code < start) return 0;
  const base = offset === 0 ? code : table.readUInt16BE(at + 2 + 3 * columnBytes + offset + 2 * (code - start));
  return base && (base + delta) & 0xffff;
}

/**
 * @param {Buffer} data
 * @returns {Point[][]}
 */
function simpleOutline(data) {
  const ends = Array.from({ length: data.readInt16BE(0) }, (_, index) => data.readUInt16BE(10 + 2 * index) + 1);
  let at = 12 + 2 * ends.length + data.readUInt16BE(10 + 2 * ends.length);
  /** @type {number[]} */
  const flags = [];
  while (flags.length < ends[ends.length - 1]) {
    const flag = data[at++];
    for (let left = flag & 8 ? data[at++] : 0; left >= 0; left--) flags.push(flag);
  }
  const [xs, ys] = [2, 4].map((short) => {
    let value = 0;
    return flags.map((flag) => {
      const positiveOrSame = flag & (short << 3);
      if (flag & short) value += positiveOrSame ? data[at++] : -data[at++];
      else if (!positiveOrSame) value += (((data[at++] << 8) | data[at++]) << 16) >> 16;
      return value;
    });
  });
  const points = flags.map((flag, index) => ({ x: xs[index], y: ys[index], on: (flag & 1) === 1 }));
  return ends.map((end, index) => points.slice(ends[index - 1] ?? 0, end));
}

/**
 * @param {Record<string, Buffer>} tables
 * @param {number} number
 * @returns {Point[][]}
 */
function outline(tables, number) {
  const data = tables.glyf.subarray(tables.loca.readUInt32BE(4 * number), tables.loca.readUInt32BE(4 * number + 4));
  if (data.length === 0) return [];
  if (data.readInt16BE(0) >= 0) return simpleOutline(data);
  const contours = [];
  for (let at = 10, more = 1; more; ) {
    const flags = data.readUInt16BE(at);
    const bytes = flags & 1 ? 2 : 1;
    const [dx, dy] = [data.readIntBE(at + 4, bytes), data.readIntBE(at + 4 + bytes, bytes)];
    for (const contour of outline(tables, data.readUInt16BE(at + 2))) {
      contours.push(contour.map(({ x, y, on }) => ({ x: x + dx, y: y + dy, on })));
    }
    at += 4 + 2 * bytes;
    more = flags & 32;
  }
  return contours;
}

/**
 * @param {Record<string, Buffer>} tables
 * @returns {Glyph[]}
 */
export function readGlyphs(tables) {
  const lastAdvance = tables.hhea.readUInt16BE(34) - 1;
  return Array.from({ length: tables.maxp.readUInt16BE(4) }, (_, number) => ({
    advance: tables.hmtx.readUInt16BE(4 * Math.min(number, lastAdvance)),
    contours: outline(tables, number),
  }));
}
