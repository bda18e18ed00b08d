// ZSoft PCX: packed or planar palettes of up to 256 colours, and three or four planes of true colour.
import { ByteReader } from "./byte-reader.js";
import {
  addPlane,
  blankPicture,
  checkSize,
  greyPalette,
  INDEXED,
  type Picture,
  RGB,
  RGBA,
  readPalette,
  rowOf,
  unpackBits,
} from "./picture.js";

const headerBytes = 128;
const maxRun = 63;
const paletteMarker = 12;

export function looksLikePcx([maker, version, inRuns, bits]: Uint8Array): boolean {
  return maker === 10 && [0, 2, 3, 4, 5].includes(version) && inRuns <= 1 && [1, 2, 4, 8].includes(bits);
}

/** Runs may go on from one row into the next, so all rows are read as one. The file may end after `needed` bytes. */
function readRuns(reader: ByteReader, length: number, needed: number): Uint8Array {
  reader.expect(Math.floor(needed / maxRun) * 2);
  const output = new Uint8Array(length);
  for (let filled = 0; filled < (reader.remaining > 1 ? length : needed); ) {
    const byte = reader.u8();
    if (byte < 0xc0) output[filled++] = byte;
    else {
      output.fill(reader.u8(), filled, filled + (byte & maxRun));
      filled += byte & maxRun;
    }
  }
  return output;
}

/** The 256 colours that follow the pixels, of which the unused may be missing. A file without them is grey. */
function readTrailingPalette(reader: ByteReader, { pixels }: Picture): Uint8Array {
  const { bytes } = reader;
  const places = [bytes.length - 769, reader.position].filter((at) => at >= reader.position);
  // Up to three bytes may be padding. More are not the file's, unless no palette comes before them.
  if (reader.remaining > 772) places.reverse();
  const start = places.find((at) => bytes[at] === paletteMarker) ?? (reader.remaining < 769 ? null : reader.position);
  if (start === null) return greyPalette();
  reader.skip(start + 1 - reader.position).expect(3 * pixels.reduce((most, index) => Math.max(most, index + 1), 0));
  return readPalette(reader.takeUpTo(768));
}

export function decodePcx(bytes: Uint8Array): Picture {
  const reader = new ByteReader(bytes).skip(2);
  const [inRuns, bits] = [reader.u8(), reader.u8()];
  const [left, top, right, bottom] = [reader.u16(), reader.u16(), reader.u16(), reader.u16()];
  const [smallPalette, planes, planeBytes] = [reader.skip(4).take(48), reader.skip(1).u8(), reader.u16()];
  const [width, height] = [right - left + 1, bottom - top + 1];
  const trueColor = bits === 8 && (planes === 3 || planes === 4);
  if (!(trueColor || planes === 1 || (bits === 1 && planes >= 1 && planes <= 4))) {
    throw new Error(`${planes} planes of ${bits} bits are not supported`);
  }
  checkSize(width, height);
  if (planeBytes * 8 < width * bits) throw new Error("its rows are shorter than its width");
  reader.skip(headerBytes - reader.position);
  const length = planeBytes * planes * height;
  const needed = length - planeBytes + Math.ceil((width * bits) / 8);
  if (!inRuns) reader.expect(needed);
  const stored = new ByteReader(inRuns ? readRuns(reader, length, needed) : reader.takeUpTo(length));

  const picture = blankPicture(width, height, trueColor ? [RGB, RGBA][planes - 3] : INDEXED);
  for (let y = 0; y < height; y++) {
    const row = rowOf(picture, y);
    for (let index = 0; index < planes; index++) {
      const plane = stored.takeUpTo(planeBytes);
      if (trueColor) for (let x = 0; x < width; x++) row[x * planes + index] = plane[x];
      else if (bits === 1) addPlane(plane, index, row);
      else unpackBits(plane, bits, row);
    }
  }
  if (trueColor) return picture;
  if (bits === 8) return { ...picture, palette: readTrailingPalette(reader, picture) };
  // Black-and-white files often leave their palette blank.
  const blank = bits * planes === 1 && `${smallPalette.subarray(0, 3)}` === `${smallPalette.subarray(3, 6)}`;
  return { ...picture, palette: readPalette(blank ? Uint8Array.of(0, 0, 0, 255, 255, 255) : smallPalette) };
}
