// Netpbm's PBM, PGM and PPM, as text (P1 to P3) or binary (P4 to P6).
import { ByteReader } from "./byte-reader.js";
import {
  blankPicture,
  checkSize,
  greyPalette,
  INDEXED,
  type Picture,
  RGB,
  readPalette,
  rowOf,
  unpackBits,
} from "./picture.js";

const [zero, hash, space, lineFeed, carriageReturn] = Buffer.from("0# \n\r");
const isDigit = (byte: number): boolean => byte >= zero && byte <= zero + 9;

/** The value of the next digit, after any spaces and comments. */
function readDigit(reader: ByteReader): number {
  for (let inComment = false; ; ) {
    const byte = reader.u8();
    if (byte === hash || inComment) inComment = byte !== lineFeed && byte !== carriageReturn;
    else if (isDigit(byte)) return byte - zero;
    else if (byte > space) throw new Error(`byte ${reader.position} should be part of a number`);
  }
}

function readNumber(reader: ByteReader): number {
  let value = readDigit(reader);
  while (isDigit(reader.bytes[reader.position])) value = value * 10 + reader.u8() - zero;
  return value;
}

/** Binary samples follow one space, or two where a header was written with Windows line ends. */
function skipHeaderEnd(reader: ByteReader, dataBytes: number): void {
  const first = reader.u8();
  if (first === carriageReturn && reader.bytes[reader.position] === lineFeed && reader.remaining > dataBytes) {
    reader.skip(1);
  }
}

export function decodePnm(bytes: Uint8Array): Picture {
  const reader = new ByteReader(bytes, "big");
  const type = Number(reader.tag(2)[1]);
  const [binary, bitmap, color] = [type > 3, type % 3 === 1, type % 3 === 0];
  const [width, height] = [readNumber(reader), readNumber(reader)];
  checkSize(width, height);
  const maximum = bitmap ? 1 : readNumber(reader);
  if (maximum < 1 || maximum > 0xffff) throw new Error(`the largest sample cannot be ${maximum}`);
  const samples = width * height * (color ? 3 : 1);
  const wide = binary && maximum > 255;
  const dataBytes = binary && bitmap ? Math.ceil(width / 8) * height : samples * (wide ? 2 : 1);
  if (binary) skipHeaderEnd(reader, dataBytes);
  reader.expect(dataBytes);

  const picture = blankPicture(width, height, color ? RGB : INDEXED);
  if (bitmap) {
    if (binary) for (let y = 0; y < height; y++) unpackBits(reader.take(Math.ceil(width / 8)), 1, rowOf(picture, y));
    else for (let at = 0; at < samples; at++) picture.pixels[at] = Math.min(1, readDigit(reader));
    return { ...picture, palette: readPalette(Uint8Array.of(255, 255, 255)) };
  }
  for (let at = 0; at < samples; at++) {
    const sample = wide ? reader.u16() : binary ? reader.u8() : readNumber(reader);
    picture.pixels[at] = (Math.min(sample, maximum) * 255) / maximum;
  }
  return { ...picture, palette: color ? undefined : greyPalette() };
}
