// Figures that are given by their points.
import { Pen, Variant } from "../../../protocol/raster/codes.js";
import { tracePolygon } from "../draw/exact/straight.js";
import { addPoints, cornersOf, readPixel, readPoints } from "../draw/points.js";
import { shape } from "../draw/shape.js";
import { drawSmoothPath } from "../draw/smooth-paths.js";
import { blitLayer, tiledLayer } from "../draw/tiles.js";
import type { Point } from "../rect/coordinates.js";
import { Rect } from "../rect/rect.js";
import { readWhole } from "../rect/wide.js";
import { type Paint, type Surface, stateOf } from "../surface/surface.js";
import { drawPath, readTint, startFigure } from "./figure.js";

type Trigon = [x1: number, y1: number, x2: number, y2: number, x3: number, y3: number, color: Paint];
type Painter = (call: string, surface: Surface, corners: readonly unknown[], color: Paint) => void;

const outline: Painter = (call, surface, corners, color) => drawPath(call, surface, corners, "closed", color);

const smoothOutline: Painter = (call, surface, corners, color) => {
  const target = stateOf(call, surface);
  const pixels = corners.map((corner) => readPixel(call, corner));
  drawSmoothPath(call, target, readTint(call, target, color), Pen.translucent, true, pixels);
};

function finishPolygon(call: string, corners: readonly unknown[], kind: "nearest" | "around"): void {
  shape.word(0);
  addPoints(call, corners);
  if (shape.isFar) shape.retrace((spans) => tracePolygon(spans, cornersOf(call, corners), kind));
  shape.run();
}

const filled: Painter = (call, surface, corners, color) => {
  startFigure(call, Variant.polygon, surface, color);
  finishPolygon(call, corners, "nearest");
};

function drawTrigon(call: string, paint: Painter, surface: Surface, values: Trigon): void {
  const corner = (at: number) => [values[at], values[at + 1]];
  paint(call, surface, [corner(0), corner(2), corner(4)], values[6]);
}

/** Draws a line that includes both ends. */
export function line(surface: Surface, x1: number, y1: number, x2: number, y2: number, color: Paint): void {
  const start = [x1, y1];
  drawPath("gfxdraw.line", surface, [start, [x2, y2]], "open", color);
}

/** Draws the outline of a triangle. */
export function trigon(surface: Surface, ...cornersAndColor: Trigon): void {
  drawTrigon("gfxdraw.trigon", outline, surface, cornersAndColor);
}

/** Draws the antialiased outline of a triangle. */
export function aatrigon(surface: Surface, ...cornersAndColor: Trigon): void {
  drawTrigon("gfxdraw.aatrigon", smoothOutline, surface, cornersAndColor);
}

/** Fills a triangle. */
export function filled_trigon(surface: Surface, ...cornersAndColor: Trigon): void {
  drawTrigon("gfxdraw.filled_trigon", filled, surface, cornersAndColor);
}

/** Draws the outline of a polygon of three or more corners. */
export function polygon(surface: Surface, points: Iterable<Point>, color: Paint): void {
  outline("gfxdraw.polygon", surface, readPoints("gfxdraw.polygon", points, 3), color);
}

/** Draws the antialiased outline of a polygon. */
export function aapolygon(surface: Surface, points: Iterable<Point>, color: Paint): void {
  smoothOutline("gfxdraw.aapolygon", surface, readPoints("gfxdraw.aapolygon", points, 3), color);
}

/** Fills a polygon. For a smooth edge, draw `aapolygon` too. */
export function filled_polygon(surface: Surface, points: Iterable<Point>, color: Paint): void {
  filled("gfxdraw.filled_polygon", surface, readPoints("gfxdraw.filled_polygon", points, 3), color);
}

/** Fills a polygon with a texture that repeats from the surface's corner, moved right by `tx` and up by `ty`. */
export function textured_polygon(
  surface: Surface,
  points: Iterable<Point>,
  texture: Surface,
  tx: number,
  ty: number,
): void {
  const call = "gfxdraw.textured_polygon";
  const target = stateOf(call, surface);
  const source = stateOf(call, texture);
  const corners = readPoints(call, points, 3).map((point) => readPixel(call, point));
  const [shiftX, shiftY] = [-readWhole(call, tx), readWhole(call, ty)];
  target.checkDrawable(call);
  const least = (axis: number) => corners.reduce((low, corner) => Math.min(low, corner[axis]), Infinity);
  const most = (axis: number) => corners.reduce((high, corner) => Math.max(high, corner[axis]), -Infinity);
  const [left, top] = [Math.max(least(0), target.clipLeft), Math.max(least(1), target.clipTop)];
  const [right, bottom] = [Math.min(most(0) + 1, target.clipRight), Math.min(most(1) + 1, target.clipBottom)];
  if (right <= left || bottom <= top) return;

  const box = new Rect(left, top, right - left, bottom - top);
  const layer = tiledLayer(call, source, box, shiftX, shiftY);
  shape.startSolid(call, layer, 0, Variant.aroundPolygon);
  finishPolygon(call, corners, "around");
  blitLayer(target, layer, source, box);
}
