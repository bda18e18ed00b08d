// Antialiased lines.
import { Fixed, MAX_ARGUMENT, Pen, Variant } from "../../../protocol/raster/codes.js";
import { variantBits } from "../../../protocol/raster/command.js";
import { type Point, readNumber, readPair } from "../rect/coordinates.js";
import { Rect } from "../rect/rect.js";
import { readWhole } from "../rect/wide.js";
import type { SurfaceState } from "../surface/state.js";
import { type Paint, type Surface, stateOf } from "../surface/surface.js";
import { type Corner, cropLine } from "./exact/straight.js";
import { drawLines } from "./paths.js";
import { readPoints } from "./points.js";
import { FAR, joinInk, shape } from "./shape.js";

const { subpixel } = Fixed;

const inSubpixels = (value: number): bigint =>
  BigInt(Math.trunc(value)) * BigInt(subpixel) + BigInt(Math.round((value % 1) * subpixel));

/** Draws lines in a colour with a `Pen`, and returns the box of what they set. */
export function drawSmoothPath(
  call: string,
  target: SurfaceState,
  color: number,
  pen: number,
  closed: boolean,
  corners: readonly (readonly [number, number])[],
): Rect {
  const [x, y] = corners[0];
  shape.startTinted(call, target, color, pen).word(closed ? 1 : 0);
  for (const corner of corners)
    shape.point(Math.round(corner[0] * subpixel), Math.round(corner[1] * subpixel), subpixel);
  if (!shape.isFar) return shape.draw(x, y);

  // Far ends are brought within reach along their own lines, which then no longer share them.
  const ends = corners.map((corner): Corner => [inSubpixels(corner[0]), inSubpixels(corner[1])]);
  const boxes = (closed ? ends : ends.slice(0, -1)).flatMap((from, index) => {
    const near = cropLine(from, ends[(index + 1) % ends.length], BigInt(FAR));
    if (!near) return [];
    shape.startTinted(call, target, color, pen).word(0);
    for (const end of near) shape.point(Number(end[0]), Number(end[1]), subpixel);
    return [shape.draw(x, y)];
  });
  return joinInk(boxes, x, y);
}

function drawSmooth(
  call: string,
  surface: Surface,
  color: Paint,
  closed: boolean,
  points: readonly unknown[],
  blend: unknown,
  width: number,
): Rect {
  if (width > MAX_ARGUMENT) return drawLines(call, surface, color, closed, points, width);
  const target = stateOf(call, surface);
  const argb = target.unmap(target.readMapped(call, color));
  const corners = points.map((point): [number, number] => {
    const pair = readPair(call, point);
    return [readNumber(call, pair[0]), readNumber(call, pair[1])];
  });
  if (width < 1) return new Rect(corners[0], [0, 0]);
  const pen = (blend ? Pen.blends : 0) | variantBits(Variant.none, width - 1);
  return drawSmoothPath(call, target, argb, pen, closed, corners);
}

/** Draws an antialiased line, whose ends may lie between pixels. Without `blend`, it fades to black, not to what is there. */
export function aaline(
  surface: Surface,
  color: Paint,
  start_pos: Point,
  end_pos: Point,
  blend: boolean | number = true,
  width = 1,
): Rect {
  const call = "draw.aaline";
  return drawSmooth(call, surface, color, false, [start_pos, end_pos], blend, readWhole(call, width));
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
  return drawSmooth("draw.aalines", surface, color, Boolean(closed) && corners.length > 2, corners, blend, 1);
}
