// Comparing and averaging pictures.
import { Variant } from "../codes";
import { channels } from "./channels";
import { argumentOf, variantOf } from "./command";
import { storeBefore } from "./pixels";

function tallyAll(variant: Variant, to: usize, from: usize, count: i32, shift: i32, divisor: u32): void {
  const level = i32x4.splat(0xff);
  const divisors = f32x4.splat(<f32>max(divisor, 1));
  const end = to + (count << 2);
  do {
    const over = v128.load(from);
    let result = v128.load(to);
    if (variant === Variant.distance) {
      result = v128.or(i8x16.sub_sat_u(over, result), i8x16.sub_sat_u(result, over));
    } else if (variant === Variant.accumulate) {
      result = i32x4.add(result, v128.and(i32x4.shr_u(over, shift), level));
    } else {
      const mean = f32x4.add(f32x4.div(f32x4.convert_i32x4_s(over), divisors), f32x4.splat(0.5));
      result = v128.or(result, i32x4.shl(v128.and(i32x4.trunc_sat_f32x4_s(mean), level), shift));
    }
    inline.always(storeBefore(end, to, result));
    to += 16;
    from += 16;
  } while (to < end);
}

/** The variants of a blend that combine a row of the source with one of the target. */
export function tallyRow(to: usize, from: usize, count: i32, mode: i32, key: u32): void {
  const variant = variantOf(mode);
  if (variant === Variant.distance) inline.always(tallyAll(Variant.distance, to, from, count, 0, 0));
  else if (variant === Variant.mean) inline.always(tallyAll(Variant.mean, to, from, count, argumentOf(mode), key));
  else inline.always(tallyAll(Variant.accumulate, to, from, count, argumentOf(mode), 0));
}

const totals: usize = memory.data(32, 16);

/**
 * Adds up each byte of 32-bit pixels, lowest first, and gives the address of the four totals, which are doubles. If
 * `weighted`, the first three count as many times as the last says.
 */
export function sumChannels(at: usize, pitch: i32, width: i32, height: i32, weighted: bool): usize {
  let low = f64x2.splat(0);
  let high = low;
  for (; height > 0; height--, at += pitch) {
    let sums = i32x4.splat(0);
    const end = at + (width << 2);
    let pixel = at;
    for (; !weighted && pixel + 16 <= end; pixel += 16) {
      const pairs = i16x8.add(v128.load8x8_u(pixel), v128.load8x8_u(pixel, 8));
      sums = i32x4.add(sums, i32x4.add(i32x4.extend_low_i16x8_u(pairs), i32x4.extend_high_i16x8_u(pairs)));
    }
    for (; pixel < end; pixel += 4) {
      const weights = i32x4.replace_lane(i32x4.splat(weighted ? load<u8>(pixel, 3) : 1), 3, 1);
      sums = i32x4.add(sums, i32x4.dot_i16x8_s(inline.always(channels(load<u32>(pixel))), weights));
    }
    low = f64x2.add(low, f64x2.convert_low_i32x4_s(sums));
    high = f64x2.add(high, f64x2.convert_low_i32x4_s(v128.shuffle<u64>(sums, sums, 1, 1)));
  }
  v128.store(totals, low);
  v128.store(totals, high, 16);
  return totals;
}
