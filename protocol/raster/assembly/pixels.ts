// Mapped values of one to four bytes, singly and four to a vector.
//
// Loops over vectors are written as do-while: V8 moves the making of a constant vector out of a loop only if the loop
// is sure to need it. Rows are never empty.

export function loadPixel(at: usize, depth: i32): u32 {
  return load<u32>(at) & (u32.MAX_VALUE >>> (32 - (depth << 3)));
}

export function storePixel(at: usize, depth: i32, value: u32): void {
  if (depth === 4) {
    store<u32>(at, value);
  } else if (depth === 1) {
    store<u8>(at, value);
  } else {
    store<u16>(at, value);
    if (depth === 3) store<u8>(at, value >>> 16, 2);
  }
}

/** Four pixels, one to a lane. */
export function loadFour(at: usize, depth: i32): v128 {
  if (depth === 4) return v128.load(at);
  if (depth === 2) return v128.load16x4_u(at);
  if (depth === 1) return i32x4.extend_low_i16x8_u(v128.load8x8_u(at));
  return i8x16.swizzle(v128.load(at), i8x16(0, 1, 2, -1, 3, 4, 5, -1, 6, 7, 8, -1, 9, 10, 11, -1));
}

/** Sixteen set bytes, then clear ones. */
const EDGE: usize = memory.data<i64>([-1, -1, 0, 0], 32);

/**
 * Stores a vector, or as much of it as comes before `end`. What follows is written back unchanged, which is quicker
 * than storing the bytes in pieces.
 */
export function storeBefore(end: usize, at: usize, bytes: v128): void {
  if (at + 16 <= end) v128.store(at, bytes);
  else v128.store(at, v128.bitselect(bytes, v128.load(at), v128.load(at + 16 - end, EDGE)));
}

/** A vector of one mapped value repeated. At three bytes a pixel, only the first 15 bytes are whole pixels. */
export function repeated(value: u32, depth: i32): v128 {
  if (depth === 4) return i32x4.splat(value);
  if (depth === 2) return i16x8.splat(<i16>value);
  if (depth === 1) return i8x16.splat(<i8>value);
  return i8x16.swizzle(i32x4.splat(value), i8x16(0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0));
}

// biome-ignore format: a row for each depth
const PACKINGS: usize = memory.data<u32>([
  0x0c080400, 0, 0, 0,
  0x05040100, 0x0d0c0908, 0, 0,
  0x04020100, 0x09080605, 0x0e0d0c0a, 0,
  0x03020100, 0x07060504, 0x0b0a0908, 0x0f0e0d0c,
], 16);

/** The swizzle that packs the low `depth` bytes of four lanes together. */
export function packing(depth: i32): v128 {
  return v128.load(PACKINGS + ((depth - 1) << 4));
}

/** Stores four pixels, one to a lane, or as many as come before `end`. */
export function storeFour(end: usize, at: usize, depth: i32, lanes: v128): void {
  const bytes = depth === 4 ? lanes : i8x16.swizzle(lanes, packing(depth));
  if (depth === 4 || at + (depth << 2) > end) {
    inline.always(storeBefore(end, at, bytes));
  } else if (depth === 1) {
    v128.store32_lane(at, bytes, 0);
  } else {
    v128.store64_lane(at, bytes, 0);
    if (depth === 3) v128.store32_lane(at, bytes, 2, 8);
  }
}
