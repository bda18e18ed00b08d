import { readInteger } from "../arguments.js";
import { readPixel, readPoints } from "../draw/points.js";
import type { Point } from "../rect/coordinates.js";
import type { Paint, Surface } from "../surface/surface.js";
import { drawPath } from "./figure.js";

/** More lines than this would show nowhere, and wild steps must not buy more time. */
const MAX_LINES = 8192;

/** The value at `share` along one axis, by de Casteljau's steps. They cannot overflow, and keep equal values exactly. */
function valueAt(controls: readonly number[], share: number, scratch: number[]): number {
  for (let index = 0; index < controls.length; index++) scratch[index] = controls[index] / 2;
  for (let count = controls.length - 1; count > 0; count--) {
    for (let index = 0; index < count; index++) scratch[index] += (scratch[index + 1] - scratch[index]) * share;
  }
  return 2 * scratch[0];
}

/** Draws the Bézier curve of three or more points, as `steps` lines for each of them. */
export function bezier(surface: Surface, points: Iterable<Point>, steps: number, color: Paint): void {
  const call = "gfxdraw.bezier";
  const controls = readPoints(call, points, 3).map((point) => readPixel(call, point));
  const count = Math.min(readInteger(call, "the steps", steps, 2, Infinity) * controls.length, MAX_LINES);
  const scratch: number[] = [];
  const xs = controls.map((control) => control[0]);
  const ys = controls.map((control) => control[1]);
  const path = [controls[0]];
  for (let step = 1; step < count; step++)
    path.push([valueAt(xs, step / count, scratch), valueAt(ys, step / count, scratch)]);
  path.push(controls[controls.length - 1]);
  drawPath(call, surface, path, "open", color);
}
