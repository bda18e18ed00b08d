// Blits that move mapped values without looking at their channels.
import { areaWidth, table, targetDepth, word } from "./command";
import { loadPixel, repeated, storeBefore, storePixel } from "./pixels";
import { nextRow, rowSource, rowTarget, startRows } from "./rows";

/** Bytes from which a row is worth the call out to the host's memmove, with its wider vectors. */
const LONG_ROW = 512;

export function copy(): void {
  const size = areaWidth() * targetDepth;
  for (startRows(); nextRow(); ) {
    let to = rowTarget();
    let from = inline.always(rowSource());
    if (size >= LONG_ROW) {
      memory.copy(to, from, size);
      continue;
    }
    for (const end = to + size; to < end; to += 16, from += 16) inline.always(storeBefore(end, to, v128.load(from)));
  }
}

function copyKeyedRows(depth: i32): void {
  const mask = repeated(word(8), depth);
  const key = v128.and(repeated(word(7), depth), mask);
  const size = areaWidth() * depth;
  for (startRows(); nextRow(); ) {
    let to = rowTarget();
    let from = inline.always(rowSource());
    for (const end = to + size; to < end; to += 16, from += 16) {
      const pixels = v128.load(from);
      const colors = v128.and(pixels, mask);
      const clear = depth === 4 ? i32x4.eq(colors, key) : depth === 2 ? i16x8.eq(colors, key) : i8x16.eq(colors, key);
      inline.always(storeBefore(end, to, v128.bitselect(v128.load(to), pixels, clear)));
    }
  }
}

function copyKeyedTriples(): void {
  const mask: u32 = word(8);
  const key: u32 = word(7);
  for (startRows(); nextRow(); ) {
    let to = rowTarget();
    let from = rowSource();
    for (const end = to + 3 * areaWidth(); to < end; to += 3, from += 3) {
      const value = loadPixel(from, 3);
      if ((value ^ key) & mask & 0xffffff) inline.always(storePixel(to, 3, value));
    }
  }
}

export function copyKeyed(): void {
  if (targetDepth === 4) inline.always(copyKeyedRows(4));
  else if (targetDepth === 2) inline.always(copyKeyedRows(2));
  else if (targetDepth === 1) inline.always(copyKeyedRows(1));
  else copyKeyedTriples();
}

function entry(entries: usize, index: usize): usize {
  return entries + (load<u8>(index) << 2);
}

function lookUpRows(depth: i32): void {
  const key = word(7);
  const keys = i8x16.splat(<i8>key);
  const keyBits = <u32>key < 256 ? 0xff : 0;
  const entries = table;
  const width = areaWidth();
  for (startRows(); nextRow(); ) {
    let to = rowTarget();
    let from = inline.always(rowSource());
    const end = from + width;
    // Sprites are mostly runs of clear or of solid pixels, so eight indices are tested at once.
    for (; from < end; from += 8, to += 8 * depth) {
      const clear = i8x16.bitmask(i8x16.eq(v128.load(from), keys)) & keyBits;
      let solid = clear ^ 0xff;
      if (from + 8 > end) solid &= (1 << (<i32>(end - from))) - 1;
      if (solid === 0xff) {
        inline.always(lookUpFour(to, from, entries, depth));
        inline.always(lookUpFour(to + 4 * depth, from + 4, entries, depth));
        continue;
      }
      for (; solid; solid &= solid - 1) {
        const column = ctz(solid);
        inline.always(storePixel(to + column * depth, depth, load<u32>(entry(entries, from + column))));
      }
    }
  }
}

function lookUpFour(to: usize, from: usize, entries: usize, depth: i32): void {
  inline.always(storePixel(to, depth, load<u32>(entry(entries, from))));
  inline.always(storePixel(to + depth, depth, load<u32>(entry(entries, from + 1))));
  inline.always(storePixel(to + 2 * depth, depth, load<u32>(entry(entries, from + 2))));
  inline.always(storePixel(to + 3 * depth, depth, load<u32>(entry(entries, from + 3))));
}

export function lookUp(): void {
  if (targetDepth === 4) inline.always(lookUpRows(4));
  else if (targetDepth === 1) inline.always(lookUpRows(1));
  else lookUpRows(targetDepth);
}
