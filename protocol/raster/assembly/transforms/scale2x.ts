// Scale2x: each pixel becomes four, and a quarter takes the colour of its two outer neighbours when they, and only
// they, agree. Pixels are widened to a lane each, so one loop serves every depth.
import { areaWidth, sourceRow, targetDepth, targetRow } from "../command";
import { loadFour, packing, storeBefore } from "../pixels";
import { endColumn, endRow, firstColumn, firstRow, rowOfResult, rowOfSource, sourceHeight, sourceWidth } from "./frame";

function storeFour(end: usize, to: usize, pixels: v128, pack: v128, depth: i32): void {
  if (to < end) inline.always(storeBefore(end, to, depth === 4 ? pixels : i8x16.swizzle(pixels, pack)));
}

/** `near` is the row on this half's side, `far` the opposite one. The row itself is in `sourceRow`, from one before. */
function doubleRow(to: usize, end: usize, near: usize, far: usize, depth: i32): void {
  const pack = packing(depth);
  for (let at: usize = 0; to < end; at += 4 * depth, to += 8 * depth) {
    const before = inline.always(loadFour(sourceRow + at, depth));
    const own = inline.always(loadFour(sourceRow + at + depth, depth));
    const after = inline.always(loadFour(sourceRow + at + 2 * depth, depth));
    const beside = inline.always(loadFour(near + at, depth));
    const straight = v128.or(i32x4.eq(beside, inline.always(loadFour(far + at, depth))), i32x4.eq(before, after));
    const first = v128.bitselect(beside, own, v128.andnot(i32x4.eq(beside, before), straight));
    const second = v128.bitselect(beside, own, v128.andnot(i32x4.eq(beside, after), straight));
    inline.always(storeFour(end, to, v128.shuffle<u32>(first, second, 0, 4, 1, 5), pack, depth));
    inline.always(storeFour(end, to + 4 * depth, v128.shuffle<u32>(first, second, 2, 6, 3, 7), pack, depth));
  }
}

export function scale2x(): void {
  const depth = targetDepth;
  const first = firstColumn() >> 1;
  const count = ((endColumn() + 1) >> 1) - first;
  const size = areaWidth() * depth;
  // An area that begins in the middle of a pixel's two columns is drawn aside, and copied without the first.
  const skipped = (firstColumn() & 1) * depth;
  for (let y = firstRow(); y < endRow(); y++) {
    const row = y >> 1;
    if (y === firstRow() || (y & 1) === 0) {
      const from = rowOfSource(row);
      memory.copy(sourceRow, from + max(first - 1, 0) * depth, 4);
      memory.copy(sourceRow + depth, from + first * depth, count * depth);
      memory.copy(sourceRow + (count + 1) * depth, from + min(first + count, sourceWidth() - 1) * depth, 4);
    }
    const above = rowOfSource(max(row - 1, 0)) + first * depth;
    const below = rowOfSource(min(row + 1, sourceHeight() - 1)) + first * depth;
    const near = y & 1 ? below : above;
    const far = y & 1 ? above : below;
    const to = skipped ? targetRow : rowOfResult(y);
    if (depth === 4) inline.always(doubleRow(to, to + skipped + size, near, far, 4));
    else if (depth === 1) inline.always(doubleRow(to, to + skipped + size, near, far, 1));
    else doubleRow(to, to + skipped + size, near, far, depth);
    if (skipped) memory.copy(rowOfResult(y), to + skipped, size);
  }
}
