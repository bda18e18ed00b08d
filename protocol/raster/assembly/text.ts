// Text. A line is composed as one byte of coverage a pixel, which may then be spread out into the alpha of a colour.
import { areaHeight, areaWidth, areaX, areaY, sourceAt, targetAt, targetDepth, word } from "./command";
import { storeBefore } from "./pixels";

/** Sixteen bytes from position 16 - n are a mask of the first n lanes. */
const LANE_MASKS: usize = memory.data<u64>([u64.MAX_VALUE, u64.MAX_VALUE, 0, 0], 16);

/** Adds a glyph's coverage to that of a line which ends at `end`. */
export function mergeCoverage(
  to: usize,
  toPitch: i32,
  end: usize,
  from: usize,
  fromPitch: i32,
  columns: i32,
  rows: i32,
): void {
  for (let x = 0; x < columns; x += 16) {
    const mask = v128.load(LANE_MASKS + 16 - min(16, columns - x));
    let target = to + x;
    let source = from + x;
    for (let left = rows; left > 0; left--, target += toPitch, source += fromPitch) {
      inline.always(storeBefore(end, target, v128.or(v128.load(target), v128.and(v128.load(source), mask))));
    }
  }
}

/** Makes `count` pixels of one colour from the coverage that lies in the last quarter of their own bytes. */
export function tintCoverage(to: usize, count: i32, color: u32): void {
  const end = to + (count << 2);
  const colors = i32x4.splat(color);
  const zero = i32x4.splat(0);
  let from = end - count;
  for (; from + 16 <= end; from += 16, to += 64) {
    const alphas = v128.load(from);
    const low = v128.shuffle<u8>(zero, alphas, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
    const high = v128.shuffle<u8>(zero, alphas, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
    v128.store(to, v128.or(colors, v128.shuffle<u16>(zero, low, 0, 8, 1, 9, 2, 10, 3, 11)));
    v128.store(to, v128.or(colors, v128.shuffle<u16>(zero, low, 4, 12, 5, 13, 6, 14, 7, 15)), 16);
    v128.store(to, v128.or(colors, v128.shuffle<u16>(zero, high, 0, 8, 1, 9, 2, 10, 3, 11)), 32);
    v128.store(to, v128.or(colors, v128.shuffle<u16>(zero, high, 4, 12, 5, 13, 6, 14, 7, 15)), 48);
  }
  for (; from < end; from++, to += 4) store<u32>(to, color | ((<u32>load<u8>(from)) << 24));
}

/** What `mergeCoverage` and `tintCoverage` do for one glyph, as a command that viewers can run. */
export function stamp(): void {
  for (let y = 0; y < areaHeight(); y++) {
    const from = sourceAt(word(5), word(6) + y);
    let to = targetAt(areaX(), areaY() + y) + targetDepth - 1;
    for (let x = 0; x < areaWidth(); x++, to += targetDepth) store<u8>(to, load<u8>(to) | load<u8>(from + x));
  }
}
