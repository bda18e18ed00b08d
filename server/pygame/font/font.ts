import { readInteger, wrongKind } from "../arguments.js";
import { type ColorValue, readColor } from "../color/argb.js";
import { DIRECTION_BTT, DIRECTION_LTR, FONT_LEFT, FONT_RIGHT } from "../constants/text.js";
import { dialect } from "../dialect.js";
import type { FileSource } from "../files.js";
import { type Surface, surfaceOf } from "../surface/surface.js";
import { setLine } from "./line.js";
import { setParagraphs } from "./paragraph.js";
import { renderText } from "./render.js";
import { currentSession, requireSession } from "./state.js";
import { type Strike, strikeOf } from "./strike.js";
import { openTypeface, type Typeface } from "./typeface.js";

/** `Font(null, size)` has always been this much smaller than a named font of that size, and layouts rely on it. */
const defaultScale = 11 / 16;

/** Pixels to the em. One glyph of this size has to fit in FreeType's working memory. */
export const maxSize = 4096;

const maxInteger = 2 ** 31 - 1;

export function readText(call: string, text: unknown): string {
  if (text instanceof Uint8Array) return Buffer.from(text).toString("latin1");
  if (typeof text !== "string") throw wrongKind(call, "a string", text);
  return text;
}

function readLine(call: string, given: unknown): string {
  const text = readText(call, given);
  if (text.includes("\0")) throw new RangeError(`${call}: the text holds a null character`);
  return text;
}

/** Tells a Font that its file is bold or italic by design, so that asking for that style changes nothing. */
export let declareDesign: (font: Font, design: { readonly bold: boolean; readonly italic: boolean }) => void;

/** A typeface at one size. Making the same one again is cheap, even every frame. */
export class Font {
  readonly #session = currentSession("Font");
  readonly #typeface: Typeface;
  readonly #scale: number;
  readonly #setting = {
    underline: false,
    strikethrough: false,
    direction: DIRECTION_LTR,
    script: "",
    ligatures: dialect.ligatures,
  };
  #pointSize: number;
  #design = { bold: false, italic: false };
  #bold = false;
  #italic = false;
  #align = FONT_LEFT;
  /** Unless it is the font's own. */
  #lineSize: number | undefined;

  static {
    declareDesign = (font, design) => {
      font.#design = design;
    };
  }

  /** Opens a font file at `size` pixels to the em. Null is the bundled font, at 11/16 of that. */
  constructor(file: FileSource | null = null, size = 20) {
    this.#pointSize = readInteger("Font", "the size", size, Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY);
    if (this.#pointSize > maxSize) throw new RangeError(`Font: the size must be at most ${maxSize}, got ${size}`);
    this.#typeface = openTypeface("Font", file);
    this.#scale = file === null ? defaultScale : 1;
    if (dialect.fontsKnowTheirDesign) this.#design = this.#typeface.face.info;
  }

  /** Throws if the font has ended with its module. */
  #use(call: string): Typeface {
    if (!dialect.fontsOutliveQuit) requireSession(call, this.#session);
    return this.#typeface;
  }

  #strike(call: string, antialias = true, clear = true): Strike {
    const typeface = this.#use(call);
    const bold = this.#bold && !this.#design.bold;
    const italic = this.#italic && !this.#design.italic;
    const size = Math.max(1, Math.floor(this.#pointSize * this.#scale));
    return strikeOf(call, typeface, size, { bold, italic, antialias, layers: clear && typeface.hasLayers });
  }

  /**
   * A new surface with the text. Without a background it is clear around the letters. Alpha is ignored. Given a
   * `wraplength`, line ends start a new line, and lines are broken to fit that many pixels unless it is 0.
   */
  render(
    text: string | Uint8Array | null,
    antialias: boolean | number,
    color: ColorValue,
    background?: ColorValue | null,
    wraplength?: number,
  ): Surface {
    const call = "Font.render";
    const smooth = Boolean(antialias);
    const fore = readColor(call, color) & 0xffffff;
    const back = background === undefined || background === null ? null : readColor(call, background) & 0xffffff;
    const characters = text === null ? "" : readLine(call, text);
    const wrapLength = wraplength === undefined ? 0 : readInteger(call, "the wrap length", wraplength, 0, maxInteger);
    const strike = this.#strike(call, smooth, smooth && back === null);
    const breaks = (wraplength !== undefined || dialect.textBreaksLines) && characters.includes("\n");
    const set =
      breaks || (wrapLength > 0 && characters !== "")
        ? setParagraphs(strike, characters, this.#setting, {
            wrapLength,
            lineSize: this.#lineSize ?? strike.lineSize,
            align: this.#align,
          })
        : setLine(strike, characters, this.#setting);
    return surfaceOf(renderText(call, set, smooth, fore, back));
  }

  /** The size of the surface that `render` would make of the text as one line. */
  size(text: string | Uint8Array): [width: number, height: number] {
    const { width, height } = setLine(this.#strike("Font.size"), readLine("Font.size", text), this.#setting);
    return [width, height];
  }

  /** For each character, its box around the pen with y upwards, and how far it moves the pen. */
  metrics(text: string | Uint8Array): [minx: number, maxx: number, miny: number, maxy: number, advance: number][] {
    const strike = this.#strike("Font.metrics");
    return Array.from(readLine("Font.metrics", text), (character) => {
      const glyph = strike.glyph(strike.typeface.face.listedGlyphIndex(character.codePointAt(0) as number));
      return [glyph.minX, glyph.maxX, glyph.minY, glyph.maxY, Math.ceil(glyph.metrics.advance / 64) + strike.boldExtra];
    });
  }

  /** Pixels from the baseline up to the top of the font. */
  get_ascent(): number {
    return this.#strike("Font.get_ascent").ascent;
  }

  /** Pixels from the baseline to the bottom of the font, as a negative number. */
  get_descent(): number {
    return this.#strike("Font.get_descent").descent;
  }

  /** Pixels from the top of the font to its bottom: the usual height of rendered text. */
  get_height(): number {
    return setLine(this.#strike("Font.get_height"), "", this.#setting).height;
  }

  /** The distance in pixels from one line to the next: what the font recommends, unless it was set. */
  get_linesize(): number {
    const { lineSize } = this.#strike("Font.get_linesize");
    return this.#lineSize ?? lineSize;
  }

  /** Sets the distance in pixels from one line to the next, until the size changes. */
  set_linesize(linesize: number): void {
    this.#use("Font.set_linesize");
    this.#lineSize = readInteger("Font.set_linesize", "the line size", linesize, 0, maxInteger);
  }

  /** The size, as the constructor takes it. */
  get_point_size(): number {
    this.#use("Font.get_point_size");
    return this.#pointSize;
  }

  /** Changes the size. */
  set_point_size(size: number): void {
    this.#use("Font.set_point_size");
    this.#pointSize = readInteger("Font.set_point_size", "the size", size, 1, maxSize);
    this.#lineSize = undefined;
  }

  /** Shapes the text by the rules of a script, given by its four-letter code, such as "Arab" or "Deva". */
  set_script(code: string): void {
    this.#use("Font.set_script");
    if (typeof code !== "string") throw wrongKind("Font.set_script", "a string", code);
    if (!/^[ -~]{4}$/.test(code))
      throw new RangeError(`Font.set_script: a script code has four letters, got "${code}"`);
    this.#setting.script = code[0].toUpperCase() + code.slice(1).toLowerCase();
  }

  /** Sets the direction of writing to one of the DIRECTION_* constants. */
  set_direction(direction: number): void {
    this.#use("Font.set_direction");
    this.#setting.direction = readInteger(
      "Font.set_direction",
      "the direction",
      direction,
      DIRECTION_LTR,
      DIRECTION_BTT,
    );
  }

  #has(call: string, style: "bold" | "italic"): boolean {
    const { face, isBundled } = this.#use(call);
    return dialect.fontsKnowTheirDesign && !isBundled && face.info[style];
  }

  /** Whether bold is on. */
  get_bold(): boolean {
    return this.#has("Font.get_bold", "bold") || this.#bold;
  }

  /** Thickens and widens the letters. A font that was designed bold looks better. */
  set_bold(bold: boolean | number): void {
    this.#use("Font.set_bold");
    this.#bold = Boolean(bold);
  }

  /** Whether italic is on. */
  get_italic(): boolean {
    return this.#has("Font.get_italic", "italic") || this.#italic;
  }

  /** Leans the letters to the right. */
  set_italic(italic: boolean | number): void {
    this.#use("Font.set_italic");
    this.#italic = Boolean(italic);
  }

  /** Whether underlining is on. */
  get_underline(): boolean {
    this.#use("Font.get_underline");
    return this.#setting.underline;
  }

  /** Draws a line under the text. */
  set_underline(underline: boolean | number): void {
    this.#use("Font.set_underline");
    this.#setting.underline = Boolean(underline);
  }

  /** Whether striking through is on. */
  get_strikethrough(): boolean {
    this.#use("Font.get_strikethrough");
    return this.#setting.strikethrough;
  }

  /** Draws a line through the text. */
  set_strikethrough(strikethrough: boolean | number): void {
    this.#use("Font.set_strikethrough");
    this.#setting.strikethrough = Boolean(strikethrough);
  }

  /** `get_bold` and `set_bold` as an attribute. */
  get bold(): boolean {
    return this.get_bold();
  }
  set bold(value: boolean | number) {
    this.set_bold(value);
  }

  /** `get_italic` and `set_italic` as an attribute. */
  get italic(): boolean {
    return this.get_italic();
  }
  set italic(value: boolean | number) {
    this.set_italic(value);
  }

  /** `get_underline` and `set_underline` as an attribute. */
  get underline(): boolean {
    return this.get_underline();
  }
  set underline(value: boolean | number) {
    this.set_underline(value);
  }

  /** `get_strikethrough` and `set_strikethrough` as an attribute. */
  get strikethrough(): boolean {
    return this.get_strikethrough();
  }
  set strikethrough(value: boolean | number) {
    this.set_strikethrough(value);
  }

  /** `get_point_size` and `set_point_size` as an attribute. */
  get point_size(): number {
    return this.get_point_size();
  }
  set point_size(value: number) {
    this.set_point_size(value);
  }

  /** Where the lines of a text stand in its surface: FONT_LEFT, FONT_CENTER or FONT_RIGHT. */
  get align(): number {
    this.#use("Font.align");
    return this.#align;
  }
  set align(value: number) {
    this.#use("Font.align");
    this.#align = readInteger("Font.align", "the alignment", value, FONT_LEFT, FONT_RIGHT);
  }

  /** The name of the font's family, such as "DejaVu Sans". */
  get name(): string {
    return this.#use("Font.name").family;
  }

  /** The name of the font's style within its family, such as "Bold". */
  get style_name(): string {
    return this.#use("Font.style_name").face.info.style;
  }
}
