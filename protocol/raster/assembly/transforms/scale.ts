// Unfiltered scaling and mirroring. The source column of each result column is worked out once. Unless the picture
// gets narrower, a vector of the result comes from one vector of the source, and so takes a single swizzle.
import { Mirror } from "../../codes";
import { areaWidth, targetDepth, targetPitch, word } from "../command";
import { storeBefore, storePixel } from "../pixels";
import {
  columns,
  endRow,
  firstColumn,
  firstRow,
  resultHeight,
  resultWidth,
  rowOfResult,
  rowOfSource,
  sourceHeight,
  sourceWidth,
  weights,
} from "./frame";

const MIRROR = 13;
const swizzles = weights;

/** Fills `columns` with the byte offset of each pixel in its source row, up to the end of the last vector. */
function planColumns(): void {
  const from = sourceWidth();
  const to = resultWidth();
  const mirrored = (word(MIRROR) & Mirror.x) !== 0;
  const wholeStep = from / to;
  const partStep = from % to;
  let column = (firstColumn() * from) / to;
  let part = (firstColumn() * from) % to;
  for (let at = columns, end = columns + ((areaWidth() + 15) << 2); at < end; at += 4) {
    const inside = min(column, from - 1);
    store<i32>(at, (mirrored ? from - 1 - inside : inside) * targetDepth);
    part += partStep;
    column += wholeStep + i32(part >= to);
    part -= part >= to ? to : 0;
  }
}

/** Turns `columns` into the offset of each source vector, and fills `swizzles` to match. */
function planVectors(depth: i32): void {
  const count = 16 / depth;
  for (let x = 0, vector = 0; x < areaWidth(); x += count, vector++) {
    const offsets = columns + (x << 2);
    const base = min(load<i32>(offsets), load<i32>(offsets + ((count - 1) << 2)));
    for (let pixel = 0; pixel < count; pixel++) {
      const bytes = (load<i32>(offsets + (pixel << 2)) - base) * 0x01010101 + 0x03020100;
      store<u32>(swizzles + (vector << 4) + pixel * depth, bytes);
    }
    store<i32>(columns + (vector << 2), base);
  }
}

function swizzleRow(to: usize, end: usize, from: usize, stride: i32): void {
  for (let offset = columns, swizzle = swizzles; to < end; to += stride, offset += 4, swizzle += 16) {
    inline.always(storeBefore(end, to, i8x16.swizzle(v128.load(from + load<u32>(offset)), v128.load(swizzle))));
  }
}

function pickRow(to: usize, end: usize, from: usize, depth: i32): void {
  let offset = columns;
  for (; depth === 4 && to + 16 <= end; to += 16, offset += 16) {
    store<u32>(to, load<u32>(from + load<u32>(offset)));
    store<u32>(to, load<u32>(from + load<u32>(offset, 4)), 4);
    store<u32>(to, load<u32>(from + load<u32>(offset, 8)), 8);
    store<u32>(to, load<u32>(from + load<u32>(offset, 12)), 12);
  }
  for (; to < end; to += depth, offset += 4) inline.always(storePixel(to, depth, load<u32>(from + load<u32>(offset))));
}

export function scale(): void {
  const narrows = resultWidth() < sourceWidth();
  const size = areaWidth() * targetDepth;
  planColumns();
  if (!narrows) planVectors(targetDepth);
  let previous = -1;
  for (let y = firstRow(), to = rowOfResult(y), end = endRow(); y < end; y++, to += targetPitch) {
    const row = (y * sourceHeight()) / resultHeight();
    const from = inline.always(rowOfSource(word(MIRROR) & Mirror.y ? sourceHeight() - 1 - row : row));
    if (row === previous) memory.copy(to, to - targetPitch, size);
    else if (narrows) pickRow(to, to + size, from, targetDepth);
    else swizzleRow(to, to + size, from, targetDepth === 3 ? 15 : 16);
    previous = row;
  }
}
