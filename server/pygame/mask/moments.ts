import type { BitGrid } from "./bit-grid.js";

/** The number of set bits, and the sums of their coordinates and of the products of those. */
export type Moments = Record<"count" | "x" | "y" | "xx" | "xy" | "yy", number>;

/** The sum of the squares below `end`. */
const squaresBelow = (end: number): number => ((end - 1) * end * (2 * end - 1)) / 6;

export function momentsOf(grid: BitGrid): Moments {
  const sums: Moments = { count: 0, x: 0, y: 0, xx: 0, xy: 0, yy: 0 };
  grid.forEachRun((y, start, end) => {
    const count = end - start;
    const x = ((start + end - 1) * count) / 2;
    sums.count += count;
    sums.x += x;
    sums.y += y * count;
    sums.xx += squaresBelow(end) - squaresBelow(start);
    sums.xy += x * y;
    sums.yy += y * y * count;
  });
  return sums;
}

/** The main axis in degrees. Every mean is first rounded down, as pygame's are, which makes it rough for few bits. */
export function angleOf(sums: Moments): number {
  if (sums.count === 0) return 0;
  const [x, y, xx, xy, yy] = [sums.x, sums.y, sums.xx, sums.xy, sums.yy].map((sum) => Math.floor(sum / sums.count));
  return (-90 * Math.atan2(2 * (xy - x * y), xx - x * x - (yy - y * y))) / Math.PI || 0;
}
