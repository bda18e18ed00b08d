// Blurs, first down the columns and then along the row. Beyond the source there is nothing, or its edge repeats; either
// way all that lies out there is one term, so a radius larger than the source costs no more time.
import { channels, packed } from "../channels";
import { sourceRow } from "../command";
import {
  columns,
  endColumn,
  endRow,
  firstColumn,
  firstRow,
  rowOfResult,
  rowOfSource,
  sourceHeight,
  sourceWidth,
  weights,
} from "./frame";

const MAX_SIDE = 16384;
/** Four lanes for each column of the source. */
const sums: usize = memory.data(16 * MAX_SIDE, 16);
/** For each distance, the weight of all that is at least so far to one side. `weights` has that of each distance. */
const tails = columns;

function levelsAt(row: usize, x: i32): v128 {
  return inline.always(channels(load<u32>(row + (x << 2))));
}

/** Adds a source row, some number of times, to the sums of the columns from `first` to `last`. */
function addRow(y: i32, times: i32, first: i32, last: i32): void {
  if (times === 0) return;
  const row = rowOfSource(y);
  const factor = i32x4.splat(times);
  for (let x = first; x <= last; x++) {
    v128.store(x << 4, i32x4.add(v128.load(x << 4, sums), i32x4.mul(inline.always(levelsAt(row, x)), factor)), sums);
  }
}

/** Sums of levels, divided by the count whose reciprocal is given and rounded down. Exact for every count in use. */
function divided(totals: v128, reciprocal: v128, count: v128): v128 {
  // Adding 2^23 leaves the nearest whole number in the low bits. It is the answer, or one more.
  const float = f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(totals), reciprocal), f32x4.splat(8388608));
  const nearest = v128.and(float, i32x4.splat(0x1ff));
  return i32x4.add(nearest, i32x4.gt_s(i32x4.mul(nearest, count), totals));
}

/** The pixel of `sourceRow` that stands at a column, which may be outside. */
function levelsNear(x: i32, last: i32, repeats: bool): v128 {
  return repeats || <u32>x <= <u32>last ? inline.always(levelsAt(sourceRow, min(max(x, 0), last))) : i32x4.splat(0);
}

/** The mean of a square, by sums that slide. */
export function boxBlur(radius: i32, repeats: bool): void {
  const lastX = sourceWidth() - 1;
  const lastY = sourceHeight() - 1;
  const first = max(firstColumn() - radius, 0);
  const last = min(endColumn() - 1 + radius, lastX);
  const count = i32x4.splat(2 * radius + 1);
  const reciprocal = f32x4.splat(<f32>1 / (<f32>radius * 2 + 1));
  const outside = i32(repeats);

  memory.fill(sums + (first << 4), 0, (last + 1 - first) << 4);
  const top = firstRow();
  for (let y = max(top - radius, 0); y <= min(top + radius, lastY); y++) addRow(y, 1, first, last);
  addRow(0, outside * max(radius - top, 0), first, last);
  addRow(lastY, outside * max(top + radius - lastY, 0), first, last);

  for (let y = top; y < endRow(); y++) {
    for (let x = first; x <= last; x++) {
      const mean = inline.always(divided(v128.load(x << 4, sums), reciprocal, count));
      store<u32>(x << 2, inline.always(packed(mean)), sourceRow);
    }
    const start = firstColumn();
    let sum = i32x4.add(
      i32x4.mul(levelsAt(sourceRow, 0), i32x4.splat(outside * max(radius - start, 0))),
      i32x4.mul(levelsAt(sourceRow, lastX), i32x4.splat(outside * max(start + radius - lastX, 0))),
    );
    for (let x = first; x <= min(start + radius, lastX); x++) sum = i32x4.add(sum, levelsAt(sourceRow, x));
    for (let x = start, end = endColumn(), to = rowOfResult(y); x < end; x++, to += 4) {
      store<u32>(to, inline.always(packed(inline.always(divided(sum, reciprocal, count)))));
      sum = i32x4.add(sum, inline.always(levelsNear(x + radius + 1, lastX, repeats)));
      sum = i32x4.sub(sum, inline.always(levelsNear(x - radius, lastX, repeats)));
    }
    addRow(min(y + radius + 1, lastY), y + radius < lastY ? 1 : outside, first, last);
    addRow(max(y - radius, 0), y >= radius ? -1 : -outside, first, last);
  }
}

/** Fills `weights` and `tails` for the bell of a standard deviation, cut off at twice that. */
function weighBell(sigma: i32, repeats: bool): void {
  const spread = -2 * <f64>max(sigma, 1) * max(sigma, 1);
  let total = 1.0;
  for (let distance = 1; distance <= 2 * sigma; distance++) total += 2 * Math.exp((<f64>distance * distance) / spread);
  let tail = 0.5 + 0.5 / total;
  for (let distance = 0; distance <= min(2 * sigma, MAX_SIDE); distance++) {
    const weight = Math.exp((<f64>distance * distance) / spread) / total;
    store<f32>(distance << 2, <f32>weight, weights);
    store<f32>(distance << 2, repeats ? <f32>tail : 0, tails);
    tail -= weight;
  }
}

function weightAt(table: usize, distance: i32): v128 {
  return v128.load32_splat(table + (abs(distance) << 2));
}

function addWeighted(y: i32, weight: v128, first: i32, last: i32): void {
  const row = rowOfSource(y);
  for (let x = first; x <= last; x++) {
    const term = f32x4.mul(f32x4.convert_i32x4_s(inline.always(levelsAt(row, x))), weight);
    v128.store(x << 4, f32x4.add(v128.load(x << 4, sums), term), sums);
  }
}

export function gaussianBlur(sigma: i32, repeats: bool): void {
  const radius = 2 * sigma;
  const lastX = sourceWidth() - 1;
  const lastY = sourceHeight() - 1;
  const first = max(firstColumn() - radius, 0);
  const last = min(endColumn() - 1 + radius, lastX);
  weighBell(sigma, repeats);
  for (let y = firstRow(); y < endRow(); y++) {
    memory.fill(sums + (first << 4), 0, (last + 1 - first) << 4);
    if (y < radius) addWeighted(0, weightAt(tails, y + 1), first, last);
    for (let row = max(y - radius, 0); row <= min(y + radius, lastY); row++) {
      addWeighted(row, weightAt(weights, row - y), first, last);
    }
    if (y + radius > lastY) addWeighted(lastY, weightAt(tails, lastY + 1 - y), first, last);

    for (let x = firstColumn(), end = endColumn(), to = rowOfResult(y); x < end; x++, to += 4) {
      // Levels are rounded down, which must not darken a flat colour for an error in the last bit.
      let sum = f32x4.splat(0.004);
      if (x < radius) sum = f32x4.add(sum, f32x4.mul(v128.load(sums), weightAt(tails, x + 1)));
      if (x + radius > lastX)
        sum = f32x4.add(sum, f32x4.mul(v128.load(lastX << 4, sums), weightAt(tails, lastX + 1 - x)));
      for (let column = max(x - radius, 0), stop = min(x + radius, lastX); column <= stop; column++) {
        sum = f32x4.add(sum, f32x4.mul(v128.load(column << 4, sums), inline.always(weightAt(weights, column - x))));
      }
      store<u32>(to, inline.always(packed(i32x4.trunc_sat_f32x4_s(sum))));
    }
  }
}
