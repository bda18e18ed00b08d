// Opened font files. Games make the same Font again every frame, so each file is opened once and shared.
import { statSync } from "node:fs";
import { builtFile } from "../../paths.js";
import { dialect } from "../dialect.js";
import { PygameError } from "../error.js";
import { exists, type FileSource, findFile, isPath, type LoadedFile, readFile } from "../files.js";
import { Face } from "./face/face.js";
import { findFreeFont } from "./installed.js";
import { type KernTable, readKern } from "./shaping/kern.js";
import { Shaper } from "./shaping/shaper.js";

/** Files kept open, at up to three times their size and a megabyte each. The longest unused is dropped first. */
const maxOpen = 32;

const bundledName = "Arimo-Bold.ttf";

/** Names that mean the default font, unless the game has such a file. Many ask for pygame's own by name. */
const bundledAliases: readonly string[] = [bundledName, "freesansbold.ttf"];

export class Typeface {
  /** What messages call the file. */
  readonly name: string;
  readonly bytes: Buffer;
  readonly face: Face;
  readonly kern: KernTable | undefined;
  /** Whether the font has rules for replacing or moving glyphs. */
  readonly hasLayoutTables: boolean;
  /** Whether some of its glyphs are made of coloured layers. */
  readonly hasLayers: boolean;
  /** Sparse, by code point. */
  readonly #indices: number[] = [];
  readonly #unicodeIndices: number[] = [];
  #shaper: Shaper | undefined;

  constructor(
    { name, bytes }: LoadedFile,
    readonly index: number,
  ) {
    this.name = name;
    this.bytes = Buffer.from(bytes);
    this.face = new Face(this.bytes, index);
    const { tables } = this.face;
    const kern = tables.get("kern");
    this.kern = kern && readKern(kern);
    this.hasLayers = tables.has("COLR");
    this.hasLayoutTables = tables.has("GSUB") || tables.has("GPOS");
  }

  get shaper(): Shaper {
    this.#shaper ??= new Shaper(this.face.contents, (code) => this.glyphIndex(code));
    return this.#shaper;
  }

  /** The name of its family. */
  get family(): string {
    return this.isBundled ? dialect.defaultFont.family : this.face.info.family;
  }

  get isBundled(): boolean {
    return this === bundled;
  }

  /** The index of a character's glyph. For one that the font lacks it is 0, the font's own sign for that. */
  glyphIndex(code: number): number {
    this.#indices[code] ??= this.face.glyphIndex(code);
    return this.#indices[code];
  }

  /** The same for `freetype.Font`. */
  unicodeGlyphIndex(code: number): number {
    this.#unicodeIndices[code] ??= this.face.unicodeGlyphIndex(code);
    return this.#unicodeIndices[code];
  }
}

let bundled: Typeface | undefined;

/** The longest unused comes first. A file's key changes with the file, and one that was given as bytes is its own key. */
const open = new Map<string | Typeface, Typeface>();

function keyOf(call: string, source: FileSource, index: number): string | Typeface | undefined {
  if (isPath(source)) {
    const path = findFile(call, source);
    const { size, mtimeMs } = statSync(path);
    return `${size} ${mtimeMs} ${index} ${path}`;
  }
  const { bytes } = readFile(call, source);
  return [...open.keys()].find((key) => typeof key !== "string" && key.index === index && key.bytes.equals(bytes));
}

function load(call: string, file: LoadedFile, index: number): Typeface {
  try {
    return new Typeface(file, index);
  } catch (cause) {
    throw new PygameError(`${call}: cannot load ${file.name}: ${(cause as Error).message}`, { cause });
  }
}

/** The file name of the bundled font. `Font` takes it from any folder. */
export function get_default_font(): string {
  return dialect.defaultFont.file;
}

/** pygame's own default font where the machine has it. Its licence keeps it out of the package. */
export const bundledPath = (): string =>
  (dialect.prefersFreeFont && findFreeFont("FreeSansBold.ttf")) || builtFile(`fonts/${bundledName}`);

/** The font at `index` among those of a file. Null is the bundled one. */
export function openTypeface(call: string, given: FileSource | null, index = 0): Typeface {
  const isDefault = given === null || (typeof given === "string" && bundledAliases.includes(given) && !exists(given));
  if (isDefault && index === 0) {
    bundled ??= load(call, readFile(call, bundledPath()), 0);
    return bundled;
  }
  const source = isDefault ? bundledPath() : given;
  const known = keyOf(call, source, index);
  const typeface = (known && open.get(known)) || load(call, readFile(call, source), index);
  const key = known ?? typeface;
  open.delete(key);
  open.set(key, typeface);
  if (open.size > maxOpen) open.delete([...open.keys()][0]);
  return typeface;
}
