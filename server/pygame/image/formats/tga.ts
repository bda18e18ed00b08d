// Truevision TGA: mapped, true-colour and grey, plain or in runs, from any corner.
import { ByteReader } from "./byte-reader.js";
import {
  BGR,
  BGRA,
  blankPicture,
  bytesPerPixel,
  checkSize,
  greyPalette,
  INDEXED,
  type Layout,
  opaqueIfAlphaUnused,
  type Picture,
  RGB555,
  readPalette,
  rowOf,
  swapRedAndBlue,
  withPaletteAlpha,
} from "./picture.js";

const Kind = { mapped: 1, trueColor: 2, grey: 3, inRuns: 8 } as const;
const Descriptor = { alphaBits: 0x0f, rightToLeft: 0x10, topDown: 0x20 } as const;
const headerBytes = 18;
const maxRun = 128;

const layouts: Record<number, Record<number, Layout | undefined> | undefined> = {
  [Kind.mapped]: { 8: INDEXED },
  [Kind.trueColor]: { 15: RGB555, 16: RGB555, 24: BGR, 32: BGRA },
  [Kind.grey]: { 8: INDEXED, 16: BGRA },
};

/** TGA has no signature, so a header that makes sense has to do. */
export function looksLikeTga(bytes: Uint8Array): boolean {
  return bytes.length >= headerBytes && bytes[1] <= 1 && layouts[bytes[2] & ~Kind.inRuns]?.[bytes[16]] !== undefined;
}

function readRuns(reader: ByteReader, pixelBytes: number, length: number): Uint8Array {
  reader.expect(Math.ceil(length / pixelBytes / maxRun) * (1 + pixelBytes));
  const output = new Uint8Array(length);
  for (let filled = 0; filled < length; ) {
    const packet = reader.u8();
    const end = Math.min(length, filled + ((packet & 0x7f) + 1) * pixelBytes);
    const given = reader.take(packet & 0x80 ? pixelBytes : end - filled);
    output.set(given, filled);
    for (filled += given.length; filled < end; filled++) output[filled] = output[filled - pixelBytes];
  }
  return output;
}

/** The colour map as blue, green, red and alpha for each index. */
function expandMap(stored: Uint8Array, first: number, entryBytes: number): Uint8Array {
  const map = new Uint8Array(256 * 4).map((_, at) => (at % 4 === 3 ? 255 : 0));
  for (let index = first, at = 0; index < 256 && at < stored.length; index++, at += entryBytes) {
    const fiveBits = (shift: number): number => ((((stored[at] | (stored[at + 1] << 8)) >> shift) & 31) * 255) / 31;
    map.set(entryBytes === 2 ? [0, 5, 10].map(fiveBits) : stored.subarray(at, at + entryBytes), index * 4);
  }
  return map;
}

export function decodeTga(bytes: Uint8Array): Picture {
  const reader = new ByteReader(bytes);
  const [idBytes, hasMap, type] = [reader.u8(), reader.u8(), reader.u8()];
  const [firstEntry, entries, entryBytes] = [reader.u16(), reader.u16(), Math.ceil(reader.u8() / 8)];
  const [width, height, bits, descriptor] = [reader.skip(4).u16(), reader.u16(), reader.u8(), reader.u8()];
  const kind = type & ~Kind.inRuns;
  const layout = layouts[kind]?.[bits];
  if (!layout) throw new Error(`type ${type} with ${bits} bits is not supported`);
  if (kind === Kind.mapped && !(hasMap && entryBytes >= 2 && entryBytes <= 4))
    throw new Error("the palette is missing");
  checkSize(width, height);
  const storedMap = reader.skip(idBytes).take(hasMap ? entries * entryBytes : 0);
  const pixelBytes = Math.ceil(bits / 8);
  const length = width * height * pixelBytes;
  const stored = type & Kind.inRuns ? readRuns(reader, pixelBytes, length) : reader.take(length);

  const picture = blankPicture(width, height, layout);
  // Grey with alpha is the one kind whose bytes are not copied one for one.
  const picks = kind === Kind.grey && bits === 16 ? [0, 0, 0, 1] : [0, 1, 2, 3].slice(0, pixelBytes);
  for (let y = 0; y < height; y++) {
    const row = rowOf(picture, descriptor & Descriptor.topDown ? y : height - 1 - y);
    for (let x = 0; x < width; x++) {
      const from = (y * width + (descriptor & Descriptor.rightToLeft ? width - 1 - x : x)) * pixelBytes;
      for (let byte = 0; byte < picks.length; byte++) row[x * picks.length + byte] = stored[from + picks[byte]];
    }
  }
  if (layout === BGRA && !(descriptor & Descriptor.alphaBits)) opaqueIfAlphaUnused(picture);
  if (kind !== Kind.mapped) return { ...picture, palette: layout === INDEXED ? greyPalette() : undefined };
  const map = expandMap(storedMap, firstEntry, entryBytes);
  const alphas = map.filter((_, at) => at % 4 === 3);
  return withPaletteAlpha(picture, readPalette(map, 4, "bgr"), alphas);
}

/** One row as packets of equal or of differing pixels. */
function packRow(row: Buffer, pixelBytes: number): Uint8Array {
  const width = row.length / pixelBytes;
  const pixelAt = (x: number): number => row.readIntLE(x * pixelBytes, pixelBytes);
  const repeats = (x: number): boolean => x + 1 < width && pixelAt(x) === pixelAt(x + 1);
  const packed = Buffer.alloc(row.length + width);
  let length = 0;
  for (let x = 0, end = 1; x < width; x = end++) {
    const equal = repeats(x);
    while (end < width && end - x < maxRun && (equal ? repeats(end - 1) : !repeats(end))) end++;
    packed[length++] = (equal ? 0x80 : 0) | (end - x - 1);
    length += row.copy(packed, length, x * pixelBytes, (equal ? x + 1 : end) * pixelBytes);
  }
  return packed.subarray(0, length);
}

/** Takes INDEXED, RGB or RGBA. A palette is kept, and its colour key as an entry with no alpha. */
export function encodeTga(picture: Picture): Uint8Array {
  const { width, height, layout, palette, key } = picture;
  const header = Buffer.alloc(headerBytes);
  header[2] = Kind.inRuns | (palette ? Kind.mapped : Kind.trueColor);
  header.writeUInt16LE(width, 12);
  header.writeUInt16LE(height, 14);
  header.set([layout.bitsize, Descriptor.topDown | (layout.bitsize === 32 ? 8 : 0)], 16);
  const parts: Uint8Array[] = [header];
  if (palette) {
    header[1] = 1;
    header.writeUInt16LE(256, 5);
    header[7] = key === undefined ? 24 : 32;
    for (let index = 0; index < 256; index++) {
      parts.push(swapRedAndBlue(palette.subarray(index * 3, index * 3 + 3), 3));
      if (key !== undefined) parts.push(Uint8Array.of(index === key ? 0 : 255));
    }
  }
  const pixelBytes = bytesPerPixel(layout);
  for (let y = 0; y < height; y++) {
    const row = rowOf(picture, y);
    parts.push(packRow(Buffer.from(palette ? row : swapRedAndBlue(row, pixelBytes)), pixelBytes));
  }
  return Buffer.concat(parts);
}
