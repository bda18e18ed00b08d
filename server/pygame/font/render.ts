// The three kinds of surface that text comes on. The glyphs' coverage is the alpha of one and the index of the others.
import { type Box, intersection, moved, wholeOf } from "../../../protocol/frame/box.js";
import { Op } from "../../../protocol/raster/codes.js";
import type { Bitmap } from "../../../protocol/raster/command.js";
import { ARGB, INDEXED } from "../surface/format.js";
import type { Spelling } from "../surface/journal.js";
import { Palette } from "../surface/palette.js";
import { SurfaceState } from "../surface/state.js";
import { core, type PixelStore } from "../surface/store.js";
import type { Glyph } from "./glyph.js";

/** A line under or through a text. `share` is how much of each pixel it covers, from 0 to 1. */
export interface Bar extends Box {
  readonly share: number;
}

/** A text that has been set. What lies outside its box is cut off. */
export interface Text {
  readonly width: number;
  readonly height: number;
  readonly glyphs: readonly Glyph[];
  /** x and y of each glyph's top left pixel. */
  readonly corners: readonly number[];
  readonly bars: readonly Bar[];
}

/** Colour pairs whose palettes are kept, so that text in the same colours shares its tables. Then all are dropped. */
const maxPalettes = 64;
const palettes = new Map<number, Palette>();

/** From the background at index 0 to the foreground at index `last`. */
function ramp(background: number, foreground: number, last: 1 | 255): Palette {
  const key = (background * 0x1000000 + foreground) * 2 + (last === 1 ? 1 : 0);
  let palette = palettes.get(key);
  if (!palette) {
    const colors = new Int32Array(last + 1);
    for (let shift = 0; shift < 24; shift += 8) {
      const from = (background >> shift) & 255;
      const span = ((foreground >> shift) & 255) - from;
      for (let index = 0; index <= last; index++) colors[index] |= (from + Math.trunc((span * index) / last)) << shift;
    }
    palette = new Palette(colors);
    if (palettes.size >= maxPalettes) palettes.clear();
    palettes.set(key, palette);
  }
  return palette;
}

const visibleBars = (text: Text): Bar[] =>
  text.bars
    .map((bar) => ({ ...intersection(bar, wholeOf(text)), share: bar.share }))
    .filter(({ width, height }) => width > 0 && height > 0);

/** Fills the rows at `address` with a text's coverage, one byte a pixel. `full` is that of a covered pixel. */
function compose(text: Text, address: number, pitch: number, full: number): void {
  const { glyphs, corners, width, height } = text;
  const raster = core();
  const { mergeCoverage } = raster.exports;
  const end = address + pitch * height;
  raster.bytes.fill(0, address, end);
  if (text.bars.length > 0) {
    for (const bar of visibleBars(text)) {
      for (let at = address + bar.y * pitch + bar.x, rows = bar.height; rows > 0; rows--, at += pitch) {
        raster.bytes.fill(Math.round(full * bar.share), at, at + bar.width);
      }
    }
  }
  for (let index = 0; index < glyphs.length; index++) {
    const { coverage } = glyphs[index];
    const x = corners[2 * index];
    const y = corners[2 * index + 1];
    const firstColumn = x < 0 ? -x : 0;
    const firstRow = y < 0 ? -y : 0;
    mergeCoverage(
      address + (y + firstRow) * pitch + x + firstColumn,
      pitch,
      end,
      coverage.use().address + firstRow * coverage.pitch + firstColumn,
      coverage.pitch,
      Math.min(coverage.width, width - x) - firstColumn,
      Math.min(coverage.height, height - y) - firstRow,
    );
  }
}

/** A command for each glyph that has the store which `pick` gives, and shows. */
function glyphCommands(text: Text, operation: Op, pick: (glyph: Glyph) => PixelStore | undefined) {
  return text.glyphs.flatMap((glyph, index) => {
    const source = pick(glyph);
    if (!source) return [];
    const ink = moved(wholeOf(source), text.corners[2 * index], text.corners[2 * index + 1]);
    const { x, y, width, height } = intersection(ink, wholeOf(text));
    return width > 0 && height > 0 ? [{ words: [operation, x, y, width, height, x - ink.x, y - ink.y], source }] : [];
  });
}

/** Glyphs with colours of their own replace what is under them. */
const colorCommands = (text: Text) => glyphCommands(text, Op.copy, (glyph) => glyph.colors);

/** The same pixels as commands, given the value for each share of coverage. Viewers then keep glyphs, not lines. */
function spell(text: Text, valueAt: (share: number) => number): ReturnType<Spelling> {
  const fills = [{ ...wholeOf(text), share: 0 }, ...visibleBars(text)].map(({ x, y, width, height, share }) => ({
    words: [Op.fill, x, y, width, height, valueAt(share)],
    source: null,
  }));
  return [...fills, ...glyphCommands(text, Op.stamp, (glyph) => glyph.coverage)];
}

/** 8 bits, with the coverage for indices. The palette is the caller's to set. */
export function renderCoverage(call: string, text: Text, full: 1 | 255): SurfaceState {
  const state = SurfaceState.create(call, text.width, text.height, INDEXED, true);
  state.store.paint(
    ({ address, pitch }) => compose(text, address, pitch, full),
    () => spell(text, (share) => Math.round(full * share)),
  );
  return state;
}

/** Makes the pixels without alpha black. No blit shows the difference, so the spelling leaves it out. */
function blackenClear(address: number, count: number): void {
  const { words } = core();
  for (let at = address >> 2, end = at + count; at < end; at++) words[at] &= (0 - (words[at] >>> 24)) >> 31;
}

/** 32 bits, with the coverage for alpha. Clear pixels have the text's colour too, unless they are to be black. */
export function renderClear(call: string, text: Text, color: number, clearIsBlack = false): SurfaceState {
  const { width, height } = text;
  const state = SurfaceState.create(call, width, height, ARGB, true);
  const pictures = text.glyphs.some((glyph) => glyph.colors) ? colorCommands(text) : [];
  const paint = (bitmap: Bitmap): void => {
    compose(text, bitmap.address + 3 * width * height, width, 255);
    core().exports.tintCoverage(bitmap.address, width * height, color);
    if (clearIsBlack) blackenClear(bitmap.address, width * height);
    for (const { words, source } of pictures)
      core().run(Int32Array.from(words), words.length, bitmap, source.use(), null);
  };
  state.store.paint(paint, () => [...spell(text, (share) => color | (Math.round(255 * share) << 24)), ...pictures]);
  return state;
}

/** Colours are 0xRRGGBB. Without a background, smooth text gets an alpha channel and sharp text a colour key. */
export function renderText(
  call: string,
  text: Text,
  antialias: boolean,
  foreground: number,
  background: number | null,
): SurfaceState {
  if (antialias && background === null) return renderClear(call, text, foreground);
  const full = antialias ? 255 : 1;
  const state = renderCoverage(call, text, full);
  state.palette = ramp(background ?? foreground ^ 0xffffff, foreground, full);
  state.key = background === null ? 0 : null;
  return state;
}
