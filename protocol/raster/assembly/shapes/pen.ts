// What every shape draws with: a mapped value (word 5), the area it is cropped to, and the box of all pixels set.
// Geometry is worked out in 64 bits, so that no 32-bit words can overflow it.
import { areaHeight, areaWidth, areaX, areaY, targetAt, targetDepth, word } from "../command";
import { fillSpan } from "../fill";

/** The first and last column and row of the area. */
export let left: i64 = 0;
export let top: i64 = 0;
export let right: i64 = 0;
export let bottom: i64 = 0;

const INK: usize = memory.data(16, 16);

/** Where the latest shape left the first column and row, and the negated last column and row, of the pixels it set. */
export function inkAddress(): usize {
  return INK;
}

export function startShape(): void {
  left = areaX();
  top = areaY();
  right = left + areaWidth() - 1;
  bottom = top + areaHeight() - 1;
  v128.store(INK, i32x4.splat(i32.MAX_VALUE));
}

export function penValue(): u32 {
  return word(5);
}

function lower(at: usize, value: i32): void {
  store<i32>(at, min(load<i32>(at), value));
}

/** Notes that pixels were set in row `y`, from `first` to `last`. */
export function noteInk(y: i32, first: i32, last: i32): void {
  lower(INK, first);
  lower(INK + 4, y);
  lower(INK + 8, -last);
  lower(INK + 12, -y);
}

/** Sets the pixels from `from` to `to`, as far as they are in the area. Row `y` must be in it. */
export function span(y: i64, from: i64, to: i64): void {
  const first = max(from, left);
  const last = min(to, right);
  if (first > last) return;
  inline.always(noteInk(<i32>y, <i32>first, <i32>last));
  const at = inline.always(targetAt(<i32>first, <i32>y));
  const count = <i32>(last - first) + 1;
  if (targetDepth === 4) inline.always(fillSpan(at, count, 4, penValue()));
  else fillSpan(at, count, targetDepth, penValue());
}
