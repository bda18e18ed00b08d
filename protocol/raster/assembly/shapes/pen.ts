// What every shape draws with: a mapped value or a colour (word 5), the area it is cropped to, and the box of all pixels set.
// Geometry is worked out in 64 bits, so that no 32-bit words can overflow it.
import { areaHeight, areaWidth, areaX, areaY, targetAt, targetDepth, targetPitch, word } from "../command";
import { fillSpan } from "../fill";
import { FULL_SHARE, tintPixel, tintSpan } from "./tint";

/** The first and last column and row of the area. */
export let left: i64 = 0;
export let top: i64 = 0;
export let right: i64 = 0;
export let bottom: i64 = 0;

/** Whether pixels are mixed with a colour, rather than set to a mapped value. */
export let tints = false;

const INK: usize = memory.data(16, 16);

/** Where the latest shape left the first column and row that it set, then the last; those are -1 if it set none. */
export function inkAddress(): usize {
  return INK;
}

export function startShape(withColor: bool): void {
  tints = withColor;
  left = areaX();
  top = areaY();
  right = left + areaWidth() - 1;
  bottom = top + areaHeight() - 1;
  v128.store(INK, i32x4(i32.MAX_VALUE, i32.MAX_VALUE, -1, -1));
}

export function penValue(): u32 {
  return word(5);
}

/** Notes that pixels were set on each side of a box, which includes `x1` and `y1`. */
export function noteInk(x0: i32, y0: i32, x1: i32, y1: i32): void {
  if (x0 < load<i32>(INK)) store<i32>(INK, x0);
  if (y0 < load<i32>(INK, 4)) store<i32>(INK, y0, 4);
  if (x1 > load<i32>(INK, 8)) store<i32>(INK, x1, 8);
  if (y1 > load<i32>(INK, 12)) store<i32>(INK, y1, 12);
}

function setPixels(at: usize, count: i32, value: u32): void {
  if (tints) {
    tintSpan(at, count);
  } else if (targetDepth !== 4) {
    fillSpan(at, count, targetDepth, value);
  } else if (count >= 4) {
    inline.always(fillSpan(at, count, 4, value));
  } else {
    // First, middle and last: one, two or three pixels without a branch.
    store<u32>(at, value);
    store<u32>(at + ((count >> 1) << 2), value);
    store<u32>(at + ((count - 1) << 2), value);
  }
}

/** Mixes a share of the colour, in 65536ths, into a pixel if that is in the area. */
export function shade(x: i32, y: i32, share: i32): void {
  if (share <= 0 || x < left || x > right || y < top || y > bottom) return;
  inline.always(noteInk(x, y, x, y));
  inline.always(tintPixel(inline.always(targetAt(x, y)), share));
}

/** Sets the pixels from `from` to `to`, as far as they are in the area, in its row `y`, and in the same or a later one. */
export function spans(y: i64, otherY: i64, from: i64, to: i64): void {
  const first = max(from, left);
  const last = min(to, right);
  if (first > last) return;
  inline.always(noteInk(<i32>first, <i32>y, <i32>last, <i32>otherY));
  const count = <i32>(last - first) + 1;
  inline.always(setPixels(inline.always(targetAt(<i32>first, <i32>y)), count, penValue()));
  if (otherY !== y) inline.always(setPixels(inline.always(targetAt(<i32>first, <i32>otherY)), count, penValue()));
}

/** Sets the part of a box, which includes `x1` and `y1`, that is in the area. */
export function block(x0: i64, y0: i64, x1: i64, y1: i64): void {
  x0 = max(x0, left);
  y0 = max(y0, top);
  x1 = min(x1, right);
  y1 = min(y1, bottom);
  if (x0 > x1 || y0 > y1) return;
  noteInk(<i32>x0, <i32>y0, <i32>x1, <i32>y1);
  const value = penValue();
  const count = <i32>(x1 - x0) + 1;
  const pitch = targetPitch;
  let at = targetAt(<i32>x0, <i32>y0);
  const end = at + (<i32>(y1 - y0) + 1) * pitch;
  if (count === 1 && tints) {
    for (; at < end; at += pitch) inline.always(tintPixel(at, FULL_SHARE));
  } else if (count === 1 && targetDepth === 4) {
    for (; at + 3 * pitch < end; at += 4 * pitch) {
      store<u32>(at, value);
      store<u32>(at + pitch, value);
      store<u32>(at + 2 * pitch, value);
      store<u32>(at + 3 * pitch, value);
    }
  }
  for (; at < end; at += pitch) inline.always(setPixels(at, count, value));
}

/** The row that a shape with `sum` for the sum of its first and last rows draws along with `y`; less than `y` if done. */
export function mirrorRow(y: i64, sum: i64): i64 {
  return sum - y >= top && sum - y <= bottom ? sum - y : y;
}
