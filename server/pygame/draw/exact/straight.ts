// Lines and polygons, as `lines.ts` and `polygon.ts` of the kernels have them.
import { floorOf, greater, lesser, magnitude, type Spans } from "./spans.js";

export type Corner = readonly [x: bigint, y: bigint];

export function traceLine(spans: Spans, [x0, y0]: Corner, [x1, y1]: Corner, width: bigint, withEnd = true): void {
  const [before, after] = [(width - 1n) >> 1n, width >> 1n];
  const [across, down] = [magnitude(x1 - x0), magnitude(y1 - y0)];
  const xSign = x1 >= x0 ? 1n : -1n;
  if (across <= down) {
    for (const y of spans.rows(lesser(y0, y1), greater(y0, y1))) {
      const x = x0 + xSign * (down && (magnitude(y - y0) * across + (down - 1n) / 2n) / down);
      if (withEnd || y !== y1) spans.add(y, x - before, x + after);
    }
    return;
  }
  const steps = withEnd ? across + 1n : across;
  const firstStepAt = (drift: bigint) =>
    drift <= 0n ? 0n : drift > down ? steps : (drift * across - (across - 1n) / 2n + down - 1n) / down;
  for (const y of spans.rows(lesser(y0, y1) - before, greater(y0, y1) + after)) {
    const drift = y1 >= y0 ? y - after - y0 : y0 - y - before;
    const [first, last] = [firstStepAt(drift), firstStepAt(drift + width) - 1n];
    if (xSign > 0n) spans.add(y, x0 + first, x0 + last);
    else spans.add(y, x0 - last, x0 - first);
  }
}

/** `kind` is that of `draw.polygon`, or else of `Variant.polygon` or `Variant.aroundPolygon`. */
export function tracePolygon(spans: Spans, corners: readonly Corner[], kind: "draw" | "nearest" | "around"): void {
  const ys = corners.map(([, y]) => y);
  const [highest, lowest] = [ys.reduce(lesser), ys.reduce(greater)];
  const edges = corners.map((to, index) => {
    const from = corners.at(index - 1) as Corner;
    return from[1] < to[1] ? [from, to] : [to, from];
  });
  const beyond = 1n << 31n;
  for (const y of kind === "around" ? spans.rows(0n, beyond) : spans.rows(highest, lowest)) {
    const crossings: bigint[] = [];
    for (const [[x0, y0], [x1, y1]] of edges) {
      if (y < y0 || y > y1) continue;
      const [run, rise] = [(y - y0) * (x1 - x0), y1 - y0];
      if (rise === 0n) {
        if (kind === "draw" && (y === highest) === (y === lowest)) spans.add(y, lesser(x0, x1), greater(x0, x1));
      } else if (y < y1 || y === lowest) {
        crossings.push(x0 + (kind === "draw" ? run / rise : floorOf(2n * run + rise, 2n * rise)));
      }
    }
    crossings.sort((a, b) => Number(a - b));
    let passed = -beyond;
    for (let index = 0; index < crossings.length; index += 2) {
      if (kind === "around") spans.add(y, passed, crossings[index] - 1n);
      else spans.add(y, greater(crossings[index], passed), crossings[index + 1]);
      passed = crossings[index + 1] + 1n;
    }
    if (kind === "around") spans.add(y, passed, beyond);
  }
}

/** The part of a line whose coordinates are within `reach` of zero, to the nearest unit; or null if there is none. */
export function cropLine(start: Corner, end: Corner, reach: bigint): [Corner, Corner] | null {
  const ends: [Corner, Corner] = [start, end];
  for (const axis of [0, 1]) {
    for (const sign of [-1n, 1n]) {
      const outside = ends.map((point) => point[axis] * sign > reach);
      if (outside[0] && outside[1]) return null;
      if (outside[0] === outside[1]) continue;
      const run = end[axis] - start[axis];
      const slide = (sign * reach - start[axis]) * (end[1 - axis] - start[1 - axis]);
      const other = start[1 - axis] + floorOf(2n * slide + run, 2n * run);
      ends[outside.indexOf(true)] = axis === 0 ? [sign * reach, other] : [other, sign * reach];
    }
  }
  return ends;
}
