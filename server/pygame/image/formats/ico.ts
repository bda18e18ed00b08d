// Windows icons and cursors: a directory of pictures, each a PNG or a bitmap followed by a mask.
import { ByteReader } from "./byte-reader.js";
import {
  BGRA,
  blankPicture,
  checkSize,
  opaqueIfAlphaUnused,
  type Picture,
  paddedRowBytes,
  rowOf,
  unpackBits,
} from "./picture.js";
import { decodePng } from "./png.js";

const [directoryBytes, entryBytes, infoBytes] = [6, 16, 40];
const pngSignature = 0x474e5089;

interface Entry {
  readonly colors: number;
  /** From its start to the end of the file: the sizes in directories are often wrong. */
  readonly bytes: Uint8Array;
}

function readDirectory(bytes: Uint8Array): Entry[] {
  const reader = new ByteReader(bytes).skip(4);
  const count = Math.min(reader.u16(), Math.floor(reader.remaining / entryBytes));
  return Array.from({ length: count }, () => {
    const colors = reader.skip(2).u8() || 256;
    return { colors, bytes: bytes.subarray(reader.skip(9).u32()) };
  });
}

const signatureOf = ({ bytes }: Entry): number => (bytes.length < 4 ? 0 : new ByteReader(bytes).u32());

/** A cursor starts just like a true-colour TGA, so a picture must be where the directory says. */
export function looksLikeIco(start: Uint8Array): boolean {
  if (start.length < directoryBytes || start[0] || start[1] || ![1, 2].includes(start[2]) || start[3]) return false;
  const entries = readDirectory(start);
  if (start[2] === 1) return start[4] + start[5] > 0;
  const room = start.length - directoryBytes - entries.length * entryBytes;
  return entries.some((entry) => entry.bytes.length <= room && [infoBytes, pngSignature].includes(signatureOf(entry)));
}

function readRow(stored: Uint8Array, bits: number, palette: Uint8Array, row: Uint8Array): void {
  const indices = new Uint8Array(row.length / 4);
  if (bits <= 8) unpackBits(stored, bits, indices);
  for (let x = 0; x < indices.length; x++) {
    for (let channel = 0; channel < 3; channel++) {
      if (bits <= 8) row[4 * x + channel] = palette[4 * indices[x] + channel];
      else if (bits > 16) row[4 * x + channel] = stored[(x * bits) / 8 + channel];
      else row[4 * x + channel] = ((((stored[2 * x] | (stored[2 * x + 1] << 8)) >> (5 * channel)) & 31) * 255) / 31;
    }
    if (bits === 32) row[4 * x + 3] = stored[4 * x + 3];
  }
}

function decodeBitmap(bytes: Uint8Array): Picture {
  const reader = new ByteReader(bytes);
  // The height counts the mask too.
  const [headerBytes, width, height] = [reader.u32(), reader.u32() | 0, reader.u32() >> 1];
  const [bits, compression, colorsUsed] = [reader.skip(2).u16(), reader.u32(), reader.skip(12).u32()];
  if (headerBytes < infoBytes || compression !== 0 || ![1, 4, 8, 16, 24, 32].includes(bits)) {
    throw new Error(`${bits} bits with compression ${compression} are not supported`);
  }
  checkSize(width, height);
  const palette = reader.skip(headerBytes - reader.position).take(bits > 8 ? 0 : (colorsUsed || 2 ** bits) * 4);
  const [rowBytes, maskRowBytes] = [paddedRowBytes(width, bits), paddedRowBytes(width, 1)];
  const [stored, mask] = [reader.take(rowBytes * height), bytes.subarray(reader.position)];

  const picture = blankPicture(width, height, BGRA);
  const rowAt = (y: number): Uint8Array => rowOf(picture, height - 1 - y);
  for (let y = 0; y < height; y++) readRow(stored.subarray(y * rowBytes), bits, palette, rowAt(y));
  // An alpha channel takes the place of the mask, which some writers then leave out.
  if (!opaqueIfAlphaUnused(picture)) return picture;
  reader.expect(maskRowBytes * (height - 1) + Math.ceil(width / 8));
  const clear = new Uint8Array(width);
  for (let y = 0; y < height; y++) {
    unpackBits(mask.subarray(y * maskRowBytes), 1, clear);
    const row = rowAt(y);
    for (let x = 0; x < width; x++) if (clear[x]) row[4 * x + 3] = 0;
  }
  return picture;
}

/** As in pygame, it is the first of the pictures that have the most colours. */
export function decodeIco(bytes: Uint8Array): Picture {
  const [best] = readDirectory(bytes).sort((a, b) => b.colors - a.colors);
  if (!best) throw new Error("the file is truncated");
  return signatureOf(best) === pngSignature ? decodePng(best.bytes) : decodeBitmap(best.bytes);
}
