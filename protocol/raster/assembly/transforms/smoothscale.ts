// Filtered scaling of 32-bit pixels, one axis at a time. An axis that grows is interpolated, with weights in 256ths.
// One that shrinks is averaged over all that a pixel covers, so there the time also grows with that part of the source.
// Positions are counted in units that make both sizes whole: a source pixel is as many units as the result has pixels.
import { packed } from "../channels";
import { areaWidth, sourcePitch, sourceRow, targetRow } from "../command";
import { storeBefore } from "../pixels";
import {
  columns,
  endRow,
  firstColumn,
  firstRow,
  resultHeight,
  resultWidth,
  rowOfResult,
  rowOfSource,
  sourceHeight,
  sourceWidth,
  weights,
} from "./frame";

/** The position of result pixel `index` along an axis of `from` source pixels and `to` result pixels. */
function positionOf(index: i32, from: i32, to: i32): i32 {
  return index * (to > from ? from - 1 : from);
}

/** Multiplying by this and shifting by 24 divides a sum of levels by `size`, and keeps a flat colour exactly. */
function reciprocal(size: i32): v128 {
  return i32x4.splat(((1 << 24) + size - 1) / size);
}

/** Fills `columns` with byte offsets into a source row, and `weights` with the share of the pixel there. */
function planColumns(): void {
  const to = resultWidth();
  for (let x = 0; x < areaWidth() + 4; x++) {
    const position = positionOf(min(firstColumn() + x, to), sourceWidth(), to);
    const part = position % to;
    store<i32>(columns + (x << 2), (position / to) << 2);
    store<i32>(weights + (x << 2), to < sourceWidth() ? part : ((part << 8) / to) * 0x10001);
  }
}

/** Interpolates every byte. `share` is in 256ths, in 16-bit lanes. */
function interpolate(from: v128, to: v128, share: v128, lowBytes: v128): v128 {
  const fromEven = v128.and(from, lowBytes);
  const even = i16x8.add(i16x8.shl(from, 8), i16x8.mul(i16x8.sub(v128.and(to, lowBytes), fromEven), share));
  const oddRise = i16x8.sub(i16x8.shr_u(to, 8), i16x8.shr_u(from, 8));
  const odd = i16x8.add(v128.xor(from, fromEven), i16x8.mul(oddRise, share));
  return v128.or(i16x8.shr_u(even, 8), v128.andnot(odd, lowBytes));
}

function widenRow(to: usize, from: usize, lowBytes: v128): void {
  for (let at: usize = 0, end = to + (areaWidth() << 2); to < end; to += 16, at += 16) {
    const offsets = columns + at;
    const first = v128.load64_lane(from + load<u32>(offsets, 4), v128.load64_zero(from + load<u32>(offsets)), 1);
    const second = v128.load64_lane(from + load<u32>(offsets, 12), v128.load64_zero(from + load<u32>(offsets, 8)), 1);
    const lefts = v128.shuffle<u32>(first, second, 0, 2, 4, 6);
    const rights = v128.shuffle<u32>(first, second, 1, 3, 5, 7);
    inline.always(storeBefore(end, to, inline.always(interpolate(lefts, rights, v128.load(weights + at), lowBytes))));
  }
}

function pixelAt(at: usize): v128 {
  return i32x4.extend_low_i16x8_u(v128.load8x8_u(at));
}

/** Sums that are `size` times too large, as levels. */
function divided(sums: v128, reciprocalOfSize: v128): v128 {
  return i32x4.shr_u(i32x4.mul(sums, reciprocalOfSize), 24);
}

function narrowRow(to: usize, from: usize): void {
  const whole = i32x4.splat(resultWidth());
  const divide = reciprocal(sourceWidth());
  let at = from + load<u32>(columns);
  let pixel = pixelAt(at);
  let spent = i32x4.dot_i16x8_s(pixel, v128.load32_splat(weights));
  for (let x: usize = 0, size: usize = areaWidth() << 2; x < size; x += 4) {
    let sum = pixel;
    const end = from + load<u32>(x, columns + 4);
    for (at += 4; at < end; at += 4) sum = i32x4.add(sum, pixelAt(at));
    sum = i32x4.sub(i32x4.mul(sum, whole), spent);
    pixel = pixelAt(at);
    spent = i32x4.dot_i16x8_s(pixel, v128.load32_splat(x, weights + 4));
    store<u32>(to + x, inline.always(packed(divided(i32x4.add(sum, spent), divide))));
  }
}

function scaleRow(to: usize, from: usize, lowBytes: v128): void {
  if (resultWidth() < sourceWidth()) narrowRow(to, from);
  else widenRow(to, from, lowBytes);
}

/** Fills `targetRow` with the weight of each source row that result row `y` covers, and returns how many there are. */
function weighRows(y: i32): i32 {
  const unit = resultHeight();
  const start = y * sourceHeight();
  const stop = start + sourceHeight();
  let count = 0;
  for (let top = start - (start % unit); top < stop; top += unit) {
    store<i16>(targetRow + (count++ << 1), min(top + unit, stop) - max(top, start));
  }
  store<i16>(targetRow + (count << 1), 0);
  return count;
}

/** Averages those rows into `sourceRow`, two at a time, in the columns that the area needs. */
function averageRows(y: i32): void {
  const count = weighRows(y);
  const from = rowOfSource((y * sourceHeight()) / resultHeight());
  const pitch = sourcePitch;
  const divide = reciprocal(sourceHeight());
  const last = min(load<i32>(columns + (areaWidth() << 2)) + 4, (sourceWidth() - 1) << 2);
  for (let x = load<i32>(columns); x <= last; x += 16) {
    let first = i32x4.splat(0);
    let second = first;
    let third = first;
    let fourth = first;
    for (let row = 0, at = from + x; row < count; row += 2, at += 2 * pitch) {
      const weight = v128.load32_splat(row << 1, targetRow);
      const below = row + 1 < count ? at + pitch : at;
      const upperLeft = v128.load8x8_u(at);
      const lowerLeft = v128.load8x8_u(below);
      const upperRight = v128.load8x8_u(at, 8);
      const lowerRight = v128.load8x8_u(below, 8);
      first = i32x4.add(first, i32x4.dot_i16x8_s(leftPairs(upperLeft, lowerLeft), weight));
      second = i32x4.add(second, i32x4.dot_i16x8_s(rightPairs(upperLeft, lowerLeft), weight));
      third = i32x4.add(third, i32x4.dot_i16x8_s(leftPairs(upperRight, lowerRight), weight));
      fourth = i32x4.add(fourth, i32x4.dot_i16x8_s(rightPairs(upperRight, lowerRight), weight));
    }
    const left = i16x8.narrow_i32x4_s(divided(first, divide), divided(second, divide));
    const right = i16x8.narrow_i32x4_s(divided(third, divide), divided(fourth, divide));
    v128.store(sourceRow + x, i8x16.narrow_i16x8_u(left, right));
  }
}

function leftPairs(a: v128, b: v128): v128 {
  return v128.shuffle<u16>(a, b, 0, 8, 1, 9, 2, 10, 3, 11);
}

function rightPairs(a: v128, b: v128): v128 {
  return v128.shuffle<u16>(a, b, 4, 12, 5, 13, 6, 14, 7, 15);
}

function interpolateRows(lowBytes: v128): void {
  // Even source rows are scaled into one scratch row and odd ones into the other, each only once.
  let scaledUpTo = -1;
  for (let y = firstRow(); y < endRow(); y++) {
    const position = positionOf(y, sourceHeight(), resultHeight());
    const row = position / resultHeight();
    const next = min(row + 1, sourceHeight() - 1);
    for (let needed = max(row, scaledUpTo + 1); needed <= next; needed++) {
      scaleRow(needed & 1 ? targetRow : sourceRow, rowOfSource(needed), lowBytes);
    }
    scaledUpTo = next;
    const share = i16x8.splat(<i16>(((position % resultHeight()) << 8) / resultHeight()));
    let upper = row & 1 ? targetRow : sourceRow;
    let lower = next & 1 ? targetRow : sourceRow;
    let to = rowOfResult(y);
    for (const end = to + (areaWidth() << 2); to < end; to += 16, upper += 16, lower += 16) {
      inline.always(
        storeBefore(end, to, inline.always(interpolate(v128.load(upper), v128.load(lower), share, lowBytes))),
      );
    }
  }
}

// V8 rebuilds a constant vector at each use, but keeps a loaded one in a register.
const LOW_BYTES: usize = memory.data<u32>([0x00ff00ff]);

export function smoothscale(): void {
  planColumns();
  if (resultHeight() >= sourceHeight()) {
    interpolateRows(v128.load32_splat(LOW_BYTES));
    return;
  }
  for (let y = firstRow(); y < endRow(); y++) {
    averageRows(y);
    scaleRow(rowOfResult(y), sourceRow, v128.load32_splat(LOW_BYTES));
  }
}
