// The variants of `Op.scale` that make each 32-bit pixel from its neighbours, a byte at a time.
import { Variant } from "../../codes";
import { channels, packed } from "../channels";
import { argumentOf, targetDepth, variantOf, word } from "../command";
import { boxBlur, gaussianBlur } from "./blur";
import {
  endColumn,
  endRow,
  firstColumn,
  firstRow,
  resultHeight,
  resultWidth,
  rowOfResult,
  rowOfSource,
  sourceHeight,
  sourceWidth,
} from "./frame";

const FLAGS = 13;

/** As in pygame, all is white beyond the edge. */
function neighbour(x: i32, y: i32): v128 {
  const inside = <u32>x < <u32>sourceWidth() && <u32>y < <u32>sourceHeight();
  return channels(inside ? load<u32>(rowOfSource(y) + (x << 2)) : 0xffffffff);
}

function laplacianAtEdge(x: i32, y: i32): u32 {
  let sum = i32x4.mul(neighbour(x, y), i32x4.splat(9));
  for (let index = 0; index < 9; index++) sum = i32x4.sub(sum, neighbour(x - 1 + (index % 3), y - 1 + index / 3));
  return packed(sum);
}

/** For each of two pixels, the sum of it and those on either side. */
function threes(at: usize): v128 {
  return i16x8.add(i16x8.add(v128.load8x8_u(at - 4), v128.load8x8_u(at)), v128.load8x8_u(at, 4));
}

/** Eight times a pixel, less its eight neighbours. */
function laplacian(): void {
  const end = endColumn();
  for (let y = firstRow(); y < endRow(); y++) {
    const row = rowOfSource(y);
    const pitch = rowOfSource(y + 1) - row;
    const lastPair = y > 0 && y < sourceHeight() - 1 ? min(end, sourceWidth() - 1) - 2 : 0;
    for (let x = firstColumn(), to = rowOfResult(y); x < end; x++, to += 4) {
      for (; x > 0 && x <= lastPair; x += 2, to += 8) {
        const at = row + (x << 2);
        const around = i16x8.add(inline.always(threes(at - pitch)), inline.always(threes(at + pitch)));
        const own = i16x8.sub(i16x8.mul(v128.load8x8_u(at), i16x8.splat(9)), inline.always(threes(at)));
        const sums = i16x8.sub(own, around);
        v128.store64_lane(to, i8x16.narrow_i16x8_u(sums, sums), 0);
      }
      if (x < end) store<u32>(to, laplacianAtEdge(x, y));
    }
  }
}

export function isFilter(): bool {
  const sameSize = resultWidth() === sourceWidth() && resultHeight() === sourceHeight();
  return variantOf(word(FLAGS)) !== Variant.none && targetDepth === 4 && sameSize;
}

export function filter(): void {
  const flags = word(FLAGS);
  if (variantOf(flags) === Variant.boxBlur) boxBlur(argumentOf(flags), (flags & 1) !== 0);
  else if (variantOf(flags) === Variant.gaussianBlur) gaussianBlur(argumentOf(flags), (flags & 1) !== 0);
  else laplacian();
}
