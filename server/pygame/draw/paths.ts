// Shapes that are given by their points.
import { Fixed, Op } from "../../../protocol/raster/codes.js";
import { readItems } from "../arguments.js";
import { clipLine } from "../rect/clip-line.js";
import { type Point, readCoordinate, readNumber, readPair, readPoint } from "../rect/coordinates.js";
import { Rect } from "../rect/rect.js";
import { type Paint, type Surface, stateOf } from "../surface/surface.js";
import { shape, startShape } from "./shape.js";

/** Pixels from the origin within which the end of an antialiased line fits in a word, subpixels and all. */
const REACH = 1 << 22;

function readPoints(call: string, points: unknown, fewest: number): readonly unknown[] {
  const items = readItems(call, "a list of points", points);
  if (items.length < fewest) throw new RangeError(`${call}: needs at least ${fewest} points, got ${items.length}`);
  return items;
}

/** Ends the shape that has been started with these points, and draws it. */
function drawPoints(call: string, points: readonly unknown[]): Rect {
  for (let index = 0; index < points.length; index++) {
    const pair = readPair(call, points[index]);
    shape.point(readCoordinate(call, pair[0]), readCoordinate(call, pair[1]));
  }
  const first = readPoint(call, points[0]);
  return shape.draw(first[0], first[1]);
}

/** Draws a line that includes both ends. Like every shape, it returns the bounding box of the pixels that it set. */
export function line(surface: Surface, color: Paint, start_pos: Point, end_pos: Point, width = 1): Rect {
  const call = "draw.line";
  startShape(call, Op.lines, surface, color).word(readCoordinate(call, width)).word(0);
  return drawPoints(call, [start_pos, end_pos]);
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
  startShape(call, Op.lines, surface, color)
    .word(readCoordinate(call, width))
    .word(closed && corners.length > 2 ? 1 : 0);
  return drawPoints(call, corners);
}

/** Fills a polygon of three or more corners or, given a `width`, draws its outline. */
export function polygon(surface: Surface, color: Paint, points: Iterable<Point>, width = 0): Rect {
  const call = "draw.polygon";
  const thickness = readCoordinate(call, width);
  const corners = readPoints(call, points, thickness === 0 ? 3 : 2);
  if (thickness === 0) startShape(call, Op.polygon, surface, color);
  else startShape(call, Op.lines, surface, color).word(thickness).word(1);
  return drawPoints(call, corners);
}

function drawSmooth(
  call: string,
  surface: Surface,
  color: Paint,
  closed: boolean,
  points: readonly unknown[],
  blend: unknown,
): Rect {
  const target = stateOf(call, surface);
  const argb = target.unmap(target.readMapped(call, color));
  const table = target.palette?.table ?? null;
  const corners = points.map((point): [number, number] => {
    const pair = readPair(call, point);
    return [readNumber(call, pair[0]), readNumber(call, pair[1])];
  });
  const drawPath = (path: readonly [number, number][], loops: boolean): Rect => {
    shape
      .start(call, Op.smoothLines, target, argb)
      .word(target.format.word)
      .word(blend ? 1 : 0)
      .word(loops ? 1 : 0);
    for (const [x, y] of path)
      shape.point(Math.round(x * Fixed.subpixel), Math.round(y * Fixed.subpixel), Fixed.subpixel);
    return shape.draw(corners[0][0], corners[0][1], table);
  };
  if (corners.every(([x, y]) => Math.abs(x) < REACH && Math.abs(y) < REACH)) return drawPath(corners, closed);

  // Far ends are brought within reach along their own lines, which then no longer share them.
  const reachable = new Rect(-REACH, -REACH, 2 * REACH, 2 * REACH);
  const [first, ...others] = (closed ? corners : corners.slice(0, -1))
    .map((from, index) => clipLine(reachable, [...from], [...corners[(index + 1) % corners.length]], (exact) => exact))
    .flatMap((ends) => (ends.length === 0 ? [] : [drawPath(ends, false)]))
    .filter(({ w }) => w > 0);
  return first?.unionall(others) ?? new Rect(corners[0], [0, 0]);
}

/** Draws an antialiased line, whose ends may lie between pixels. Without `blend`, it fades to black, not to what is there. */
export function aaline(
  surface: Surface,
  color: Paint,
  start_pos: Point,
  end_pos: Point,
  blend: boolean | number = true,
): Rect {
  return drawSmooth("draw.aaline", surface, color, false, [start_pos, end_pos], blend);
}

/** Draws antialiased lines through two or more points, and back to the first if `closed`. */
export function aalines(
  surface: Surface,
  color: Paint,
  closed: boolean | number,
  points: Iterable<Point>,
  blend: boolean | number = true,
): Rect {
  const corners = readPoints("draw.aalines", points, 2);
  return drawSmooth("draw.aalines", surface, color, Boolean(closed) && corners.length > 2, corners, blend);
}
