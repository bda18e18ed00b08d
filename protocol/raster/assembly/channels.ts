// One 32-bit pixel with each of its bytes in a lane of its own, for weights that are finer than a byte.

export function channels(pixel: u32): v128 {
  return i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(i32x4.splat(pixel)));
}

export function packed(levels: v128): u32 {
  const halves = i16x8.narrow_i32x4_s(levels, levels);
  return i32x4.extract_lane(i8x16.narrow_i16x8_u(halves, halves), 0);
}

/** The levels `share` 65536ths of the way from `from` to `to`, rounded down. */
export function between(from: v128, to: v128, share: v128): v128 {
  return i32x4.add(from, i32x4.shr_s(i32x4.mul(i32x4.sub(to, from), share), 16));
}
