// X bitmaps: a few C definitions and an array with one bit a pixel. Cursors come in pairs of them.
import { decodeText } from "../../files.js";
import { withoutComments } from "./c-source.js";
import { blankPicture, checkSize, INDEXED, type Picture, readPalette, rowOf, unpackBits } from "./picture.js";

export interface XBitmap {
  readonly width: number;
  readonly height: number;
  readonly hotspot: [x: number, y: number];
  /** Rows of whole bytes, with the leftmost pixel in the highest bit. */
  readonly bits: Uint8Array;
}

function readLiteral(word: string, largest: number): number {
  const value = /^0[0-7]+$/.test(word) ? Number.parseInt(word, 8) : Number(word);
  if (Number.isInteger(value) && value >= 0 && value <= largest) return value;
  throw new Error(`${JSON.stringify(word.slice(0, 20))} is not a number from 0 to ${largest}`);
}

function mirrored(byte: number): number {
  let result = 0;
  for (let bit = 0; bit < 8; bit++) result |= ((byte >> bit) & 1) << (7 - bit);
  return result;
}

export function readXbm(bytes: Uint8Array): XBitmap {
  const text = withoutComments(decodeText(bytes));
  const defined = new Map<string, number>();
  // Editors name the definitions after the file, with whatever spaces and punctuation that has.
  for (const [, name, value] of text.matchAll(
    /#[ \t]*define\s[^\n]{0,300}?(width|height|x_hot|y_hot)[^\S\n]+(-?\w+)[^\S\n]*$/gim,
  )) {
    if (!defined.has(name.toLowerCase())) defined.set(name.toLowerCase(), Number(value));
  }
  const [width, height] = [defined.get("width"), defined.get("height")];
  if (width === undefined || height === undefined) throw new Error("it does not #define a width and a height");
  checkSize(width, height);

  const open = text.indexOf("{");
  if (open < 0) throw new Error("the file is truncated");
  // The older form, from X10, has 16 bits in each number.
  const wordBytes = /^[ \t]*(?:(?:static|const|unsigned)[ \t]+){0,3}short\s/im.test(text) ? 2 : 1;
  const close = text.indexOf("}", open);
  const words = text.slice(open + 1, close < 0 ? undefined : close).match(/[^\s,]+/g) ?? [];
  // A file that stops in a number, or right after one that is not at its longest, may have lost a digit.
  const last = words.at(-1) ?? "";
  if (close < 0 && text.endsWith(last) && !(/^0x/i.test(last) && last.length === 2 + 2 * wordBytes)) words.pop();
  const rowWords = Math.ceil(width / (8 * wordBytes));
  if (words.length < rowWords * height) {
    if (close < 0) throw new Error("the file is truncated");
    throw new Error(`${width}x${height} pixels need ${rowWords * height} numbers, and it has ${words.length}`);
  }
  const rowBytes = Math.ceil(width / 8);
  const bits = new Uint8Array(rowBytes * height).map((_, at) => {
    const [y, column] = [Math.floor(at / rowBytes), at % rowBytes];
    const word = readLiteral(words[y * rowWords + Math.floor(column / wordBytes)], 256 ** wordBytes - 1);
    const padding = column === rowBytes - 1 ? rowBytes * 8 - width : 0;
    return mirrored(word >> (8 * (column % wordBytes))) & (0xff << padding);
  });
  // -1 is how X says that there is no hotspot.
  const hot = (name: string): number => Math.max(0, defined.get(name) || 0);
  return { width, height, hotspot: [hot("x_hot"), hot("y_hot")], bits };
}

/** Black on white. */
export function decodeXbm(bytes: Uint8Array): Picture {
  const { width, height, bits } = readXbm(bytes);
  const picture = blankPicture(width, height, INDEXED);
  for (let y = 0; y < height; y++) unpackBits(bits.subarray(y * Math.ceil(width / 8)), 1, rowOf(picture, y));
  return { ...picture, palette: readPalette(Uint8Array.of(255, 255, 255)) };
}
