// A convolution is one grid drawn once for each bit of the other. A whole run of bits draws it smeared sideways by the
// run's length, so the smear grows from the shortest run to the longest, and is drawn once for each.
import { BitGrid } from "./bit-grid.js";

export function convolve(output: BitGrid, grid: BitGrid, other: BitGrid, x: number, y: number): void {
  const runs: [length: number, left: number, top: number][] = [];
  other.forEachRun((row, start, end) => runs.push([end - start, other.width - end, other.height - 1 - row]));
  runs.sort((a, b) => a[0] - b[0]);

  const smear = new BitGrid(grid.width + other.width, grid.height);
  let smeared = 0;
  for (const [length, left, top] of runs) {
    while (smeared < length) smear.draw(grid, smeared++, 0);
    output.draw(smear, x + left, y + top);
  }
}
