// IFF pictures of the Amiga and Deluxe Paint: planar ILBM (also half-brite, HAM and true colour) and chunky PBM.
import { ByteReader } from "./byte-reader.js";
import {
  addPlane,
  blankPicture,
  bytesPerPixel,
  checkSize,
  expandPalette,
  INDEXED,
  type Picture,
  RGB,
  RGBA,
  readPalette,
  rowOf,
} from "./picture.js";

const Masking = { plane: 1, color: 2 } as const;
const ViewMode = { halfBrite: 0x80, holdAndModify: 0x800 } as const;
const maxRun = 128;

function readChunks(reader: ByteReader): Map<string, Uint8Array> {
  const chunks = new Map<string, Uint8Array>();
  while (!chunks.has("BODY")) {
    reader.skip(reader.position & 1);
    chunks.set(reader.tag(4), reader.takeUpTo(reader.u32()));
  }
  return chunks;
}

function readRuns(reader: ByteReader, length: number): Uint8Array {
  reader.expect(Math.floor(length / maxRun) * 2);
  const output = new Uint8Array(length);
  for (let filled = 0; filled < length; ) {
    const control = reader.u8();
    if (control === 128) continue;
    const count = Math.min(length - filled, control < 128 ? control + 1 : 257 - control);
    if (control < 128) output.set(reader.take(count), filled);
    else output.fill(reader.u8(), filled, filled + count);
    filled += count;
  }
  return output;
}

function paletteOf(colors: Uint8Array | undefined, planes: number, viewMode: number): Uint8Array {
  const grey = (_: number, at: number): number => (Math.floor(at / 3) * 255) / (2 ** planes - 1);
  const palette = colors ? readPalette(colors) : new Uint8Array(768).map(grey);
  // The upper 32 colours of a half-brite picture are the lower 32, dimmed. Old files say so only by lacking them.
  if (planes === 6 && (viewMode & ViewMode.halfBrite || colors?.length === 96)) {
    for (let at = 0; at < 96; at++) palette[96 + at] = palette[at] >> 1;
  }
  return palette;
}

/** HAM: the top two bits pick a palette entry, or the one channel in which a pixel differs from its left neighbour. */
function holdAndModify(values: Uint32Array, planes: number, palette: Uint8Array): void {
  const bits = planes - 2;
  const entry = (index: number): number =>
    palette[index * 3] | (palette[index * 3 + 1] << 8) | (palette[index * 3 + 2] << 16);
  let color = entry(0);
  for (let x = 0; x < values.length; x++) {
    const [control, value] = [values[x] >> bits, values[x] & ((1 << bits) - 1)];
    const level = Math.round((value * 255) / ((1 << bits) - 1));
    const shift = [0, 16, 0, 8][control];
    color = control === 0 ? entry(value) : (color & ~(0xff << shift)) | (level << shift);
    values[x] = color;
  }
}

export function decodeLbm(bytes: Uint8Array): Picture {
  const reader = new ByteReader(bytes, "big");
  const chunky = reader.skip(8).tag(4) === "PBM ";
  const chunks = readChunks(reader);
  const chunk = (name: string): ByteReader => new ByteReader(chunks.get(name) ?? new Uint8Array(), "big");
  if (!chunks.has("BMHD")) throw new Error("the BMHD chunk is missing");
  const header = chunk("BMHD");
  const [width, height, planes] = [header.u16(), header.u16(), header.skip(4).u8()];
  const [masking, compression, clearIndex] = [header.u8(), header.u8(), header.skip(1).u16()];
  if (compression > 1 || planes < 1 || (planes > 8 && (chunky || (planes !== 24 && planes !== 32)))) {
    throw new Error(`${planes} planes with compression ${compression} are not supported`);
  }
  checkSize(width, height);
  const viewMode = chunks.has("CAMG") ? chunk("CAMG").u32() : 0;
  const ham = viewMode & ViewMode.holdAndModify && planes >= 5 && planes <= 8 && !chunky;
  const masked = masking === Masking.plane && !chunky;
  const planeBytes = Math.ceil(width / 16) * 2;
  const rowBytes = chunky ? width + (width & 1) : planeBytes * (planes + Number(masked));
  // The padding of the last row may be missing.
  const length = rowBytes * height - (chunky ? width & 1 : planeBytes - Math.ceil(width / 8));
  const stored = compression ? readRuns(chunk("BODY"), length) : chunk("BODY").take(length);

  const palette = paletteOf(chunks.get("CMAP"), planes, viewMode);
  const indexed = planes <= 8 && !ham;
  const picture = blankPicture(width, height, indexed ? INDEXED : planes === 32 || masked ? RGBA : RGB);
  const planeAt = (y: number, plane: number): Uint8Array => stored.subarray(y * rowBytes + plane * planeBytes);
  const maskAt = (x: number, y: number): number =>
    stored[y * rowBytes + planes * planeBytes + (x >> 3)] & (0x80 >> (x & 7)) ? 255 : 0;
  const [values, pixelBytes] = [new Uint32Array(width), bytesPerPixel(picture.layout)];
  for (let y = 0; y < height; y++) {
    values.fill(0);
    if (chunky) values.set(planeAt(y, 0).subarray(0, width));
    else for (let plane = 0; plane < planes; plane++) addPlane(planeAt(y, plane), plane, values);
    if (ham) holdAndModify(values, planes, palette);
    const row = rowOf(picture, y);
    for (let x = 0; x < width; x++) {
      for (let byte = 0; byte < pixelBytes; byte++) row[x * pixelBytes + byte] = values[x] >> (8 * byte);
      if (masked && !indexed) row[x * 4 + 3] = maskAt(x, y);
    }
  }
  if (!indexed) return picture;
  if (masked) return expandPalette(picture, palette, (pixel) => maskAt(pixel % width, Math.floor(pixel / width)));
  return { ...picture, palette, key: masking === Masking.color && clearIndex < 256 ? clearIndex : undefined };
}
