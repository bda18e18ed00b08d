// The first frame of a GIF. The usual small library can loop for ever on corrupt codes, and only logs a short file.
import { ByteReader } from "./byte-reader.js";
import { blankPicture, checkSize, greyPalette, INDEXED, type Picture, readPalette, rowOf } from "./picture.js";

const Block = { extension: 0x21, image: 0x2c, trailer: 0x3b, graphicControl: 0xf9 } as const;
const maxCodes = 4096;

/** The first row and the step of each pass of an interlaced frame. */
const interlacing = [
  [0, 8],
  [4, 8],
  [2, 4],
  [1, 2],
];

/** Reads up to their end mark, or else the end of the file. */
function readSubBlocks(reader: ByteReader): Uint8Array {
  const blocks: Uint8Array[] = [];
  while (reader.remaining > 0) {
    const length = reader.u8();
    if (length === 0) break;
    blocks.push(reader.takeUpTo(length));
  }
  return Buffer.concat(blocks);
}

function readColorTable(reader: ByteReader, flags: number): Uint8Array | undefined {
  return flags & 0x80 ? readPalette(reader.take(3 * (2 << (flags & 7)))) : undefined;
}

/**
 * LZW. Each new code stands for the string before plus one more pixel, which is a stretch of the output that is
 * already there, so the table holds only where each stretch starts and how long it is.
 */
function decompress(data: Uint8Array, rootBits: number, output: Uint8Array): void {
  if (rootBits < 1 || rootBits > 8) throw new Error(`the code size ${rootBits} is invalid`);
  const clear = 1 << rootBits;
  const [starts, lengths] = [new Int32Array(maxCodes), new Int32Array(maxCodes)];
  let [bits, nextCode, previousLength] = [rootBits + 1, clear + 2, 0];
  for (let bit = 0, filled = 0; filled < output.length; ) {
    const at = Math.floor(bit / 8);
    const code = ((data[at] | (data[at + 1] << 8) | (data[at + 2] << 16)) >> (bit & 7)) & ((1 << bits) - 1);
    bit += bits;
    if (bit > data.length * 8) throw new Error("the file is truncated, or the pixel data ends early");
    if (code === clear + 1) throw new Error("the pixel data ends early");
    if (code === clear) {
      [bits, nextCode, previousLength] = [rootBits + 1, clear + 2, 0];
      continue;
    }
    if (previousLength > 0 && nextCode < maxCodes) {
      starts[nextCode] = filled - previousLength;
      lengths[nextCode++] = previousLength + 1;
      if (nextCode >= 1 << bits && nextCode < maxCodes) bits++;
    }
    if (code >= nextCode) throw new Error("the pixel data is corrupt");
    previousLength = code < clear ? 1 : lengths[code];
    if (code < clear) output[filled++] = code;
    else for (let from = starts[code], left = previousLength; left > 0; left--) output[filled++] = output[from++];
  }
}

function deinterlace(stored: Picture): Picture {
  const picture = blankPicture(stored.width, stored.height, INDEXED);
  let row = 0;
  for (const [top, step] of interlacing) {
    for (let y = top; y < picture.height; y += step) rowOf(picture, y).set(rowOf(stored, row++));
  }
  return picture;
}

export function decodeGif(bytes: Uint8Array): Picture {
  const reader = new ByteReader(bytes).skip(10);
  const screenFlags = reader.u8();
  const sharedPalette = readColorTable(reader.skip(2), screenFlags);
  let key: number | undefined;
  for (let block = reader.u8(); block !== Block.image; block = reader.u8()) {
    if (block === Block.trailer) throw new Error("it has no frame");
    if (block !== Block.extension) continue;
    const [label, body] = [reader.u8(), readSubBlocks(reader)];
    if (label === Block.graphicControl) key = body[0] & 1 ? body[3] : undefined;
  }

  const [width, height, flags] = [reader.skip(4).u16(), reader.u16(), reader.u8()];
  checkSize(width, height);
  const palette = readColorTable(reader, flags) ?? sharedPalette ?? greyPalette();
  const [rootBits, data] = [reader.u8(), readSubBlocks(reader)];
  if (data.length * maxCodes < width * height) throw new Error("the pixel data ends early");
  const stored = blankPicture(width, height, INDEXED);
  decompress(data, rootBits, stored.pixels);
  return { ...(flags & 0x40 ? deinterlace(stored) : stored), palette, key };
}
