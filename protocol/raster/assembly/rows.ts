// The walk over the rows of a command whose source is aligned with its area.
import {
  areaHeight,
  areaWidth,
  areaX,
  areaY,
  source,
  sourceAt,
  sourceDepth,
  sourcePitch,
  sourceRow,
  target,
  targetAt,
  targetPitch,
  word,
} from "./command";

/** Where the row before the first would be, and the steps from row to row. */
let to: usize = 0;
let from: usize = 0;
let targetStep: i32 = 0;
let sourceStep: i32 = 0;
let rowsLeft: i32 = 0;

/** Starts the walk. A bitmap drawn onto itself is walked in the order that reads each row before it is written. */
export function startRows(): void {
  const upwards = source === target && areaY() > word(6);
  const before = upwards ? areaHeight() : -1;
  to = targetAt(areaX(), areaY() + before);
  from = sourceAt(word(5), word(6) + before);
  targetStep = upwards ? -targetPitch : targetPitch;
  sourceStep = upwards ? -sourcePitch : sourcePitch;
  rowsLeft = areaHeight();
}

export function nextRow(): bool {
  to += targetStep;
  from += sourceStep;
  return rowsLeft-- > 0;
}

export function rowTarget(): usize {
  return to;
}

/** The source pixels of this row; a copy of them, if writing the row from left to right would overtake them. */
export function rowSource(): usize {
  const size: usize = areaWidth() * sourceDepth;
  if (to - from >= size) return from;
  memory.copy(sourceRow, from, size);
  return sourceRow;
}
