import { Fixed, Op } from "../../../protocol/raster/codes.js";
import { type Point, readCoordinate, readNumber, readPoint } from "../rect/coordinates.js";
import { Rect } from "../rect/rect.js";
import { type RectStyle, readRect } from "../rect/rect-style.js";
import type { Paint, Surface } from "../surface/surface.js";
import { startShape } from "./shape.js";

const FULL_TURN = 2 * Math.PI;

/** Fills a circle that is `2 * radius` across or, given a `width`, draws its outline inwards. */
export function circle(surface: Surface, color: Paint, center: Point, radius: number, width = 0): Rect {
  const call = "draw.circle";
  const shape = startShape(call, Op.circle, surface, color);
  const pixel = readPoint(call, center);
  const thickness = readCoordinate(call, width);
  shape.point(pixel[0], pixel[1]).word(readCoordinate(call, radius)).word(thickness);
  return thickness < 0 ? new Rect(pixel, [0, 0]) : shape.draw(pixel[0], pixel[1]);
}

/** Fills the ellipse that fits in a rectangle or, given a `width`, draws its outline inwards. */
export function ellipse(surface: Surface, color: Paint, rect: RectStyle, width = 0): Rect {
  const call = "draw.ellipse";
  const shape = startShape(call, Op.ellipse, surface, color);
  const box = readRect(call, rect);
  const thickness = readCoordinate(call, width);
  return thickness < 0 ? new Rect(box.x, box.y, 0, 0) : shape.box(box).word(thickness).draw(box.x, box.y);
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
  const shape = startShape(call, Op.arc, surface, color);
  const box = readRect(call, rect);
  const [startCos, startSin] = direction(readNumber(call, start_angle));
  const [stopCos, stopSin] = direction(readNumber(call, stop_angle));
  const sweep = stop_angle - start_angle + (stop_angle < start_angle ? FULL_TURN : 0);
  // Taken from the rounded directions, which are what the kernel compares. Equal ones are a full turn apart.
  const turn = Math.atan2(startCos * stopSin - startSin * stopCos, startCos * stopCos + startSin * stopSin);
  const laps = Math.round((sweep - (turn > 0 ? turn : turn + FULL_TURN)) / FULL_TURN);
  shape.box(box).word(readCoordinate(call, width)).word(startCos).word(startSin).word(stopCos).word(stopSin);
  return shape.word(readCoordinate(call, laps)).draw(box.x, box.y);
}
