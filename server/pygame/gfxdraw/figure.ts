// What the calls of gfxdraw share: their colour's alpha says how much it covers.
import { Pen, Variant } from "../../../protocol/raster/codes.js";
import { variantBits } from "../../../protocol/raster/command.js";
import { readColor } from "../color/argb.js";
import { traceLine } from "../draw/exact/straight.js";
import { addPoints, cornersOf } from "../draw/points.js";
import { type Shape, shape } from "../draw/shape.js";
import type { SurfaceState } from "../surface/state.js";
import { type Paint, type Surface, stateOf } from "../surface/surface.js";

export function readTint(call: string, target: SurfaceState, color: Paint): number {
  return typeof color === "number" ? target.unmap(target.readMapped(call, color)) : readColor(call, color);
}

export function startFigure(call: string, variant: Variant, surface: Surface, color: Paint): Shape {
  const target = stateOf(call, surface);
  return startTint(call, variant, target, readTint(call, target, color));
}

export function startTint(call: string, variant: Variant, target: SurfaceState, argb: number): Shape {
  if (argb >>> 24 === 255 && variant !== Variant.smoothOval)
    return shape.startSolid(call, target, target.map(argb), variant);
  return shape.startTinted(call, target, argb, Pen.translucent | variantBits(variant));
}

/** A path ends on its last point, or just before it, or goes on to its first. */
type Ending = "open" | "short" | "closed";

function retracePath(call: string, points: readonly unknown[], ending: Ending): void {
  const corners = cornersOf(call, ending === "closed" ? [...points, points[0]] : points);
  shape.retrace((spans) => {
    for (let end = 1; end < corners.length; end++)
      traceLine(spans, corners[end - 1], corners[end], 1n, ending === "open" && end === corners.length - 1);
  });
}

/** Draws thin lines through two or more points, setting each joint once. */
export function drawPath(
  call: string,
  surface: Surface,
  points: readonly unknown[],
  ending: Ending,
  color: Paint,
): void {
  startFigure(call, Variant.path, surface, color).word(ending === "open" ? 1 : 0);
  addPoints(call, points);
  if (ending === "closed") addPoints(call, [points[0]]);
  if (shape.isFar) retracePath(call, points, ending);
  shape.run();
}
