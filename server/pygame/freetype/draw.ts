// Gives a text its colours. Its coverage is looked up in a table of the 256 results, so it streams as glyphs and a table.
import { intersection } from "../../../protocol/frame/box.js";
import { Blend, Op } from "../../../protocol/raster/codes.js";
import { Word } from "../../../protocol/raster/command.js";
import { renderCoverage, type Text } from "../font/render.js";
import type { Rect } from "../rect/rect.js";
import { blit, runBlend, setBoxes } from "../surface/blit.js";
import { fill } from "../surface/fill.js";
import { ARGB } from "../surface/format.js";
import { Palette } from "../surface/palette.js";
import { SurfaceState } from "../surface/state.js";
import { command, execute, PixelStore } from "../surface/store.js";

/** Colour pairs whose tables are kept. Then all are dropped. */
const maxTables = 64;
const tables = new Map<string, PixelStore>();

/** A colour, at an alpha of its own, over another. Both are 0xAARRGGBB. */
function over(color: number, alpha: number, under: number): number {
  const underAlpha = under >>> 24;
  if (alpha === 0) return under;
  if (underAlpha === 0) return (color & 0xffffff) | (alpha << 24);
  let mixed = (alpha + underAlpha - Math.floor((alpha * underAlpha) / 255)) << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const [top, bottom] = [(color >> shift) & 255, (under >> shift) & 255];
    mixed |= ((((top - bottom) * alpha + top) >> 8) + bottom) << shift;
  }
  return mixed;
}

function tableOf(call: string, foreground: number, background: number): PixelStore {
  const key = `${foreground} ${background}`;
  let table = tables.get(key);
  if (!table) {
    const colors = new Int32Array(256).map((_, level) =>
      over(foreground, Math.floor((level * (foreground >>> 24)) / 255), background),
    );
    table = new PixelStore(call, 256, 1, 4, true);
    table.write(0, 0, 256, 1, (rows) => rows.set(new Uint8Array(colors.buffer)));
    if (tables.size >= maxTables) tables.clear();
    tables.set(key, table);
  }
  return table;
}

/** 32 bits with alpha. Colours are 0xAARRGGBB. */
export function colored(call: string, text: Text, foreground: number, background: number): SurfaceState {
  const { width, height } = text;
  const table = tableOf(call, foreground, background);
  const coverage = renderCoverage(call, text, 255);
  const state = SurfaceState.create(call, width, height, ARGB, true);
  if (width > 0 && height > 0) {
    // With a fill and a colour key the planner replays this. One plain copy it would take for a conversion, and upload.
    fill(state, background, null, 0);
    setBoxes(state, 0, 0, width, height, coverage, 0, 0);
    command[Word.operation] = Op.lookUp;
    command[7] = 0;
    execute(command, 8, state.store, coverage.store, table);
  }
  return state;
}

/** 8 bits with a colour key, for sharp text. */
export function keyed(call: string, text: Text, foreground: number): SurfaceState {
  const state = renderCoverage(call, text, 255);
  state.palette = new Palette(new Int32Array(256).fill(foreground).fill(~foreground, 0, 1));
  state.key = 0;
  state.alpha = foreground >>> 24 === 255 ? null : foreground >>> 24;
  return state;
}

/** Blends the background and then the text into a box of the target. */
export function drawOn(
  call: string,
  target: SurfaceState,
  box: Rect,
  text: Text,
  foreground: number,
  background: number,
): void {
  if (background >>> 24 !== 0) {
    const backdrop = SurfaceState.create(call, box.w, box.h, ARGB);
    fill(backdrop, background, null, 0);
    blit(call, target, backdrop, box, null, 0);
  }
  const letters = colored(call, text, foreground, 0);
  // A blit to 8 bits would ignore the alpha channel.
  if (target.palette === null) blit(call, target, letters, box, null, 0);
  else blendOnIndexed(target, letters, box);
}

function blendOnIndexed(target: SurfaceState, source: SurfaceState, box: Rect): void {
  const clip = {
    x: target.clipLeft,
    y: target.clipTop,
    width: target.clipRight - target.clipLeft,
    height: target.clipBottom - target.clipTop,
  };
  const { x, y, width, height } = intersection({ x: box.x, y: box.y, width: box.w, height: box.h }, clip);
  if (width <= 0 || height <= 0) return;
  setBoxes(target, x, y, width, height, source, x - box.x, y - box.y);
  runBlend(target, source, ARGB.word, Blend.over, 255, null);
}

/** One byte for each pixel, row by row. */
export function coverageOf(call: string, text: Text, invert: boolean): Uint8Array {
  const { width, height } = text;
  const { store } = renderCoverage(call, text, 255);
  const [rows, bytes] = [store.peek(), new Uint8Array(width * height)];
  for (let y = 0; y < height; y++) bytes.set(rows.subarray(y * store.pitch, y * store.pitch + width), y * width);
  return invert ? bytes.map((level) => 255 - level) : bytes;
}
