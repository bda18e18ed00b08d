import { builtFile } from "../../paths.js";
import { readInteger, wrongKind } from "../arguments.js";
import { type ColorValue, readColor } from "../color/argb.js";
import { exists, type FileSource } from "../files.js";
import { type Surface, surfaceOf } from "../surface/surface.js";
import { setLine } from "./line.js";
import { renderLine } from "./render.js";
import { requireInit } from "./state.js";
import { type Strike, strikeOf } from "./strike.js";
import { openTypeface, type Typeface } from "./typeface.js";

const defaultName = "Arimo-Bold.ttf";

/** Names that mean the default font, unless the game has such a file. Many ask for pygame's own by name. */
const defaultAliases: readonly string[] = [defaultName, "freesansbold.ttf"];

/** `Font(null, size)` has always been this much smaller than a named font of that size, and layouts rely on it. */
const defaultScale = 11 / 16;

/** Pixels to the em. One glyph of this size has to fit in FreeType's working memory. */
const maxSize = 4096;

/** The file name of the bundled font. `Font` takes it from any folder. */
export function get_default_font(): string {
  return defaultName;
}

let bundled: Typeface | undefined;

function typefaceOf(file: FileSource | null): Typeface {
  const aliased = typeof file === "string" && defaultAliases.includes(file) && !exists(file);
  if (file !== null && !aliased) return openTypeface("Font", file);
  bundled ??= openTypeface("Font", builtFile(`fonts/${defaultName}`));
  return bundled;
}

function readText(call: string, text: unknown): string {
  if (text instanceof Uint8Array) return readText(call, Buffer.from(text).toString("latin1"));
  if (typeof text !== "string") throw wrongKind(call, "a string", text);
  if (text.includes("\0")) throw new RangeError(`${call}: the text holds a null character`);
  return text;
}

/** Tells a Font that its file is bold or italic by design, so that asking for that style changes nothing. */
export let declareDesign: (font: Font, design: { readonly bold: boolean; readonly italic: boolean }) => void;

/** A typeface at one size. Making the same one again is cheap, even every frame. */
export class Font {
  readonly #typeface: Typeface;
  readonly #size: number;
  #design = { bold: false, italic: false };
  #bold = false;
  #italic = false;
  #underline = false;
  /** The strike that was used last. */
  #recent: Strike | undefined;

  static {
    declareDesign = (font, design) => {
      font.#design = design;
    };
  }

  /** Opens a TrueType, OpenType or WOFF font at `size` pixels to the em. Null is the bundled font, at 11/16 of that. */
  constructor(file: FileSource | null, size: number) {
    requireInit("Font");
    const wanted = readInteger("Font", "the size", size, Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY);
    if (wanted > maxSize) throw new RangeError(`Font: the size must be at most ${maxSize}, got ${size}`);
    this.#typeface = typefaceOf(file);
    this.#size = Math.max(1, Math.floor(wanted * (file === null ? defaultScale : 1)));
  }

  #strike(antialias = true): Strike {
    const bold = this.#bold && !this.#design.bold;
    const italic = this.#italic && !this.#design.italic;
    const style = this.#recent?.style;
    if (!this.#recent || style?.bold !== bold || style.italic !== italic || style.antialias !== antialias) {
      this.#recent = strikeOf(this.#typeface, this.#size, { bold, italic, antialias });
    }
    return this.#recent;
  }

  /** A new surface with one line of text. Without a background it is clear around the letters. Alpha is ignored. */
  render(
    text: string | Uint8Array | null,
    antialias: boolean | number,
    color: ColorValue,
    background?: ColorValue | null,
  ): Surface {
    const call = "Font.render";
    const smooth = Boolean(antialias);
    const fore = readColor(call, color) & 0xffffff;
    const back = background === undefined || background === null ? null : readColor(call, background) & 0xffffff;
    const line = setLine(call, this.#strike(smooth), text === null ? "" : readText(call, text), this.#underline);
    return surfaceOf(renderLine(call, line, smooth, fore, back));
  }

  /** The size of the surface that `render` would make. */
  size(text: string | Uint8Array): [width: number, height: number] {
    const { width, height } = setLine("Font.size", this.#strike(), readText("Font.size", text), this.#underline);
    return [width, height];
  }

  /** For each character, its box around the pen with y upwards, and how far it moves the pen. */
  metrics(text: string | Uint8Array): [minx: number, maxx: number, miny: number, maxy: number, advance: number][] {
    return Array.from(readText("Font.metrics", text), (character) => {
      const glyph = this.#strike().glyph("Font.metrics", character.codePointAt(0) as number);
      return [glyph.minX, glyph.maxX, glyph.minY, glyph.maxY, Math.ceil(glyph.advance / 64)];
    });
  }

  /** Pixels from the baseline up to the top of the font. */
  get_ascent(): number {
    return this.#strike().ascent;
  }

  /** Pixels from the baseline to the bottom of the font, as a negative number. */
  get_descent(): number {
    return this.#strike().descent;
  }

  /** Pixels from the top of the font to its bottom: the usual height of rendered text. */
  get_height(): number {
    return this.size("")[1];
  }

  /** The distance in pixels that the font recommends from one line to the next. */
  get_linesize(): number {
    return this.#strike().lineSize;
  }

  /** Whether bold is on. */
  get_bold(): boolean {
    return this.#bold;
  }

  /** Thickens and widens the letters. A font that was designed bold looks better. */
  set_bold(bold: boolean | number): void {
    this.#bold = Boolean(bold);
  }

  /** Whether italic is on. */
  get_italic(): boolean {
    return this.#italic;
  }

  /** Leans the letters to the right. */
  set_italic(italic: boolean | number): void {
    this.#italic = Boolean(italic);
  }

  /** Whether underlining is on. */
  get_underline(): boolean {
    return this.#underline;
  }

  /** Draws a line under the text. */
  set_underline(underline: boolean | number): void {
    this.#underline = Boolean(underline);
  }

  /** `get_bold` and `set_bold` as an attribute. */
  get bold(): boolean {
    return this.#bold;
  }
  set bold(value: boolean | number) {
    this.set_bold(value);
  }

  /** `get_italic` and `set_italic` as an attribute. */
  get italic(): boolean {
    return this.#italic;
  }
  set italic(value: boolean | number) {
    this.set_italic(value);
  }

  /** `get_underline` and `set_underline` as an attribute. */
  get underline(): boolean {
    return this.#underline;
  }
  set underline(value: boolean | number) {
    this.set_underline(value);
  }
}
