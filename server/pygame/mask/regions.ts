// Regions of set bits. Bits that touch, even by a corner, belong together.
import { Rect } from "../rect/rect.js";
import { BitGrid } from "./bit-grid.js";

/** The eight neighbours, clockwise from the right. */
const AROUND = [
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
] as const;

/** The x and y of each of a region's bits, one after the other. */
export type Region = number[];

/** Clears and returns the region that holds a bit. */
export function takeRegion(grid: BitGrid, x: number, y: number): Region {
  const region: Region = [];
  const take = (column: number, row: number): void => {
    if (!grid.get(column, row)) return;
    grid.set(column, row, false);
    region.push(column, row);
  };
  take(x, y);
  for (let at = 0; at < region.length; at += 2)
    for (const step of AROUND) take(region[at] + step[0], region[at + 1] + step[1]);
  return region;
}

/** All the regions, in the order of their first bits. */
export function regionsOf(grid: BitGrid): Region[] {
  const rest = grid.copy();
  const regions: Region[] = [];
  rest.forEach((x, y) => void regions.push(takeRegion(rest, x, y)));
  return regions;
}

export function gridOf(region: Region, width: number, height: number): BitGrid {
  const grid = new BitGrid(width, height);
  for (let at = 0; at < region.length; at += 2) grid.set(region[at], region[at + 1], true);
  return grid;
}

export function boundsOf(region: Region): Rect {
  const bounds = new Rect(region[0], region[1], 1, 1);
  for (let at = 2; at < region.length; at += 2) bounds.union_ip(region[at], region[at + 1], 1, 1);
  return bounds;
}

/** The border of the first region, clockwise from its first bit and back to it (Moore tracing). */
export function outlineOf(grid: BitGrid): [number, number][] {
  const index = grid.words.findIndex((word) => word !== 0);
  if (index < 0) return [];
  let x = 32 * (index % grid.wordsPerRow);
  let y = Math.floor(index / grid.wordsPerRow);
  while (!grid.get(x, y)) x++;

  const points: [number, number][] = [[x, y]];
  for (let heading = 0; ; ) {
    const from = heading;
    const turn = AROUND.findIndex((_, step) =>
      grid.get(x + AROUND[(from + step) & 7][0], y + AROUND[(from + step) & 7][1]),
    );
    if (turn < 0) return points;
    const [dx, dy] = AROUND[(from + turn) & 7];
    // The way may pass through the start several times; it is done when it would repeat its first step.
    const atStart = points.length > 1 && x === points[0][0] && y === points[0][1];
    if (atStart && x + dx === points[1][0] && y + dy === points[1][1]) return points;
    x += dx;
    y += dy;
    points.push([x, y]);
    heading = (from + turn + 6) & 7;
  }
}
