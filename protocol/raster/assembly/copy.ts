// Blits that move mapped values without looking at their channels. Each is a kernel for `forRows`.
import { areaWidth, sourcePitch, table, targetDepth, targetPitch, word } from "./command";
import { loadFour, loadPixel, repeated, storeBefore, storeFour, storePixel } from "./pixels";

/** Bytes from which a row is worth the call out to the host's memmove, with its wider vectors. */
const LONG_ROW = 512;

function copyShortRows(to: usize, from: usize, rows: i32, size: usize): void {
  const toStep = targetPitch;
  const fromStep = sourcePitch;
  for (; rows > 0; rows--, to += toStep, from += fromStep) {
    let at: usize = 0;
    for (; at + 32 <= size; at += 32) {
      v128.store(to + at, v128.load(from + at));
      v128.store(to + at, v128.load(from + at, 16), 16);
    }
    for (; at < size; at += 16) inline.always(storeBefore(to + size, to + at, v128.load(from + at)));
  }
}

export function copy(to: usize, from: usize, rows: i32): void {
  const size = areaWidth() * targetDepth;
  if (size < LONG_ROW) copyShortRows(to, from, rows, size);
  else for (; rows > 0; rows--, to += targetPitch, from += sourcePitch) memory.copy(to, from, size);
}

function unlessKey(pixels: v128, under: v128, key: v128, mask: v128, depth: i32): v128 {
  const colors = v128.and(pixels, mask);
  const clear = depth === 4 ? i32x4.eq(colors, key) : depth === 2 ? i16x8.eq(colors, key) : i8x16.eq(colors, key);
  return v128.bitselect(under, pixels, clear);
}

function copyKeyedRows(to: usize, from: usize, rows: i32, depth: i32): void {
  const mask = inline.always(repeated(word(8), depth));
  const key = v128.and(inline.always(repeated(word(7), depth)), mask);
  const size: usize = areaWidth() * depth;
  const toStep = targetPitch;
  const fromStep = sourcePitch;
  for (; rows > 0; rows--, to += toStep, from += fromStep) {
    let at: usize = 0;
    for (; at + 32 <= size; at += 32) {
      const out = to + at;
      v128.store(out, inline.always(unlessKey(v128.load(from + at), v128.load(out), key, mask, depth)));
      v128.store(out, inline.always(unlessKey(v128.load(from + at, 16), v128.load(out, 16), key, mask, depth)), 16);
    }
    for (; at < size; at += 16) {
      const pixels = inline.always(unlessKey(v128.load(from + at), v128.load(to + at), key, mask, depth));
      inline.always(storeBefore(to + size, to + at, pixels));
    }
  }
}

function copyKeyedTriples(to: usize, from: usize, rows: i32): void {
  const key = word(7);
  const mask = word(8) & 0xffffff;
  const size: usize = 3 * areaWidth();
  for (; rows > 0; rows--, to += targetPitch, from += sourcePitch) {
    for (let at: usize = 0; at < size; at += 3) {
      const value = loadPixel(from + at, 3);
      if ((value ^ key) & mask) inline.always(storePixel(to + at, 3, value));
    }
  }
}

export function copyKeyed(to: usize, from: usize, rows: i32): void {
  if (targetDepth === 4) inline.always(copyKeyedRows(to, from, rows, 4));
  else if (targetDepth === 2) inline.always(copyKeyedRows(to, from, rows, 2));
  else if (targetDepth === 1) inline.always(copyKeyedRows(to, from, rows, 1));
  else copyKeyedTriples(to, from, rows);
}

/** The entries for the four indices at `from`. */
function gather(entries: usize, from: usize): v128 {
  let values = v128.load32_zero(entries + ((<usize>load<u8>(from)) << 2));
  values = v128.load32_lane(entries + ((<usize>load<u8>(from, 1)) << 2), values, 1);
  values = v128.load32_lane(entries + ((<usize>load<u8>(from, 2)) << 2), values, 2);
  return v128.load32_lane(entries + ((<usize>load<u8>(from, 3)) << 2), values, 3);
}

function lookUpRows(to: usize, from: usize, rows: i32, depth: i32): void {
  const key = word(7);
  const keyBytes = i8x16.splat(<i8>key);
  const tested = <u32>key < 256 ? 0xff : 0;
  const entries = table;
  const size = areaWidth() * depth;
  for (; rows > 0; rows--, to += targetPitch, from += sourcePitch) {
    const end = to + size;
    let indices = from;
    let at = to;
    do {
      // Sprites are mostly runs of clear or of solid pixels, so eight indices are tested at once.
      const clear = i8x16.bitmask(i8x16.eq(v128.load(indices), keyBytes)) & tested;
      if (depth === 4 && clear === 0 && at + 32 <= end) {
        v128.store(at, inline.always(gather(entries, indices)));
        v128.store(at, inline.always(gather(entries, indices + 4)), 16);
      } else if (clear !== 0xff) {
        const kept = i32x4.eq(inline.always(loadFour(indices, 1)), i32x4.splat(key));
        const values = v128.bitselect(
          inline.always(loadFour(at, depth)),
          inline.always(gather(entries, indices)),
          kept,
        );
        inline.always(storeFour(end, at, depth, values));
        indices += 4;
        at += 4 * depth;
        continue;
      }
      indices += 8;
      at += 8 * depth;
    } while (at < end);
  }
}

export function lookUp(to: usize, from: usize, rows: i32): void {
  if (targetDepth === 4) inline.always(lookUpRows(to, from, rows, 4));
  else if (targetDepth === 1) inline.always(lookUpRows(to, from, rows, 1));
  else lookUpRows(to, from, rows, targetDepth);
}
