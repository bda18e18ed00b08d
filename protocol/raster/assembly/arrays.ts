import { Format } from "../codes";
import { sourceRow } from "./command";
import { encodeRow } from "./formats";

/** Columns taken at a time. Arrays run down columns, so each is a cache line and often a page of its own. */
const STRIP = 64;

/** Turns four words from each of `count` columns, a multiple of four, into four rows. */
function transpose(to: usize, pitch: i32, from: usize, across: i32, count: i32): void {
  for (; count > 0; count -= 4, to += 16, from += 4 * across) {
    const a = v128.load(from);
    const b = v128.load(from + across);
    const c = v128.load(from + 2 * across);
    const d = v128.load(from + 3 * across);
    const upperLeft = i32x4.shuffle(a, b, 0, 4, 1, 5);
    const upperRight = i32x4.shuffle(c, d, 0, 4, 1, 5);
    const lowerLeft = i32x4.shuffle(a, b, 2, 6, 3, 7);
    const lowerRight = i32x4.shuffle(c, d, 2, 6, 3, 7);
    v128.store(to, i64x2.shuffle(upperLeft, upperRight, 0, 2));
    v128.store(to + pitch, i64x2.shuffle(upperLeft, upperRight, 1, 3));
    v128.store(to + 2 * pitch, i64x2.shuffle(lowerLeft, lowerRight, 0, 2));
    v128.store(to + 3 * pitch, i64x2.shuffle(lowerLeft, lowerRight, 1, 3));
  }
}

/**
 * Overwrites a box of pixels from an array whose steps are given in bytes. With a `format`, each element is a byte each
 * of red, green and blue, `channelStep` apart; with Format.indexed it begins with a mapped value.
 */
export function writeArray(
  to: usize,
  pitch: i32,
  depth: i32,
  width: i32,
  height: i32,
  format: u32,
  from: usize,
  across: i32,
  down: i32,
  channelStep: i32,
): void {
  const isMapped = format === Format.indexed;
  if (isMapped && across === depth) {
    for (let y = 0; y < height; y++) memory.copy(to + y * pitch, from + y * down, width * depth);
    return;
  }
  for (let x = 0, count = 0; x < width; x += count) {
    count = min(STRIP, width - x);
    if (count > 4) count &= ~3;
    const end = sourceRow + (count << 2);
    let y = 0;
    if (isMapped && depth === 4 && down === 4 && count >= 4) {
      for (; y + 4 <= height; y += 4)
        transpose(to + y * pitch + 4 * x, pitch, from + x * across + 4 * y, across, count);
    }
    for (; y < height; y++) {
      let element = from + x * across + y * down;
      let at = sourceRow;
      if (isMapped) {
        for (; at < end; at += 4, element += across) store<u32>(at, load<u32>(element));
      } else {
        for (; at < end; at += 4, element += across) {
          const redGreen = ((<u32>load<u8>(element)) << 16) | ((<u32>load<u8>(element + channelStep)) << 8);
          store<u32>(at, 0xff000000 | redGreen | load<u8>(element + 2 * channelStep));
        }
      }
      encodeRow(to + y * pitch + x * depth, sourceRow, count, depth, isMapped ? Format.argb : format);
    }
  }
}
