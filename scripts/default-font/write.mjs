// Writes TrueType fonts: outlines without hints, and the tables that every font must have.

/**
 * @typedef {{ x: number, y: number, on: boolean }} Point Off the curve, it is a control point.
 * @typedef {{ advance: number, contours: Point[][] }} Glyph
 * @typedef {{ em: number, ascender: number, descender: number, lineGap: number, underline: number[] }} Metrics
 */

/**
 * Big-endian 16-bit fields.
 * @param {number[]} values
 */
export const fields = (values) => Buffer.from(Uint16Array.from(values).buffer).swap16();

/**
 * A 32-bit number as two fields.
 * @param {number} value
 */
export const wide = (value) => [value >>> 16, value & 0xffff];

/**
 * Left, bottom, right and top.
 * @param {Point[]} points
 */
export function boxOf(points) {
  const [{ x = 0, y = 0 } = {}] = points;
  let [left, bottom, right, top] = [x, y, x, y];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  return [left, bottom, right, top];
}

/** @param {Buffer} bytes */
const padded = (bytes) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);

/** @param {Point[][]} contours */
function outline(contours) {
  const points = contours.flat();
  if (points.length === 0) return Buffer.of();
  let count = 0;
  const ends = contours.map(({ length }) => {
    count += length;
    return count - 1;
  });
  /** @param {"x" | "y"} axis */
  const steps = (axis) => points.map((point, index) => point[axis] - (index > 0 ? points[index - 1][axis] : 0));
  const header = fields([contours.length, ...boxOf(points), ...ends, 0]);
  const flags = Buffer.from(points.map(({ on }) => Number(on)));
  return padded(Buffer.concat([header, flags, fields([...steps("x"), ...steps("y")])]));
}

/**
 * A `name` table with these strings, by their numbers.
 * @param {Record<number, string>} names
 */
export function nameTable(names) {
  const texts = Object.values(names).map((name) => Buffer.from(name, "utf16le").swap16());
  const records = Object.keys(names).flatMap((id, index) => {
    return [3, 1, 0x409, Number(id), texts[index].length, Buffer.concat(texts.slice(0, index)).length];
  });
  return Buffer.concat([fields([0, texts.length, 6 + 2 * records.length, ...records]), ...texts]);
}

/**
 * An old-style `kern` table.
 * @param {number[][]} pairs Two glyph numbers and a distance each.
 */
export function kernTable(pairs) {
  const sorted = pairs.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return fields([0, 1, 0, 14 + 6 * pairs.length, 1, pairs.length, 0, 0, 0, ...sorted.flat()]);
}

/**
 * The tables that hold the glyphs and the font's measures.
 * @param {Glyph[]} glyphs
 * @param {Metrics} metrics
 * @param {number} style 1 for bold, and 2 for italic.
 * @returns {Record<string, Buffer>}
 */
export function glyphTables(glyphs, { em, ascender, descender, lineGap, underline }, style) {
  const outlines = glyphs.map(({ contours }) => outline(contours));
  const offsets = [0];
  for (const { length } of outlines) offsets.push(offsets[offsets.length - 1] + length);
  const points = glyphs.map(({ contours }) => contours.flat());
  const widest = Math.max(...glyphs.map(({ advance }) => advance));
  const most = [points, glyphs.map(({ contours }) => contours)].map((all) => Math.max(...all.map((one) => one.length)));
  /** @param {number} count */
  const zeros = (count) => new Array(count).fill(0);
  return {
    glyf: Buffer.concat(outlines),
    head: fields([1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 11, em, ...zeros(8), ...boxOf(points.flat()), style, 8, 2, 1, 0]),
    hhea: fields([1, 0, ascender, descender, lineGap, widest, 0, 0, widest, 1, ...zeros(7), glyphs.length]),
    hmtx: fields(glyphs.flatMap(({ advance }, index) => [advance, boxOf(points[index])[0]])),
    loca: fields(offsets.flatMap(wide)),
    // It claims a byte of instructions, which keeps FreeType from hinting the glyphs on its own.
    maxp: fields([1, 0, glyphs.length, ...most, 0, 0, 1, ...zeros(5), 1, 0, 0]),
    post: fields([3, 0, 0, 0, ...underline, ...zeros(10)]),
  };
}

/**
 * A font file of these tables.
 * @param {Record<string, Buffer>} tables
 */
export function fontFile(tables) {
  const tags = Object.keys(tables).sort();
  const bodies = tags.map((tag) => padded(tables[tag]));
  let offset = 12 + 16 * tags.length;
  const records = tags.flatMap((tag, index) => {
    let sum = 0;
    for (let at = 0; at < bodies[index].length; at += 4) sum = (sum + bodies[index].readInt32BE(at)) | 0;
    const record = fields([sum, offset, tables[tag].length].flatMap(wide));
    offset += bodies[index].length;
    return [Buffer.from(tag), record];
  });
  const level = Math.floor(Math.log2(tags.length));
  const header = fields([1, 0, tags.length, 16 << level, level, 16 * tags.length - (16 << level)]);
  return Buffer.concat([header, ...records, ...bodies]);
}
