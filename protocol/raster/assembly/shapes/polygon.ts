// Even-odd filling, row by row. Where a row crosses more than two edges the crossings are not sorted, which could take
// quadratic time, but marked in a bit row and read back from left to right. Edges count as inside.
import { word, wordCount } from "../command";
import { bottom, left, right, spans, top } from "./pen";

const FIRST_POINT = 6;

/**
 * For each 32 columns, counted from one before the area, a word of "crossed here" and a word of "crossed an odd number
 * of times". All zero between rows.
 */
const crossings: usize = memory.data(8 * (16384 / 32 + 1), 8);

function mark(x: i64): void {
  const column = <i32>(x - left) + 1;
  const at = crossings + ((column >> 5) << 3);
  store<u32>(at, load<u32>(at) | (1 << column));
  store<u32>(at, load<u32>(at, 4) ^ (1 << column), 4);
}

function fillBetweenMarks(y: i64): void {
  let inside = false;
  let start: i64 = 0;
  for (let base = left - 1, at = crossings; base <= right + 1; base += 32, at += 8) {
    for (let marks = load<u32>(at); marks; marks &= marks - 1) {
      const x = base + ctz(marks);
      if (!inside) start = x;
      if ((load<u32>(at, 4) >>> ctz(marks)) & 1) inside = !inside;
      if (!inside) spans(y, y, start, x);
    }
    store<u64>(at, 0);
  }
}

/** An edge counts from its upper end to just above its lower one, which the polygon's last row also takes. */
function fillRow(y: i32, isFirst: bool, isLast: bool): void {
  let count = 0;
  let first: i64 = 0;
  let second: i64 = 0;
  for (let from = wordCount - 2, to = FIRST_POINT; to < wordCount; from = to, to += 2) {
    const upper = word(from + 1) < word(to + 1) ? from : to;
    const lower = from + to - upper;
    const y0 = word(upper + 1);
    const y1 = word(lower + 1);
    if (y < y0 || y > y1) continue;
    const x0: i64 = word(upper);
    const x1: i64 = word(lower);
    if (y0 === y1) {
      if (isFirst === isLast) spans(y, y, min(x0, x1), max(x0, x1));
    } else if (y < y1 || isLast) {
      const drift = ((<f64>y - y0) * <f64>(x1 - x0)) / (<f64>y1 - y0);
      const x = min(max(x0 + <i64>drift, left - 1), right + 1);
      if (count === 0) first = x;
      else if (count === 1) second = x;
      else mark(x);
      count++;
    }
  }
  if (count === 2) spans(y, y, min(first, second), max(first, second));
  if (count <= 2) return;
  mark(first);
  mark(second);
  fillBetweenMarks(y);
}

export function polygon(): void {
  let highest = i32.MAX_VALUE;
  let lowest = i32.MIN_VALUE;
  for (let index = FIRST_POINT + 1; index < wordCount; index += 2) {
    highest = min(highest, word(index));
    lowest = max(lowest, word(index));
  }
  for (let y = max(highest, <i32>top); y <= min(lowest, <i32>bottom); y++) {
    inline.always(fillRow(y, y === highest, y === lowest));
  }
}
