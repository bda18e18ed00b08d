// Cohen-Sutherland clipping: an end that lies outside slides along the line to the edge it is beyond.
import type { RectEdges } from "./edges.js";

type End = [x: number, y: number];

/** The part of a line inside `box`, whose size is not negative, or no ends at all if the line misses it. */
export function clipLine(box: RectEdges, start: End, end: End, round = Math.trunc): [End, End] | [] {
  if (box.w === 0 || box.h === 0) return [];
  const low = [box.x, box.y];
  const high = [box.x + box.w - 1, box.y + box.h - 1];
  const excess = (point: End, axis: number): number =>
    point[axis] < low[axis] ? -1 : point[axis] > high[axis] ? 1 : 0;

  for (;;) {
    if ([0, 1].some((axis) => excess(start, axis) * excess(end, axis) > 0)) return [];
    const outside = [start, end].find((point) => excess(point, 0) || excess(point, 1));
    if (!outside) return [start, end];
    const axis = excess(outside, 1) ? 1 : 0;
    const other = 1 - axis;
    const edge = excess(outside, axis) < 0 ? low[axis] : high[axis];
    const slide = ((end[other] - start[other]) * (edge - start[axis])) / (end[axis] - start[axis]);
    outside[other] = start[other] + round(slide);
    outside[axis] = edge;
  }
}
