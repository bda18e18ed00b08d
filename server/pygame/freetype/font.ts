import { type Point, readInteger, readPoint, wrongKind } from "../arguments.js";
import type { ColorValue } from "../color/argb.js";
import { type FileSource, isPath } from "../files.js";
import { readText } from "../font/font.js";
import { bundledPath, openTypeface } from "../font/typeface.js";
import { NdArray } from "../ndarray.js";
import { Rect } from "../rect/rect.js";
import { type Surface, stateOf, surfaceOf } from "../surface/surface.js";
import { colored, coverageOf, drawOn, keyed } from "./draw.js";
import { type Layout, layOut } from "./layout.js";
import { FontSettings } from "./settings.js";
import { type PointSize, readPoints } from "./size.js";
import { get_default_resolution, noteFailure, readResolution, requireInit } from "./state.js";

/** Bytes are Latin-1, and null is the text that this font was given last. */
export type TextValue = string | Uint8Array | null;

const rectOf = ({ left, top, width, height }: Layout): Rect => new Rect(left, top, width, height);

/** A typeface that draws at any size, angle and style. Arguments that are left out come from its attributes. */
export class Font extends FontSettings {
  /** The file as it was named, or null for bytes. */
  readonly path: string | null;
  #lastText = "";

  /** Opens the font at `font_index` in a file; null is the bundled font. Sizes are in points, at `resolution` to the inch. */
  constructor(file: FileSource | null, size: PointSize = 0, font_index = 0, resolution = 0) {
    const call = "freetype.Font";
    requireInit(call);
    const points = readPoints(call, size);
    const dots = readResolution(call, resolution) || get_default_resolution();
    const index = readInteger(call, "the font index", font_index, 0, 0xffff);
    super(
      noteFailure(() => openTypeface(call, file, index)),
      points,
      dots,
    );
    this.path = file === null ? bundledPath() : isPath(file) ? String(file) : null;
  }

  #layOut(call: string, text: TextValue, style?: number, rotation?: number | null, size?: PointSize): Layout {
    if (text !== null) this.#lastText = readText(call, text);
    return layOut(this.strike(call, style, rotation, size), this.#lastText, this);
  }

  #boxAt(call: string, dest: unknown, { left, top, width, height }: Layout): Rect {
    const given = dest as ArrayLike<unknown> | null;
    const [x, y] = readPoint(call, dest instanceof Rect ? dest.topleft : given?.length ? [given[0], given[1]] : dest);
    return this.origin ? new Rect(x + left, y - top, width, height) : new Rect(x, y, width, height);
  }

  /** The size of the text. x is how far right of the pen's start it begins, and y how far above the baseline. */
  get_rect(text: TextValue, style?: number, rotation?: number | null, size?: PointSize): Rect {
    return rectOf(this.#layOut("Font.get_rect", text, style, rotation, size));
  }

  /** For each character its box around the pen, with y upwards, and how it moves the pen; null if the font lacks it. */
  get_metrics(
    text: string | Uint8Array,
    size?: PointSize,
  ): ([minx: number, maxx: number, miny: number, maxy: number, dx: number, dy: number] | null)[] {
    const characters = readText("Font.get_metrics", text);
    const strike = this.strike("Font.get_metrics", undefined, undefined, size);
    return Array.from(characters, (character) => {
      const index = strike.typeface.unicodeGlyphIndex(character.codePointAt(0) as number);
      if (index === 0) return null;
      const { left, top, coverage, horizontal } = strike.glyph(index);
      return [
        left,
        left + coverage.width,
        top - coverage.height,
        top,
        horizontal.advance[0] / 64,
        0 - horizontal.advance[1] / 64,
      ];
    });
  }

  /** A new surface with the text, and what `get_rect` gives. Sharp text without a background has 8 bits and a colour key. */
  render(
    text: TextValue,
    fgcolor?: ColorValue | null,
    bgcolor?: ColorValue | null,
    style?: number,
    rotation?: number | null,
    size?: PointSize,
  ): [Surface, Rect] {
    const call = "Font.render";
    const [fore, back] = this.colors(call, fgcolor, bgcolor);
    const layout = this.#layOut(call, text, style, rotation, size);
    const isKeyed = !this.antialiased && !bgcolor && back === 0 && layout.width > 0;
    return [surfaceOf(isKeyed ? keyed(call, layout, fore) : colored(call, layout, fore, back)), rectOf(layout)];
  }

  /** Blends the text into a surface, and gives the box that it takes there. */
  render_to(
    surf: Surface,
    dest: Point | Rect,
    text: TextValue,
    fgcolor?: ColorValue | null,
    bgcolor?: ColorValue | null,
    style?: number,
    rotation?: number | null,
    size?: PointSize,
  ): Rect {
    const call = "Font.render_to";
    const target = stateOf(call, surf);
    const [fore, back] = this.colors(call, fgcolor, bgcolor);
    const layout = this.#layOut(call, text, style, rotation, size);
    const box = this.#boxAt(call, dest, layout);
    if (box.w === 0 || box.h === 0) return new Rect(0, 0, 0, this.get_sized_height(size));
    drawOn(call, target, box.x, box.y, layout, fore, back);
    return box;
  }

  /** The text as one byte of coverage for each pixel, row by row, and its size. */
  render_raw(
    text: TextValue,
    style?: number,
    rotation?: number | null,
    size?: PointSize,
    invert: boolean | number = false,
  ): [Uint8Array, [width: number, height: number]] {
    const layout = this.#layOut("Font.render_raw", text, style, rotation, size);
    return [coverageOf("Font.render_raw", layout, Boolean(invert)), [layout.width, layout.height]];
  }

  /** Adds the text's coverage to an array of two dimensions, x first, and gives what `get_rect` does. */
  render_raw_to(
    array: NdArray,
    text: TextValue,
    dest?: Point | Rect | null,
    style?: number,
    rotation?: number | null,
    size?: PointSize,
    invert: boolean | number = false,
  ): Rect {
    const call = "Font.render_raw_to";
    if (!(array instanceof NdArray) || array.shape.length !== 2)
      throw wrongKind(call, "an array of two dimensions", array);
    const layout = this.#layOut(call, text, style, rotation, size);
    const box = this.#boxAt(call, dest ?? [0, 0], layout);
    const coverage = coverageOf(call, layout, false);
    const { left, top, right, bottom } = box.clip([0, 0, array.shape[0], array.shape[1]]);
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        const level = coverage[(y - box.y) * box.w + x - box.x];
        const under = array.get(x, y) & 255;
        array.set(x, y, (level + under - Math.floor((level * under) / 255)) ^ (invert ? 255 : 0));
      }
    }
    return rectOf(layout);
  }
}
