// Opened font files. Games make the same Font again every frame, so each file is opened once and shared.
import { statSync } from "node:fs";
import { PygameError } from "../error.js";
import { type FileSource, findFile, isPath, type LoadedFile, readFile } from "../files.js";
import { Face } from "./freetype.js";
import { type PairKerning, readKerning } from "./gpos.js";
import { readDirectory } from "./sfnt.js";

/** Bytes that open files may hold before the longest unused is dropped. Opening one again takes some milliseconds. */
const maxOpenBytes = 64 * 2 ** 20;

/** Bytes that an instance of FreeType takes, roughly, beside the font. */
const instanceBytes = 2 ** 20;

/** Kerning pairs remembered for each file. When there are more, all are forgotten. */
const maxPairs = 16_384;

export class Typeface {
  /** What messages call the file. */
  readonly name: string;
  readonly bytes: Buffer;
  readonly face: Face;
  readonly #readPair: PairKerning;
  readonly #pairs = new Map<number, number>();

  constructor({ name, bytes: given }: LoadedFile) {
    const bytes = Buffer.from(given);
    const tables = readDirectory((offset, length) => bytes.subarray(offset, offset + length));
    for (const { offset, length } of tables.values()) {
      if (offset + length > bytes.length) throw new Error("the file is truncated");
    }
    const { offset = 0, length = 0 } = tables.get("GPOS") ?? {};
    this.name = name;
    this.bytes = bytes;
    this.face = new Face(bytes);
    this.#readPair = readKerning(bytes.subarray(offset, offset + length)) ?? this.face.kerning.bind(this.face);
  }

  /** Font units to add between two glyphs, given by their indices. */
  kerning(left: number, right: number): number {
    const pair = (left << 16) | right;
    let units = this.#pairs.get(pair);
    if (units === undefined) {
      if (this.#pairs.size >= maxPairs) this.#pairs.clear();
      units = this.#readPair(left, right);
      this.#pairs.set(pair, units);
    }
    return units;
  }
}

/** The longest unused comes first. A file's key changes with the file, and bytes are their own key. */
const open = new Map<string | Buffer, Typeface>();

function keyOf(call: string, source: FileSource): string | Buffer | undefined {
  if (isPath(source)) {
    const path = findFile(call, source);
    const { size, mtimeMs } = statSync(path);
    return `${size} ${mtimeMs} ${path}`;
  }
  const { bytes } = readFile(call, source);
  return [...open.keys()].find((key) => typeof key !== "string" && key.equals(bytes));
}

function load(call: string, file: LoadedFile): Typeface {
  let typeface: Typeface;
  try {
    typeface = new Typeface(file);
  } catch (cause) {
    throw new PygameError(`${call}: cannot load ${file.name}: ${(cause as Error).message}`, { cause });
  }
  let held = 0;
  for (const [key, { bytes }] of [...open].reverse()) {
    held += 2 * bytes.length + instanceBytes;
    if (held > maxOpenBytes) open.delete(key);
  }
  return typeface;
}

export function openTypeface(call: string, source: FileSource): Typeface {
  const known = keyOf(call, source);
  const typeface = (known && open.get(known)) || load(call, readFile(call, source));
  const key = known ?? typeface.bytes;
  open.delete(key);
  open.set(key, typeface);
  return typeface;
}
