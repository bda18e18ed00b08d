// Figures that are made of upright boxes.
import { Variant } from "../../../protocol/raster/codes.js";
import { FAR, shape } from "../draw/shape.js";
import type { RectStyle } from "../rect/rect-style.js";
import { readWhole, readWideBox } from "../rect/wide.js";
import { type Paint, type Surface, stateOf } from "../surface/surface.js";
import { readTint, startFigure, startTint } from "./figure.js";

/** An edge that is far outside may as well be nearer. */
const near = (value: number): number => (value < -FAR ? -FAR : value > FAR ? FAR : value | 0);

function drawBox(call: string, surface: Surface, x1: number, y1: number, x2: number, y2: number, color: Paint): void {
  const xa = near(readWhole(call, x1));
  const ya = near(readWhole(call, y1));
  const xb = near(readWhole(call, x2));
  const yb = near(readWhole(call, y2));
  startFigure(call, Variant.boxes, surface, color).word(0);
  shape.point(Math.min(xa, xb), Math.min(ya, yb)).point(Math.max(xa, xb), Math.max(ya, yb)).run();
}

/** Paints one pixel. Like all of `gfxdraw`, it blends by the colour's alpha. */
export function pixel(surface: Surface, x: number, y: number, color: Paint): void {
  const call = "gfxdraw.pixel";
  const column = readWhole(call, x);
  const row = readWhole(call, y);
  const target = stateOf(call, surface);
  const argb = readTint(call, target, color);
  target.checkDrawable(call);
  if (column < target.clipLeft || column >= target.clipRight || row < target.clipTop || row >= target.clipBottom)
    return;
  if (argb >>> 24 === 255) target.store.set(target.x + column, target.y + row, target.map(argb));
  else startTint(call, Variant.boxes, target, argb).word(0).point(column, row).point(column, row).run();
}

/** Draws a level line that includes both ends. */
export function hline(surface: Surface, x1: number, x2: number, y: number, color: Paint): void {
  drawBox("gfxdraw.hline", surface, x1, y, x2, y, color);
}

/** Draws an upright line that includes both ends. */
export function vline(surface: Surface, x: number, y1: number, y2: number, color: Paint): void {
  drawBox("gfxdraw.vline", surface, x, y1, x, y2, color);
}

/** Fills a rectangle. */
export function box(surface: Surface, rect: RectStyle, color: Paint): void {
  const { x, y, w, h } = readWideBox("gfxdraw.box", rect);
  drawBox("gfxdraw.box", surface, x, y, near(x + w - 1), near(y + h - 1), color);
}

/** Draws the outline of a rectangle, just inside it. */
export function rectangle(surface: Surface, rect: RectStyle, color: Paint): void {
  const call = "gfxdraw.rectangle";
  const { x, y, w, h } = readWideBox(call, rect);
  const left = near(Math.min(x, x + w - 1));
  const top = near(Math.min(y, y + h - 1));
  const right = near(Math.max(x, x + w - 1));
  const bottom = near(Math.max(y, y + h - 1));
  startFigure(call, Variant.boxes, surface, color).word(0).point(left, top).point(right, top);
  if (bottom > top) shape.point(left, bottom).point(right, bottom);
  shape.point(left, top + 1).point(left, bottom - 1);
  if (right > left) shape.point(right, top + 1).point(right, bottom - 1);
  shape.run();
}
