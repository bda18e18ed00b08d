// Glyphs that are PNG pictures, as in most emoji fonts. Our FreeType is built without PNG, so they are looked up here:
// in Google's pair of tables CBLC and CBDT, or in Apple's sbix. Either has a set of pictures for each of a few sizes.
import { bytesPerPixel } from "../../image/formats/picture.js";
import { decodePng } from "../../image/formats/png.js";
import { inkOf, type RenderedGlyph } from "./ink.js";

type Tables = ReadonlyMap<string, Buffer>;

/** A PNG file and its place, in pixels from the pen with y upwards. */
interface Found {
  readonly png: Buffer;
  readonly left: number;
  /** Given the picture's height. */
  top(height: number): number;
  readonly advance: number;
}

/** Where a glyph's data starts among that of an index subtable, which begins with the glyph `first`; or -1. */
function placeIn(subtable: Buffer, first: number, glyph: number): number {
  const format = subtable.readUInt16BE(0);
  if (format === 2) return subtable.readUInt32BE(8) * (glyph - first);
  if (format === 1 || format === 3) {
    const bytes = format === 1 ? 4 : 2;
    const [start, end] = [0, 1].map((next) => subtable.readUIntBE(8 + (glyph - first + next) * bytes, bytes));
    return end > start ? start : -1;
  }
  // The other two formats list their glyphs.
  const [list, step] = format === 4 ? [12, 4] : [24, 2];
  for (let index = 0; index < subtable.readUInt32BE(list - 4); index++) {
    if (subtable.readUInt16BE(list + step * index) !== glyph) continue;
    return format === 4 ? subtable.readUInt16BE(list + step * index + 2) : subtable.readUInt32BE(8) * index;
  }
  return -1;
}

/** For each format of glyph data that holds a PNG, the bytes of metrics in front of it. */
const metricsBytes: Record<number, number | undefined> = { 17: 5, 18: 8, 19: 0 };

function findInCbdt(cblc: Buffer, cbdt: Buffer, strike: number, glyph: number): Found | undefined {
  const ranges = cblc.subarray(cblc.readUInt32BE(8 + 48 * strike));
  for (let index = 0; index < cblc.readUInt32BE(16 + 48 * strike); index++) {
    const glyphs = [ranges.readUInt16BE(8 * index), ranges.readUInt16BE(8 * index + 2)];
    if (glyph < glyphs[0] || glyph > glyphs[1]) continue;
    const subtable = ranges.subarray(ranges.readUInt32BE(8 * index + 4));
    const [place, skipped] = [placeIn(subtable, glyphs[0], glyph), metricsBytes[subtable.readUInt16BE(2)]];
    if (place < 0 || skipped === undefined) return undefined;
    const data = cbdt.subarray(subtable.readUInt32BE(4) + place);
    const metrics = skipped > 0 ? data : subtable.subarray(12);
    const png = data.subarray(skipped + 4, skipped + 4 + data.readUInt32BE(skipped));
    return { png, left: metrics.readInt8(2), top: () => metrics.readInt8(3), advance: metrics[4] };
  }
  return undefined;
}

function sbixRecord(strike: Buffer, glyph: number): Buffer {
  return strike.subarray(strike.readUInt32BE(4 + 4 * glyph), strike.readUInt32BE(8 + 4 * glyph));
}

function findInSbix(
  sbix: Buffer,
  index: number,
  glyph: number,
  advanceAt: (ppem: number) => number,
): Found | undefined {
  const strike = sbix.subarray(sbix.readUInt32BE(8 + 4 * index));
  let record = sbixRecord(strike, glyph);
  if (record.toString("latin1", 4, 8) === "dupe") record = sbixRecord(strike, record.readUInt16BE(8));
  if (record.toString("latin1", 4, 8) !== "png ") return undefined;
  const advance = advanceAt(strike.readUInt16BE(0));
  return {
    png: record.subarray(8),
    left: record.readInt16BE(0),
    top: (height) => record.readInt16BE(2) + height,
    advance,
  };
}

function find(tables: Tables, strike: number, glyph: number): Found | undefined {
  const [cblc, cbdt, sbix, head, hhea, hmtx] = ["CBLC", "CBDT", "sbix", "head", "hhea", "hmtx"].map((tag) =>
    tables.get(tag),
  );
  if (cblc && cbdt) return findInCbdt(cblc, cbdt, strike, glyph);
  if (!sbix || !head || !hhea || !hmtx) return undefined;
  const units = hmtx.readUInt16BE(4 * Math.min(glyph, hhea.readUInt16BE(34) - 1));
  return findInSbix(sbix, strike, glyph, (ppem) => Math.floor((units * ppem) / head.readUInt16BE(18)));
}

/** Blue, green, red and alpha, the first three multiplied by the last. */
function premultiplied(png: Buffer): { width: number; height: number; bytes: Uint8Array } {
  const { width, height, pixels, layout, palette, key } = decodePng(png);
  const step = bytesPerPixel(layout);
  const order = layout.masks[0] === 0xff0000 ? [0, 1, 2] : [2, 1, 0];
  const bytes = new Uint8Array(4 * width * height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const [source, at] = palette ? [palette, 3 * pixels[pixel]] : [pixels, step * pixel];
    const alpha = step === 4 ? pixels[at + 3] : palette && pixels[pixel] === key ? 0 : 255;
    for (let to = 0; to < 3; to++) bytes[4 * pixel + to] = Math.round((source[at + order[to]] * alpha) / 255);
    bytes[4 * pixel + 3] = alpha;
  }
  return { width, height, bytes };
}

/** A glyph's picture at the font's fixed size number `strike`, if it has one. Throws if the tables are corrupt. */
export function pictureGlyph(
  tables: Tables,
  strike: number,
  glyph: number,
  antialias: boolean,
): RenderedGlyph | undefined {
  const found = find(tables, strike, glyph);
  if (!found) return undefined;
  const { width, height, bytes } = premultiplied(found.png);
  const [left, top] = [found.left, found.top(height)];
  return {
    ink: inkOf({ left, top, width, height, bits: 32, row: (y) => bytes.subarray(4 * width * y) }, antialias),
    outlined: false,
    metrics: {
      width: 64 * width,
      height: 64 * height,
      bearingX: 64 * left,
      bearingY: 64 * top,
      advance: 64 * found.advance,
      verticalBearingX: -32 * width,
      verticalBearingY: 0,
      verticalAdvance: 64 * height,
    },
  };
}
