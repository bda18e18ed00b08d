// Even-odd filling, row by row. Where a row crosses more than two edges the crossings are not sorted, which could take
// quadratic time, but marked in a bit row and read back from left to right. Edges count as inside.
import { Variant } from "../../codes";
import { ROW_BYTES, targetRow, word, wordCount } from "../command";
import { bottom, left, right, spans, top } from "./pen";
import { floored } from "./rounding";

let firstPoint = 0;
/** `Variant.none` for `Op.polygon`. */
let variant = Variant.none;
/** Around a polygon: the first column of the row that is still to be dealt with. */
let passed: i64 = 0;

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

/** Takes the stretches of a row that are inside, from left to right. */
function cover(y: i64, from: i64, to: i64): void {
  if (variant === Variant.aroundPolygon) spans(y, y, passed, from - 1);
  else spans(y, y, from, to);
  passed = to + 1;
}

function fillBetweenMarks(y: i64): void {
  let inside = false;
  let start: i64 = 0;
  for (let base = left - 1, at = crossings; base <= right + 1; base += 32, at += 8) {
    for (let marks = load<u32>(at); marks; marks &= marks - 1) {
      const x = base + ctz(marks);
      if (!inside) start = x;
      if ((load<u32>(at, 4) >>> ctz(marks)) & 1) inside = !inside;
      if (!inside) cover(y, start, x);
    }
    store<u64>(at, 0);
  }
}

function crossing(x0: i64, rows: f64, across: f64, down: f64): i64 {
  const drift = (rows * across) / down;
  return min(max(x0 + floored(variant === Variant.none ? trunc(drift) : drift + 0.5), left - 1), right + 1);
}

/** The edges that the latest `fillRow` crossed, as far as they fit: x and y of the upper end, then across and down. */
const edges = targetRow;
const EDGE_BYTES = 32;
let crossed = 0;
/** The row of the next corner below that row. Until then, the same edges are crossed. */
let nextCorner = 0;

function crossingOf(edge: i32, y: i32): i64 {
  const at = edges + edge * EDGE_BYTES;
  return inline.always(crossing(load<i64>(at), y - load<f64>(at, 8), load<f64>(at, 16), load<f64>(at, 24)));
}

function refillRow(y: i32): void {
  if (crossed === 2) {
    const first = inline.always(crossingOf(0, y));
    const second = inline.always(crossingOf(1, y));
    inline.always(cover(y, min(first, second), max(first, second)));
  } else if (crossed > 2) {
    for (let edge = 0; edge < crossed; edge++) mark(inline.always(crossingOf(edge, y)));
    fillBetweenMarks(y);
  }
}

/** An edge counts from its upper end to just above its lower one, which the polygon's last row also takes. */
function fillRow(y: i32, isFirst: bool, isLast: bool): void {
  const room = ROW_BYTES / EDGE_BYTES;
  crossed = 0;
  nextCorner = i32.MAX_VALUE;
  for (let from = wordCount - 2, to = firstPoint; to < wordCount; from = to, to += 2) {
    if (word(to + 1) > y) nextCorner = min(nextCorner, word(to + 1));
    const upper = word(from + 1) < word(to + 1) ? from : to;
    const lower = from + to - upper;
    const y0 = word(upper + 1);
    const y1 = word(lower + 1);
    if (y < y0 || y > y1) continue;
    const x0: i64 = word(upper);
    const x1: i64 = word(lower);
    if (y === y1 && y > y0 && !isLast) continue;
    if (y0 === y1) {
      if (isFirst === isLast && variant === Variant.none) spans(y, y, min(x0, x1), max(x0, x1));
    } else if (crossed === room) {
      mark(crossing(x0, <f64>y - y0, <f64>(x1 - x0), <f64>y1 - y0));
    } else {
      const at = edges + crossed++ * EDGE_BYTES;
      store<i64>(at, x0);
      store<f64>(at, y0, 8);
      store<f64>(at, <f64>(x1 - x0), 16);
      store<f64>(at, <f64>y1 - y0, 24);
    }
  }
  if (crossed === room || isLast) nextCorner = y;
  refillRow(y);
}

/** The corners are the words from `first` on. */
export function fillPolygon(first: i32, kind: Variant): void {
  firstPoint = first;
  variant = kind;
  let highest = i32.MAX_VALUE;
  let lowest = i32.MIN_VALUE;
  for (let index = first + 1; index < wordCount; index += 2) {
    highest = min(highest, word(index));
    lowest = max(lowest, word(index));
  }
  nextCorner = 0;
  const around = kind === Variant.aroundPolygon;
  const lastRow = around ? <i32>bottom : min(lowest, <i32>bottom);
  for (let y = around ? <i32>top : max(highest, <i32>top); y <= lastRow; y++) {
    passed = left;
    if (y < nextCorner) inline.always(refillRow(y));
    else fillRow(y, y === highest, y === lowest);
    if (around) spans(y, y, passed, right);
  }
}

export function polygon(): void {
  fillPolygon(6, Variant.none);
}
