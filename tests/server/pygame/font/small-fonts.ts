// Fonts of a few boxes, made from nothing. Glyph n is 200 + 100 n thousandths of an em wide, so a width tells the glyph.
import { fields, fontFile, glyphTables, nameTable, wide } from "../../../../scripts/default-font/write.mjs";
import { RGBA } from "../../../../server/pygame/image/formats/picture.js";
import { encodePng } from "../../../../server/pygame/image/formats/png.js";

export const shorts = (...values) => fields(values);
export const longs = (...values) => fields(values.flatMap(wide));
export const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

/** Space, A, V and é. */
export const LETTERS = { 32: 1, 65: 2, 86: 3, 233: 4 };

const entries = (map) => Object.entries(map).map(([code, glyph]) => [Number(code), glyph]);
const run = (map, first, length) => Array.from({ length }, (_, index) => map[first + index] ?? 0);
const groups = (format) => (map) => {
  const all = entries(map).flatMap(([code, glyph]) => [code, code, glyph]);
  return joined(shorts(format, 0), longs(16 + 4 * all.length, 0, all.length / 3, ...all));
};

/** For each format, a subtable of `cmap` from the glyphs by their codes. */
export const subtable = {
  0: (map) => joined(shorts(0, 262, 0), run(map, 0, 256)),
  2: (map) => shorts(2, 1038, 0, ...run({}, 0, 256), 0, 256, 0, 2, ...run(map, 0, 256)),
  4(map) {
    const codes = [...entries(map).map(([code]) => code), 0xffff];
    const deltas = codes.map((code) => (map[code] ?? 0) - code);
    return shorts(
      4,
      16 + 8 * codes.length,
      0,
      2 * codes.length,
      0,
      0,
      0,
      ...codes,
      0,
      ...codes,
      ...deltas,
      ...codes.map(() => 0),
    );
  },
  6: (map) => shorts(6, 522, 0, 0, 256, ...run(map, 0, 256)),
  10: (map) => joined(shorts(10, 0), longs(532, 0, 0, 256), shorts(...run(map, 0, 256))),
  12: groups(12),
  13: groups(13),
};

/** Each map is a platform, an encoding and a subtable. */
export function cmapOf(...maps) {
  const bodies = maps.map(([, , body]) => body);
  const records = maps.map(([platform, encoding], index) =>
    joined(shorts(platform, encoding), longs(4 + 8 * maps.length + joined(...bodies.slice(0, index)).length)),
  );
  return joined(shorts(0, maps.length), ...records, ...bodies);
}

const box = (right, top) =>
  [0, 1, 3, 2].map((corner) => ({ x: corner & 2 ? right : 0, y: corner & 1 ? top : 0, on: true }));

/** With tables added, replaced or (null) removed. `style` is 1 for bold and 2 for italic. */
export function boxFont(changes = {}, { family = "Boxes", style = 0 } = {}) {
  const glyphs = Array.from({ length: 7 }, (_, n) => ({
    advance: 200 + 100 * n,
    contours: n === 1 ? [] : [box(100 + 50 * n, 100 + 100 * n)],
  }));
  const metrics = { em: 1000, ascender: 800, descender: -200, lineGap: 100, underline: [-100, 50] };
  const tables = {
    ...glyphTables(glyphs, metrics, style),
    cmap: cmapOf([3, 1, subtable[4](LETTERS)]),
    name: nameTable({ 1: family, 2: "Plain" }),
    ...changes,
  };
  return fontFile(Object.fromEntries(Object.entries(tables).filter(([, table]) => table)));
}

/** Several fonts in one file. */
export function collectionOf(...fonts) {
  const starts = fonts.map((_, index) => 12 + 4 * fonts.length + joined(...fonts.slice(0, index)).length);
  const moved = fonts.map((font, index) => {
    const copy = Buffer.from(font);
    for (let at = 20; at < 12 + 16 * copy.readUInt16BE(4); at += 16)
      copy.writeUInt32BE(copy.readUInt32BE(at) + starts[index], at);
    return copy;
  });
  return joined("ttcf", longs(0x10000, fonts.length, ...starts), ...moved);
}

/** A GSUB or GPOS table with one feature for one script, made of one lookup of one subtable. */
export const layoutTable = (script, feature, type, body) =>
  joined(
    shorts(1, 0, 10, 30, 44, 1),
    script,
    shorts(8, 4, 0, 0, 0xffff, 1, 0, 1),
    feature,
    shorts(8, 0, 1, 0, 1, 4, type, 0, 1, 8),
    body,
  );

/** A GPOS table that kerns A and V. */
export const gposKerning = (script, distance) =>
  layoutTable(script, "kern", 2, shorts(1, 18, 4, 0, 1, 12, 1, 3, distance, 1, 1, 2));

/** A GSUB table that makes glyph 6 of V and A. */
export const gsubLigature = (script, feature) =>
  layoutTable(script, feature, 4, shorts(1, 18, 1, 8, 1, 4, 6, 2, 2, 1, 1, 3));

const png = (color) =>
  encodePng({ width: 6, height: 5, layout: RGBA, pixels: Uint8Array.from({ length: 120 }, (_, at) => color[at % 4]) });

/** Tables that make A a picture of 6 by 5 pixels, 1 right of the pen and 2 below the baseline, at 20 pixels to the em. */
export const pictureTables = {
  sbix(color) {
    const record = joined(shorts(1, -2), "png ", png(color));
    const offsets = [0, 0, 0, 1, 1, 1, 1, 1].map((after) => 36 + after * record.length);
    return { sbix: joined(shorts(1, 1), longs(1, 12), shorts(20, 72), longs(...offsets), record) };
  },
  CBDT(color, indexFormat = 1) {
    const metrics = [5, 6, 1, 3, 8, 0, 0, 0];
    const shared = indexFormat === 2 || indexFormat === 5;
    const record = joined(shared ? [] : metrics.slice(0, 5), longs(png(color).length), png(color));
    const index = {
      1: longs(0, record.length),
      2: joined(longs(record.length), metrics),
      3: shorts(0, record.length),
      4: joined(longs(1), shorts(2, 0, 0, record.length)),
      5: joined(longs(record.length), metrics, longs(1), shorts(2, 0)),
    }[indexFormat];
    const lines = [16, 252, 8, 0, 0, 0, 0, 0, 0, 0, 0, 0];
    const size = joined(longs(56, 16 + index.length, 1, 0), lines, lines, shorts(2, 2), [20, 20, 32, 1]);
    const CBLC = joined(
      shorts(3, 0),
      longs(1),
      size,
      shorts(2, 2),
      longs(8),
      shorts(indexFormat, shared ? 19 : 17),
      longs(4),
      index,
    );
    return { CBLC, CBDT: joined(shorts(3, 0), record), glyf: null, loca: null };
  },
};

/** Tables that give A a bitmap beside its outline: a full box of 6 by 5 pixels, at 20 pixels to the em. */
export function bitmapTables() {
  const { CBLC: EBLC } = pictureTables.CBDT([0, 0, 0, 0]);
  EBLC.writeUInt16BE(2, 0);
  EBLC[54] = 1; // Bits for each pixel.
  EBLC.writeUInt16BE(1, 66); // The format of the glyph's data,
  EBLC.writeUInt32BE(10, 76); // and its length.
  return { EBLC, EBDT: joined(shorts(2, 0), [5, 6, 1, 3, 8], Buffer.alloc(5, 0xfc)) };
}

/** Tables that draw A as glyph 6 in red under glyph 2 in blue. */
export const layerTables = {
  COLR: joined(shorts(0, 1), longs(14, 20), shorts(2, 2, 0, 2, 6, 0, 2, 1)),
  CPAL: joined(shorts(0, 2, 1, 2), longs(14), shorts(0), [0, 0, 255, 255, 255, 0, 0, 255]),
};

/** A bitmap font of 8 pixels, whose A is a slope of 3 by 3. */
export const bdfFont = Buffer.from(
  `STARTFONT 2.1;FONT slope;SIZE 8 72 72;FONTBOUNDINGBOX 4 8 0 -2;STARTPROPERTIES 7;FAMILY_NAME "Slope";PIXEL_SIZE 8;POINT_SIZE 80;FONT_ASCENT 6;FONT_DESCENT 2;CHARSET_REGISTRY "ISO10646";CHARSET_ENCODING "1";ENDPROPERTIES;CHARS 1;STARTCHAR A;ENCODING 65;SWIDTH 500 0;DWIDTH 4 0;BBX 3 3 0 0;BITMAP;80;40;20;ENDCHAR;ENDFONT;`.replaceAll(
    ";",
    "\n",
  ),
);

/** A Windows .fon file with a font of each height, whose A is a full box 5 pixels wide. */
export function fonFile(...heights) {
  const file = Buffer.alloc(256 * (1 + heights.length));
  const set = (at, ...values) => file.set(shorts(...values).swap16(), at);
  file.write("MZ");
  set(0x3c, 0x40);
  file.write("NE", 0x40);
  set(0x64, 0x40);
  set(0x80, 8, 0x8008, heights.length);
  heights.forEach((height, index) => {
    const font = 256 * (1 + index);
    set(0x8a + 12 * index, 1 + index, 1);
    set(font, 0x200, 256);
    set(font + 68, height, 72, 72, height - 2);
    set(font + 88, height);
    file.set([65, 65], font + 95);
    set(font + 105, 200);
    set(font + 118, 5, 130);
    file.fill(0xf8, font + 130, font + 130 + height).write("Same", font + 200);
  });
  return file;
}
