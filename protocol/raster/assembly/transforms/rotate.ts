// Unfiltered rotation. Each pixel of the result is looked up at (u, v) in the source, in 16.16 fixed point; both are
// linear in its place, so any part of the result comes out the same.
import { Fixed } from "../../codes";
import { areaWidth, sourcePitch, sourceRow, targetDepth, word } from "../command";
import { packing, storeBefore } from "../pixels";
import {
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

const COS = 13;
const SIN = 14;
const BACKGROUND = 15;

/** A direction word times a length in half pixels, in 16.16. */
function times(index: i32, halves: i32): i32 {
  return <i32>((<i64>word(index) * halves) / (Fixed.direction >> 15));
}

function fourSteps(start: i32, step: i32): v128 {
  return i32x4.add(i32x4.splat(start), i32x4.mul(i32x4.splat(step), i32x4(0, 1, 2, 3)));
}

function rotateRows(depth: i32): void {
  const cos = times(COS, 2);
  const sin = times(SIN, 2);
  // The pivot is on a whole row, but may be between two columns, as pygame's is.
  const pivotY = resultHeight() >> 1;
  const u0 = (sourceWidth() << 15) - times(COS, resultWidth() - 1) + sin * pivotY;
  const v0 = (sourceHeight() << 15) - times(SIN, resultWidth() - 1) - cos * pivotY;

  store<u32>(sourceRow, word(BACKGROUND));
  const backgroundAddress = i32x4.splat(<i32>sourceRow);
  const background = i32x4.splat(word(BACKGROUND));
  const origin = i32x4.splat(<i32>rowOfSource(0));
  const pitch = i32x4.splat(sourcePitch);
  const width = i32x4.splat(sourceWidth());
  const height = i32x4.splat(sourceHeight());
  const uStep = i32x4.splat(4 * cos);
  const vStep = i32x4.splat(4 * sin);
  const pack = packing(depth);

  for (let y = firstRow(); y < endRow(); y++) {
    let u = inline.always(fourSteps(u0 + firstColumn() * cos - y * sin, cos));
    let v = inline.always(fourSteps(v0 + firstColumn() * sin + y * cos, sin));
    let to = inline.always(rowOfResult(y));
    for (const end = to + areaWidth() * depth; to < end; to += 4 * depth) {
      const column = i32x4.shr_u(u, 16);
      const row = i32x4.shr_u(v, 16);
      const inside = v128.and(i32x4.gt_s(width, column), i32x4.gt_s(height, row));
      let pixels = background;
      if (v128.any_true(inside)) {
        const inRow = depth === 4 ? i32x4.shl(column, 2) : i32x4.dot_i16x8_s(column, i32x4.splat(depth));
        const at = v128.bitselect(
          i32x4.add(i32x4.add(origin, inRow), i32x4.mul(row, pitch)),
          backgroundAddress,
          inside,
        );
        pixels = v128.load32_zero(i32x4.extract_lane(at, 0));
        pixels = v128.load32_lane(i32x4.extract_lane(at, 1), pixels, 1);
        pixels = v128.load32_lane(i32x4.extract_lane(at, 2), pixels, 2);
        pixels = v128.load32_lane(i32x4.extract_lane(at, 3), pixels, 3);
      }
      inline.always(storeBefore(end, to, depth === 4 ? pixels : i8x16.swizzle(pixels, pack)));
      u = i32x4.add(u, uStep);
      v = i32x4.add(v, vStep);
    }
  }
}

export function rotate(): void {
  if (targetDepth === 4) inline.always(rotateRows(4));
  else rotateRows(targetDepth);
}
