// Gives a text its colours, which are 0xAARRGGBB here. It is blended as one picture, which streams as glyphs.
import { intersection } from "../../../protocol/frame/box.js";
import { Blend } from "../../../protocol/raster/codes.js";
import { renderClear, renderCoverage, type Text } from "../font/render.js";
import { runBlend, setBoxes } from "../surface/blit.js";
import { fill } from "../surface/fill.js";
import { ARGB } from "../surface/format.js";
import { Palette } from "../surface/palette.js";
import { SurfaceState } from "../surface/state.js";

/** Unlike a blit, it heeds both alphas on any target and in either dialect. */
function blend(target: SurfaceState, left: number, top: number, source: SurfaceState, opacity: number): void {
  const { clipLeft, clipTop, clipRight, clipBottom } = target;
  const clip = { x: clipLeft, y: clipTop, width: clipRight - clipLeft, height: clipBottom - clipTop };
  const { x, y, width, height } = intersection({ x: left, y: top, width: source.width, height: source.height }, clip);
  if (width <= 0 || height <= 0 || opacity === 0) return;
  setBoxes(target, x, y, width, height, source, x - left, y - top);
  runBlend(target, source, ARGB.word, Blend.over, opacity, null);
}

function filled(call: string, { width, height }: Text, color: number): SurfaceState {
  const state = SurfaceState.create(call, width, height, ARGB, true);
  fill(state, color, null, 0);
  return state;
}

/** Blends the background and then the text into the target. */
export function drawOn(
  call: string,
  target: SurfaceState,
  x: number,
  y: number,
  text: Text,
  foreground: number,
  background: number,
): void {
  target.checkDrawable(call);
  if (background >>> 24 !== 0) blend(target, x, y, filled(call, text, background), 255);
  blend(target, x, y, renderClear(call, text, foreground & 0xffffff), foreground >>> 24);
}

/** 32 bits with alpha. */
export function colored(call: string, text: Text, foreground: number, background: number): SurfaceState {
  if (background === 0 && foreground >>> 24 === 255) return renderClear(call, text, foreground & 0xffffff, true);
  const state = filled(call, text, background);
  blend(state, 0, 0, renderClear(call, text, foreground & 0xffffff, true), foreground >>> 24);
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

/** One byte for each pixel, row by row. */
export function coverageOf(call: string, text: Text, invert: boolean): Uint8Array {
  const { width, height } = text;
  const { store } = renderCoverage(call, text, 255);
  const [rows, bytes] = [store.peek(), new Uint8Array(width * height)];
  for (let y = 0; y < height; y++) bytes.set(rows.subarray(y * store.pitch, y * store.pitch + width), y * width);
  return invert ? bytes.map((level) => 255 - level) : bytes;
}
