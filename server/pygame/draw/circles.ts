import { Op, Pen, Variant } from "../../../protocol/raster/codes.js";
import { variantBits } from "../../../protocol/raster/command.js";
import type { Point } from "../rect/coordinates.js";
import { Rect } from "../rect/rect.js";
import { readWhole } from "../rect/wide.js";
import { type Paint, type Surface, stateOf } from "../surface/surface.js";
import { boundsAround, traceOval, traceRounded } from "./exact/curved.js";
import { readStyling } from "./options.js";
import { readPixel } from "./points.js";
import { joinInk, type Shape, shape, startShape } from "./shape.js";

const STYLE_NAMES = ["width", "draw_top_right", "draw_top_left", "draw_bottom_left", "draw_bottom_right"] as const;

type Flag = boolean | number | null;

/** Python's keyword arguments of `draw.circle`. */
type CircleOptions = { [Name in (typeof STYLE_NAMES)[number]]?: Name extends "width" ? number : Flag };

type CircleStyling =
  | [width?: number, draw_top_right?: Flag, draw_top_left?: Flag, draw_bottom_left?: Flag, draw_bottom_right?: Flag]
  | [options: CircleOptions]
  | [width: number, options: CircleOptions];

type Start = (call: string, surface: Surface, color: Paint, x: number, y: number, r: number, width: number) => Shape;

const startSharp: Start = (call, surface, color, x, y, radius, width) => {
  startShape(call, Op.circle, surface, color).point(x, y).length(radius).length(width);
  return shape.isFar ? retraceSharp(x, y, radius, width) : shape;
};

function retraceSharp(x: number, y: number, radius: number, width: number): Shape {
  const [x0, y0, x1, y1] = boundsAround(x, y, radius, radius);
  const radii = Array<bigint>(4).fill(BigInt(radius));
  return shape.retrace((spans) => traceRounded(spans, [x0, y0, x1 - 1n, y1 - 1n], BigInt(width), radii));
}

const startSmooth: Start = (call, surface, color, x, y, radius, width) => {
  const target = stateOf(call, surface);
  const argb = target.unmap(target.readMapped(call, color));
  shape.startTinted(call, target, argb, Pen.blends | variantBits(Variant.smoothOval));
  shape.length(width).point(x, y).length(radius).length(radius);
  if (!shape.isFar) return shape;
  return shape.retrace((spans) => traceOval(spans, boundsAround(x, y, radius, radius), BigInt(width)));
};

function drawCircle(
  call: string,
  start: Start,
  surface: Surface,
  color: Paint,
  center: Point,
  radius: number,
  styling: CircleStyling,
): Rect {
  const pixel = readPixel(call, center);
  const x = pixel[0];
  const y = pixel[1];
  const size = readWhole(call, radius);
  const values = readStyling(call, STYLE_NAMES, styling);
  const width = readWhole(call, values[0] ?? 0);
  start(call, surface, color, x, y, size, width);
  if (width < 0 || size < 1) return new Rect(x, y, 0, 0);
  if (!(values[1] || values[2] || values[3] || values[4])) return shape.draw(x, y);

  // A smooth circle has a middle row and column, which belong to the quadrants on both sides.
  const shared = start === startSmooth ? 1 : 0;
  const quarters: Rect[] = [];
  for (let quadrant = 1; quadrant <= 4; quadrant++) {
    if (!values[quadrant]) continue;
    const [isLeft, isTop] = [quadrant === 2 || quadrant === 3, quadrant <= 2];
    start(call, surface, color, x, y, size, width).quarter(
      isLeft ? x + shared : x,
      isTop ? y + shared : y,
      isLeft,
      isTop,
    );
    quarters.push(shape.draw(x, y));
  }
  return joinInk(quarters, x, y);
}

/**
 * Fills a circle that is `2 * radius` across or, given a `width`, draws its outline inwards. If any quadrant is chosen,
 * by place or as in `{ draw_top_left: true }`, only those are drawn.
 */
export function circle(surface: Surface, color: Paint, center: Point, radius: number, ...styling: CircleStyling): Rect {
  return drawCircle("draw.circle", startSharp, surface, color, center, radius, styling);
}

/** Like `circle`, but antialiased, and `2 * radius + 1` across. */
export function aacircle(
  surface: Surface,
  color: Paint,
  center: Point,
  radius: number,
  ...styling: CircleStyling
): Rect {
  return drawCircle("draw.aacircle", startSmooth, surface, color, center, radius, styling);
}
