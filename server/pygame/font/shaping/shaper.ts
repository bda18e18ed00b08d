// HarfBuzz for one font. It applies the font's GSUB and GPOS tables: ligatures, joined scripts, accents and kerning.
// It asks us for each character's glyph and each glyph's advance, so that those are FreeType's, hinted.
import type { GlyphMetrics } from "../face/structs.js";
import { type HarfBuzz, pointerTo, startHarfBuzz } from "./harfbuzz.js";
import { Field, type Run } from "./run.js";

/** How to read a text. */
export interface Writing {
  /** One of the DIRECTION_* constants. */
  readonly direction: number;
  /** An ISO 15924 code such as "Arab", or "" for none. */
  readonly script: string;
  readonly ligatures: boolean;
}

/** A font at one size. */
export interface Scaled {
  /** The em's width and height, in 64ths of a pixel. */
  readonly em: readonly [number, number];
  advanceOf(index: number): number;
  metricsOf(index: number): GlyphMetrics;
}

const tagOf = (name: string): number => Buffer.from(name.padEnd(4), "latin1").readInt32BE(0);

const ligatureFeatures = ["liga", "clig", "calt"];
const [leftToRight, readOnly, defaultLanguage] = [4, 1, 0xffff];

/** Tags that are read from a list of scripts or features. */
const maxTags = 256;

export class Shaper {
  readonly #library: HarfBuzz = startHarfBuzz();
  readonly #face: number;
  readonly #unhinted: number;
  readonly #font: number;
  readonly #buffer: number;
  /** Feature records that turn ligatures off. */
  readonly #withoutLigatures: number;
  readonly #kerns = new Map<string, boolean>();
  /** The size at which `shape` is working. */
  #scaled!: Scaled;

  constructor(contents: Uint8Array, glyphIndex: (code: number) => number) {
    const hb = this.#library;
    this.#face = hb.hb_face_create(hb.hb_blob_create(this.#copy(contents), contents.length, readOnly, 0, 0), 0);
    this.#unhinted = hb.hb_font_create(this.#face);
    this.#font = hb.hb_font_create_sub_font(this.#unhinted);
    this.#buffer = hb.hb_buffer_create();
    const records = Int32Array.from(ligatureFeatures.flatMap((name) => [tagOf(name), 0, 0, -1]));
    this.#withoutLigatures = this.#copy(new Uint8Array(records.buffer));

    const callbacks = hb.hb_font_funcs_create();
    const findGlyph = pointerTo(hb, 5, (_font, _data, code, result) => {
      const index = glyphIndex(code);
      this.#words(result, 1)[0] = index;
      return Number(index !== 0);
    });
    const findAdvance = pointerTo(hb, 4, (_font, _data, index) => this.#scaled.advanceOf(index));
    const findDrop = pointerTo(hb, 4, (_font, _data, index) => -this.#scaled.metricsOf(index).verticalAdvance);
    const findTop = pointerTo(hb, 6, (_font, _data, index, x, y) => {
      const { bearingX, bearingY, verticalBearingX, verticalBearingY } = this.#scaled.metricsOf(index);
      this.#words(x, 1)[0] = bearingX - verticalBearingX;
      this.#words(y, 1)[0] = bearingY + verticalBearingY;
      return 1;
    });
    hb.hb_font_funcs_set_glyph_v_advance_func(callbacks, findDrop, 0, 0);
    hb.hb_font_funcs_set_glyph_v_origin_func(callbacks, findTop, 0, 0);
    hb.hb_font_funcs_set_nominal_glyph_func(callbacks, findGlyph, 0, 0);
    hb.hb_font_funcs_set_glyph_h_advance_func(callbacks, findAdvance, 0, 0);
    hb.hb_font_set_funcs(this.#font, callbacks, 0, 0);
  }

  #copy(bytes: Uint8Array): number {
    const address = this.#library.malloc(bytes.length);
    new Uint8Array(this.#library.memory.buffer).set(bytes, address);
    return address;
  }

  #words(address: number, count: number): Int32Array {
    return new Int32Array(this.#library.memory.buffer, address, count);
  }

  /** The tags that a C function writes to a list, given the places of that list's length and of the list. */
  #tags(fill: (length: number, list: number) => void): number[] {
    const length = this.#library.malloc(4 + 4 * maxTags);
    this.#words(length, 1)[0] = maxTags;
    fill(length, length + 4);
    const tags = [...this.#words(length + 4, this.#words(length, 1)[0])];
    this.#library.free(length);
    return tags;
  }

  /** Whether GPOS has kerning for a script. The old table counts only if not. */
  kerns(script: string): boolean {
    let kerns = this.#kerns.get(script);
    if (kerns === undefined) {
      const [hb, face, gpos] = [this.#library, this.#face, tagOf("GPOS")];
      const known = this.#tags((...list) => hb.hb_ot_layout_table_get_script_tags(face, gpos, 0, ...list));
      const own = script
        ? this.#tags((...list) => hb.hb_ot_tags_from_script_and_language(tagOf(script), 0, ...list, 0, 0))
        : [];
      const index = known.indexOf(
        [...own, ...["DFLT", "dflt", "latn"].map(tagOf)].find((tag) => known.includes(tag)) ?? 0,
      );
      const features = (...list: number[]) =>
        hb.hb_ot_layout_language_get_feature_tags(face, gpos, index, defaultLanguage, 0, ...list);
      kerns = index >= 0 && this.#tags(features).includes(tagOf("kern"));
      this.#kerns.set(script, kerns);
    }
    return kerns;
  }

  shape(text: string, scaled: Scaled, { direction, script, ligatures }: Writing, run: Run): void {
    const [hb, buffer] = [this.#library, this.#buffer];
    if (scaled !== this.#scaled)
      for (const font of [this.#unhinted, this.#font]) hb.hb_font_set_scale(font, ...scaled.em);
    this.#scaled = scaled;
    const units = this.#copy(Buffer.from(text, "utf16le"));
    hb.hb_buffer_clear_contents(buffer);
    hb.hb_buffer_add_utf16(buffer, units, text.length, 0, text.length);
    hb.free(units);
    hb.hb_buffer_set_direction(buffer, leftToRight + direction);
    if (script) hb.hb_buffer_set_script(buffer, tagOf(script));
    hb.hb_shape(this.#font, buffer, this.#withoutLigatures, ligatures ? 0 : ligatureFeatures.length);

    const count = hb.hb_buffer_get_length(buffer);
    const [places, glyphs] = [hb.hb_buffer_get_glyph_positions(buffer, 0), hb.hb_buffer_get_glyph_infos(buffer, 0)];
    // Both of HarfBuzz's records have five words, like ours.
    const words = new Int32Array(hb.memory.buffer);
    const values = run.resize(count);
    for (let at = 0; at < count * Field.count; at++) {
      values[at] =
        at % Field.count === Field.index ? words[(glyphs >> 2) + at - Field.index] : words[(places >> 2) + at];
    }
  }
}
