// Opened font files. Games make the same Font again every frame, so each file is opened once and shared.
import { statSync } from "node:fs";
import { PygameError } from "../error.js";
import { type FileSource, findFile, isPath, type LoadedFile, readFile } from "../files.js";
import { Face } from "./face.js";
import { type PairKerning, readKerning } from "./gpos.js";
import { readDirectory } from "./sfnt.js";

/** Files kept open, at twice their size and a megabyte each. The longest unused is dropped first. */
const maxOpen = 32;

/** Each file remembers the kerning of 2 to this power pairs of glyphs. A pair displaces the one in its slot. */
const pairSlotBits = 12;

export class Typeface {
  /** What messages call the file. */
  readonly name: string;
  readonly bytes: Buffer;
  readonly face: Face;
  readonly #readPair: PairKerning;
  /** For each slot, a pair and its kerning. */
  readonly #pairs = new Int32Array(2 << pairSlotBits).fill(-1);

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
    const slot = (Math.imul(pair, 0x9e3779b1) >>> (32 - pairSlotBits)) * 2;
    if (this.#pairs[slot] !== pair) this.#pairs.set([pair, this.#readPair(left, right)], slot);
    return this.#pairs[slot + 1];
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
  try {
    return new Typeface(file);
  } catch (cause) {
    throw new PygameError(`${call}: cannot load ${file.name}: ${(cause as Error).message}`, { cause });
  }
}

export function openTypeface(call: string, source: FileSource): Typeface {
  const known = keyOf(call, source);
  const typeface = (known && open.get(known)) || load(call, readFile(call, source));
  const key = known ?? typeface.bytes;
  open.delete(key);
  open.set(key, typeface);
  if (open.size > maxOpen) open.delete([...open.keys()][0]);
  return typeface;
}
