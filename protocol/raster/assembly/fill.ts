import { areaHeight, areaWidth, areaX, areaY, targetAt, targetDepth, targetPitch, word } from "./command";
import { repeated, storeBefore } from "./pixels";

/** Sets `count` pixels from `at` on to a mapped value. */
export function fillSpan(at: usize, count: i32, depth: i32, value: u32): void {
  const pattern = repeated(value, depth);
  const end = at + count * depth;
  if (depth === 3) {
    for (; at + 16 <= end; at += 15) v128.store(at, pattern);
  } else if (at + 16 <= end) {
    for (; at + 64 <= end; at += 64) {
      v128.store(at, pattern);
      v128.store(at, pattern, 16);
      v128.store(at, pattern, 32);
      v128.store(at, pattern, 48);
    }
    for (; at + 16 < end; at += 16) v128.store(at, pattern);
    v128.store(end - 16, pattern);
    return;
  }
  inline.always(storeBefore(end, at, pattern));
}

export function fill(): void {
  const width = areaWidth();
  const value = word(5);
  let at = targetAt(areaX(), areaY());
  for (let rows = areaHeight(); rows > 0; rows--, at += targetPitch) fillSpan(at, width, targetDepth, value);
}
