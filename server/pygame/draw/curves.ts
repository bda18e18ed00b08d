import { Fixed, Op } from "../../../protocol/raster/codes.js";
import { MAX_SIDE } from "../../../protocol/raster/command.js";
import { readCoordinate, readNumber } from "../rect/coordinates.js";
import { Rect } from "../rect/rect.js";
import type { RectStyle } from "../rect/rect-style.js";
import { readWhole, readWideBox, type WideBox } from "../rect/wide.js";
import type { Paint, Surface } from "../surface/surface.js";
import { boundsOf, headingOf, type Sector, traceOval } from "./exact/curved.js";
import { lesser } from "./exact/spans.js";
import { FAR, shape, startShape } from "./shape.js";

const FULL_TURN = 2 * Math.PI;
/** An arc is made of straight lines, which stray from a larger ellipse than this by over 5 pixels. */
const LARGEST_ARC = 2 * MAX_SIDE;

/** Fills the ellipse that fits in a rectangle or, given a `width`, draws its outline inwards. */
export function ellipse(surface: Surface, color: Paint, rect: RectStyle, width = 0): Rect {
  const call = "draw.ellipse";
  startShape(call, Op.ellipse, surface, color);
  const box = readWideBox(call, rect);
  const thickness = readWhole(call, width);
  if (thickness < 0 || box.w < 1 || box.h < 1) return new Rect(box.x, box.y, 0, 0);
  if (shape.box(box).length(thickness).isFar) retraceEllipse(box, thickness);
  return shape.draw(box.x, box.y);
}

function retraceEllipse({ x, y, w, h }: WideBox, width: number): void {
  shape.retrace((spans) => traceOval(spans, boundsOf(x, y, w, h), BigInt(2 * width < Math.min(w, h) ? width : 0)));
}

function retraceArc({ x, y, w, h }: WideBox, width: number, start: number, stop: number, sweep: number): void {
  const [left, top, a, b] = [BigInt(x), BigInt(y), BigInt(w) / 2n, BigInt(h) / 2n];
  const rings = lesser(BigInt(width), lesser(a, b) - 1n);
  const sector: Sector | null = sweep < FULL_TURN ? [headingOf(-stop, a, b), headingOf(-start, a, b)] : null;
  shape.retrace((spans) => {
    if (rings > 0n && sweep > 0) traceOval(spans, [left, top, left + 2n * a, top + 2n * b], rings, sector);
  });
}

function direction(radians: number): [cos: number, sin: number] {
  return [Math.round(Math.cos(radians) * Fixed.direction), Math.round(Math.sin(radians) * Fixed.direction)];
}

/** Draws a part of the ellipse that fits in a rectangle, anticlockwise between two angles in radians; 0 is to the right. */
export function arc(
  surface: Surface,
  color: Paint,
  rect: RectStyle,
  start_angle: number,
  stop_angle: number,
  width = 1,
): Rect {
  const call = "draw.arc";
  startShape(call, Op.arc, surface, color);
  const box = readWideBox(call, rect);
  const [startCos, startSin] = direction(readNumber(call, start_angle));
  const [stopCos, stopSin] = direction(readNumber(call, stop_angle));
  const sweep = stop_angle - start_angle + (stop_angle < start_angle ? FULL_TURN : 0);
  // Taken from the rounded directions, which are what the kernel compares. Equal ones are a full turn apart.
  const turn = Math.atan2(startCos * stopSin - startSin * stopCos, startCos * stopCos + startSin * stopSin);
  const laps = Math.round((sweep - (turn > 0 ? turn : turn + FULL_TURN)) / FULL_TURN);
  shape.box(box).word(readCoordinate(call, width)).word(startCos).word(startSin).word(stopCos).word(stopSin);
  shape.word(Math.min(Math.max(laps, -1), FAR));
  if (shape.isFar || Math.max(box.w, box.h) > LARGEST_ARC)
    retraceArc(box, readWhole(call, width), start_angle, stop_angle, sweep);
  return shape.draw(box.x, box.y);
}
