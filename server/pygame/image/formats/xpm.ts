// X pixmaps: C strings that give the size, then a colour for each code, then the rows in those codes.
import { namedColor } from "../../color/names.js";
import { decodeText } from "../../files.js";
import { stringsIn } from "./c-source.js";
import { BGRA, blankPicture, checkSize, INDEXED, type Picture } from "./picture.js";

/** Not a colour, and black as far as a palette can tell. */
const clear = 0x1000000;

/** A code has a colour for one or more kinds of screen. The best comes first; "s" only gives it a name. */
const screens = ["c", "g", "g4", "m"];

/** 0xRRGGBB, or `clear`. */
function readColor(definition: string): number {
  const words = definition.split(/\s+/).filter(Boolean);
  const start = screens.map((screen) => words.indexOf(screen)).find((index) => index >= 0) ?? words.length;
  const end = words.findIndex((word, index) => index > start && (word === "s" || screens.includes(word)));
  const name = words.slice(start + 1, end < 0 ? undefined : end).join("");
  if (name.toLowerCase() === "none") return clear;
  if (/^#(?:[\da-f]{3}){1,4}$/i.test(name)) {
    const digits = (name.length - 1) / 3;
    const channel = (index: number): string =>
      name
        .slice(1 + index * digits, 1 + (index + 1) * digits)
        .repeat(2)
        .slice(0, 2);
    return Number.parseInt(channel(0) + channel(1) + channel(2), 16);
  }
  const color = namedColor(name);
  if (color === undefined) throw new Error(`${JSON.stringify(definition.trim().slice(0, 40))} is not a colour`);
  return color;
}

export function decodeXpm(bytes: Uint8Array): Picture {
  const [header = "", ...strings] = stringsIn(decodeText(bytes));
  const numbers = /^\s*(\d+)\s+(\d+)\s+([1-9]\d*)\s+([1-9]\d*)/.exec(header);
  if (!numbers) throw new Error("its first string does not give the size and the number of colours");
  const [width, height, count, codeLength] = numbers.slice(1).map(Number);
  checkSize(width, height);
  const rows = strings.slice(count, count + height);
  if (rows.length < height) throw new Error("the file is truncated");
  const shortRow = rows.findIndex((row) => row.length < width * codeLength);
  if (shortRow >= 0) throw new Error(`row ${shortRow + 1} is too short`);

  const colors = strings.slice(0, count).map((line) => readColor(line.slice(codeLength)));
  const key = colors.indexOf(clear);
  const indexed = count <= 256;
  const values = new Map<string, number>();
  for (const [index, color] of colors.entries()) {
    const value = color === clear ? (indexed ? key : 0) : indexed ? index : color | 0xff000000;
    values.set(strings[index].slice(0, codeLength), value);
  }

  const picture = blankPicture(width, height, indexed ? INDEXED : BGRA);
  const pixels = indexed ? picture.pixels : new Int32Array(picture.pixels.buffer);
  for (const [y, row] of rows.entries()) {
    for (let x = 0; x < width; x++) {
      const value = values.get(row.slice(x * codeLength, (x + 1) * codeLength));
      if (value === undefined) throw new Error(`pixel ${x + 1} of row ${y + 1} has a code with no colour`);
      pixels[y * width + x] = value;
    }
  }
  if (!indexed) return picture;
  const palette = new Uint8Array(768).map((_, at) => colors[Math.floor(at / 3)] >> (16 - 8 * (at % 3)));
  return { ...picture, palette, key: key < 0 ? undefined : key };
}
