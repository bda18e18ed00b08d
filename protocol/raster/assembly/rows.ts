import {
  areaHeight,
  areaWidth,
  areaX,
  areaY,
  source,
  sourceAt,
  sourceDepth,
  sourceRow,
  target,
  targetAt,
  word,
} from "./command";

/**
 * Runs a kernel on the rows of a command whose source is aligned with its area. A bitmap drawn onto itself goes one
 * row at a time, in the order that reads each row before it is written, so kernels need not think of overlap.
 */
export function forRows(kernel: (to: usize, from: usize, rows: i32) => void): void {
  const height = areaHeight();
  if (source !== target) {
    kernel(targetAt(areaX(), areaY()), sourceAt(word(5), word(6)), height);
    return;
  }
  const size: usize = areaWidth() * sourceDepth;
  const upwards = areaY() > word(6);
  for (let done = 0; done < height; done++) {
    const row = upwards ? height - 1 - done : done;
    const to = targetAt(areaX(), areaY() + row);
    const from = sourceAt(word(5), word(6) + row);
    const overtakes = to - from < size;
    if (overtakes) memory.copy(sourceRow, from, size);
    kernel(to, overtakes ? sourceRow : from, 1);
  }
}
