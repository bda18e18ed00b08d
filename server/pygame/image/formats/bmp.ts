// Windows and OS/2 bitmaps: 1 to 32 bits, run lengths and bit fields.
import { ByteReader } from "./byte-reader.js";
import {
  BGR,
  BGRA,
  BGRX,
  blankPicture,
  bytesPerPixel,
  checkSize,
  INDEXED,
  type Layout,
  type Masks,
  opaqueIfAlphaUnused,
  type Picture,
  paddedRowBytes,
  RGB555,
  RGBA,
  readPalette,
  rowOf,
  swapRedAndBlue,
  unpackBits,
} from "./picture.js";

const Compression = { none: 0, rle8: 1, rle4: 2, fields: 3, alphaFields: 6 } as const;
const Escape = { endOfLine: 0, endOfPicture: 1, move: 2 } as const;
const HeaderBytes = { file: 14, os2: 12, info: 40, withAlphaMask: 56, version4: 108 } as const;

/** The depths that each kind of compression can have. */
const depths = new Map<number, number[]>([
  [Compression.none, [1, 2, 4, 8, 16, 24, 32]],
  [Compression.rle8, [8]],
  [Compression.rle4, [4]],
  [Compression.fields, [16, 32]],
  [Compression.alphaFields, [16, 32]],
]);

/** Bit fields that a surface keeps as they are. Others become 32-bit RGBA. */
const keptLayouts: Layout[] = [RGB555, { bitsize: 16, masks: [0xf800, 0x7e0, 0x1f, 0] }, BGRX, BGRA];

/** Hands each run to `paint`, and drops what falls outside the picture. Pixels that no run covers stay 0. */
function readRuns(
  reader: ByteReader,
  bits: number,
  [width, height]: number[],
  paint: (x: number, y: number, indices: Uint8Array) => void,
): void {
  const [packed, indices] = [new Uint8Array(256), new Uint8Array(256)];
  for (let x = 0, y = 0; y < height && !(y === height - 1 && x >= width); ) {
    const [count, value] = [reader.u8(), reader.u8()];
    if (count === 0 && value === Escape.endOfPicture) return;
    if (count === 0 && value === Escape.endOfLine) [x, y] = [0, y + 1];
    else if (count === 0 && value === Escape.move) [x, y] = [x + reader.u8(), y + reader.u8()];
    else {
      const length = count || value;
      const source = count ? packed.fill(value, 0, count) : reader.take(Math.ceil((length * bits) / 8));
      if (!count) reader.takeUpTo(source.length & 1);
      const run = indices.subarray(0, Math.max(0, Math.min(length, width - x)));
      unpackBits(source, bits, run);
      if (run.length > 0) paint(x, y, run);
      x += length;
    }
  }
}

/** Scales fields of any width and place to 8 bits each. */
function expandFields({ width, height, layout, pixels }: Picture): Picture {
  const picture = blankPicture(width, height, RGBA);
  const values = layout.bitsize === 16 ? new Uint16Array(pixels.buffer) : new Uint32Array(pixels.buffer);
  layout.masks.forEach((mask, channel) => {
    const missing = channel === 3 ? 255 : 0;
    for (let at = 0; at < values.length; at++) {
      picture.pixels[at * 4 + channel] = mask ? Math.round((((values[at] & mask) >>> 0) * 255) / mask) : missing;
    }
  });
  return picture;
}

export function decodeBmp(bytes: Uint8Array): Picture {
  const reader = new ByteReader(bytes).skip(10);
  const [dataOffset, headerBytes] = [reader.u32(), reader.u32()];
  const os2 = headerBytes === HeaderBytes.os2;
  const [width, signedHeight] = os2 ? [reader.u16(), reader.u16()] : [reader.u32() | 0, reader.u32() | 0];
  const height = Math.abs(signedHeight);
  const bits = reader.skip(2).u16();
  const [compression, colorsUsed] = headerBytes < HeaderBytes.info ? [0, 0] : [reader.u32(), reader.skip(12).u32()];
  if (!depths.get(compression)?.includes(bits)) {
    throw new Error(`${bits} bits with compression ${compression} are not supported`);
  }
  checkSize(width, height);

  let layout = { 16: RGB555, 24: BGR, 32: BGRA }[bits] ?? INDEXED;
  let unusualFields = false;
  if (compression >= Compression.fields) {
    const hasAlpha = compression === Compression.alphaFields || headerBytes >= HeaderBytes.withAlphaMask;
    const masks: Masks = [reader.skip(4).u32(), reader.u32(), reader.u32(), hasAlpha ? reader.u32() : 0];
    const kept = keptLayouts.find((other) => bytesPerPixel(other) * 8 === bits && `${other.masks}` === `${masks}`);
    [layout, unusualFields] = [kept ?? { bitsize: bits, masks }, !kept];
  }
  const paletteOffset = HeaderBytes.file + headerBytes;
  const entryBytes = os2 ? 3 : 4;
  const paletteEnd = paletteOffset + (bits > 8 ? 0 : (colorsUsed || 2 ** bits) * entryBytes);
  const palette = bits > 8 ? undefined : readPalette(bytes.subarray(paletteOffset, paletteEnd), entryBytes, "bgr");
  const data = (): ByteReader => new ByteReader(bytes).skip(dataOffset || Math.max(paletteEnd, reader.position));

  const runLengths = compression === Compression.rle8 || compression === Compression.rle4;
  const rowBytes = paddedRowBytes(width, bits);
  const usedBytes = Math.ceil((width * bits) / 8);
  // A few bytes of runs can describe any size, so only a dry run shows whether they are all there.
  if (runLengths) readRuns(data(), bits, [width, height], () => {});
  else data().expect(rowBytes * (height - 1) + usedBytes);

  const picture = blankPicture(width, height, layout);
  const storedRow = (y: number): Uint8Array => rowOf(picture, signedHeight < 0 ? y : height - 1 - y);
  if (runLengths) readRuns(data(), bits, [width, height], (x, y, run) => storedRow(y).set(run, x));
  else
    for (let y = 0; y < height; y++)
      unpackBits(
        data()
          .skip(y * rowBytes)
          .take(usedBytes),
        Math.min(bits, 8),
        storedRow(y),
      );
  if (bits === 32 && compression === Compression.none) opaqueIfAlphaUnused(picture);
  return unusualFields ? expandFields(picture) : { ...picture, palette };
}

/** Takes INDEXED, RGB or RGBA. The format has no colour key. */
export function encodeBmp(picture: Picture): Uint8Array {
  const { width, height, layout, palette } = picture;
  const hasAlpha = layout.bitsize === 32;
  const headerBytes = hasAlpha ? HeaderBytes.version4 : HeaderBytes.info;
  const dataOffset = HeaderBytes.file + headerBytes + (palette ? 256 * 4 : 0);
  const rowBytes = paddedRowBytes(width, layout.bitsize);
  const file = Buffer.alloc(dataOffset + rowBytes * height);
  const pixelsPerMetre = 2835;
  const sRgb = 0x73524742;
  const words = [
    ...[file.length, 0, dataOffset, headerBytes, width, height, 1 | (layout.bitsize << 16)],
    ...[hasAlpha ? Compression.fields : Compression.none, rowBytes * height, pixelsPerMetre, pixelsPerMetre, 0, 0],
    ...(hasAlpha ? [...BGRA.masks, sRgb] : []),
    ...(palette ? Array.from({ length: 256 }, (_, index) => Buffer.from(palette).readUIntBE(index * 3, 3)) : []),
  ];
  file.write("BM");
  for (const [index, word] of words.entries()) file.writeUInt32LE(word, 2 + index * 4);
  for (let y = 0; y < height; y++) {
    const row = rowOf(picture, height - 1 - y);
    file.set(palette ? row : swapRedAndBlue(row, bytesPerPixel(layout)), dataOffset + y * rowBytes);
  }
  return file;
}
