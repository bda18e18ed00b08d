// The command being run and its bitmaps, as every kernel sees them.
import { ARGUMENT_SHIFT, MAX_ARGUMENT, VARIANT_SHIFT } from "../codes";

export let words: usize = 0;
export let wordCount: i32 = 0;
export let target: usize = 0;
export let targetPitch: i32 = 0;
/** Bytes a pixel. */
export let targetDepth: i32 = 0;
export let source: usize = 0;
export let sourcePitch: i32 = 0;
export let sourceDepth: i32 = 0;
export let table: usize = 0;

/** Bytes in the longest row there can be. */
export const ROW_BYTES = 4 * 16384;
/** Scratch rows. No kernel may expect anything of their contents. */
export const sourceRow: usize = memory.data(ROW_BYTES + 64, 16);
export const targetRow: usize = memory.data(ROW_BYTES + 64, 16);

export function setCommand(address: usize, length: i32, tableAddress: usize): void {
  words = address;
  wordCount = length;
  table = tableAddress;
}

export function setTarget(address: usize, pitch: i32, depth: i32): void {
  target = address;
  targetPitch = pitch;
  targetDepth = depth;
}

export function setSource(address: usize, pitch: i32, depth: i32): void {
  source = address;
  sourcePitch = pitch;
  sourceDepth = depth;
}

export function word(index: i32): i32 {
  return load<i32>(words + (index << 2));
}

export function variantOf(flags: i32): i32 {
  return flags >>> VARIANT_SHIFT;
}

export function argumentOf(flags: i32): i32 {
  return (flags >>> ARGUMENT_SHIFT) & MAX_ARGUMENT;
}

export function areaX(): i32 {
  return word(1);
}

export function areaY(): i32 {
  return word(2);
}

export function areaWidth(): i32 {
  return word(3);
}

export function areaHeight(): i32 {
  return word(4);
}

export function targetAt(x: i32, y: i32): usize {
  return target + y * targetPitch + x * targetDepth;
}

export function sourceAt(x: i32, y: i32): usize {
  return source + y * sourcePitch + x * sourceDepth;
}
