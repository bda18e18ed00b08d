// Shapes that are given by their points.
import { Op } from "../../../protocol/raster/codes.js";
import type { Point } from "../rect/coordinates.js";
import type { Rect } from "../rect/rect.js";
import { readWhole } from "../rect/wide.js";
import type { Paint, Surface } from "../surface/surface.js";
import { traceLine, tracePolygon } from "./exact/straight.js";
import { addPoints, cornersOf, readPixel, readPoints } from "./points.js";
import { shape, startShape } from "./shape.js";

function retraceLines(call: string, points: readonly unknown[], closed: boolean, width: number): void {
  const corners = cornersOf(call, closed ? [points.at(-1), ...points] : points);
  shape.retrace((spans) => {
    for (let end = 1; end < corners.length && width > 0; end++)
      traceLine(spans, corners[end - 1], corners[end], BigInt(width));
  });
}

export function drawLines(
  call: string,
  surface: Surface,
  color: Paint,
  closed: boolean,
  points: readonly unknown[],
  width: number,
): Rect {
  startShape(call, Op.lines, surface, color)
    .length(width)
    .word(closed ? 1 : 0);
  addPoints(call, points);
  if (shape.isFar) retraceLines(call, points, closed, width);
  const first = readPixel(call, points[0]);
  return shape.draw(first[0], first[1]);
}

/** Draws a line that includes both ends. Like every shape, it returns the bounding box of the pixels that it set. */
export function line(surface: Surface, color: Paint, start_pos: Point, end_pos: Point, width = 1): Rect {
  return drawLines("draw.line", surface, color, false, [start_pos, end_pos], readWhole("draw.line", width));
}

/** Draws lines through two or more points, and back to the first if `closed`. Thick lines get no special joints. */
export function lines(
  surface: Surface,
  color: Paint,
  closed: boolean | number,
  points: Iterable<Point>,
  width = 1,
): Rect {
  const call = "draw.lines";
  const corners = readPoints(call, points, 2);
  return drawLines(call, surface, color, Boolean(closed) && corners.length > 2, corners, readWhole(call, width));
}

/** Fills a polygon of three or more corners or, given a `width`, draws its outline. */
export function polygon(surface: Surface, color: Paint, points: Iterable<Point>, width = 0): Rect {
  const call = "draw.polygon";
  const thickness = readWhole(call, width);
  const corners = readPoints(call, points, thickness === 0 ? 3 : 2);
  if (thickness !== 0) return drawLines(call, surface, color, true, corners, thickness);
  startShape(call, Op.polygon, surface, color);
  addPoints(call, corners);
  if (shape.isFar) shape.retrace((spans) => tracePolygon(spans, cornersOf(call, corners), "draw"));
  const first = readPixel(call, corners[0]);
  return shape.draw(first[0], first[1]);
}
