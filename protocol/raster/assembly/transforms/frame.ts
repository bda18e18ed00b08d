// The words that every transform shares: the source rectangle, and the box in the target that the whole result would
// take. The area is a part of that box.
import { areaHeight, areaWidth, areaX, areaY, ROW_BYTES, sourceAt, targetAt, word } from "../command";

/** Two tables with a word for each column of the area, and a few to spare. */
export const columns: usize = memory.data(ROW_BYTES + 64, 16);
export const weights: usize = memory.data(ROW_BYTES + 64, 16);

export function sourceWidth(): i32 {
  return word(7);
}

export function sourceHeight(): i32 {
  return word(8);
}

export function resultWidth(): i32 {
  return word(11);
}

export function resultHeight(): i32 {
  return word(12);
}

/** The first column of the result that is to be drawn. */
export function firstColumn(): i32 {
  return areaX() - word(9);
}

export function endColumn(): i32 {
  return firstColumn() + areaWidth();
}

export function firstRow(): i32 {
  return areaY() - word(10);
}

export function endRow(): i32 {
  return firstRow() + areaHeight();
}

/** Where row `y` of the source rectangle begins. */
export function rowOfSource(y: i32): usize {
  return sourceAt(word(5), word(6) + y);
}

/** Where row `y` of the result enters the area. */
export function rowOfResult(y: i32): usize {
  return targetAt(areaX(), word(10) + y);
}
