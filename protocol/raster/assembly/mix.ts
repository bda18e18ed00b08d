// Blending of rows of 0xAARRGGBB, four pixels at a time. Alternate bytes are spread over 16-bit lanes, so that one
// multiplication serves two channels of each pixel and nothing needs shuffling.
import { Blend } from "../codes";
import { storeBefore } from "./pixels";

// V8 rebuilds a constant vector each time a branch needs it, but keeps a loaded one in a register.
const CONSTANTS: usize = memory.data<u32>([0x00ff00ff, 0x00800080, 0xff000000]);

function lowBytes(): v128 {
  return v128.load32_splat(CONSTANTS);
}

function halves(): v128 {
  return v128.load32_splat(CONSTANTS, 4);
}

function alphaBytes(): v128 {
  return v128.load32_splat(CONSTANTS, 8);
}

/** Each pixel's alpha in both of its 16-bit lanes. */
function alphaLanes(colors: v128): v128 {
  const alpha = i32x4.shr_u(colors, 24);
  return v128.or(alpha, i32x4.shl(alpha, 16));
}

/** (over * share + under * (255 - share)) / 255 in every byte, exactly rounded. */
function mix(over: v128, under: v128, share: v128, low: v128, half: v128): v128 {
  const rest = v128.xor(share, low);
  let even = i16x8.add(i16x8.mul(v128.and(over, low), share), i16x8.mul(v128.and(under, low), rest));
  let odd = i16x8.add(i16x8.mul(i16x8.shr_u(over, 8), share), i16x8.mul(i16x8.shr_u(under, 8), rest));
  even = i16x8.add(even, half);
  odd = i16x8.add(odd, half);
  even = i16x8.shr_u(i16x8.add(even, i16x8.shr_u(even, 8)), 8);
  return v128.or(even, v128.andnot(i16x8.add(odd, i16x8.shr_u(odd, 8)), low));
}

/** pygame's (over * (share + 1) + under * (256 - share)) / 256, rounded down, with the two alphas joined. */
function mixLikePygame(over: v128, under: v128, share: v128, low: v128, alpha: v128): v128 {
  const more = i16x8.add(share, i16x8.splat(1));
  const rest = i16x8.sub(i16x8.splat(256), share);
  const even = i16x8.add(i16x8.mul(v128.and(over, low), more), i16x8.mul(v128.and(under, low), rest));
  const odd = i16x8.add(i16x8.mul(i16x8.shr_u(over, 8), more), i16x8.mul(i16x8.shr_u(under, 8), rest));
  const overlap = i32x4.shl(inline.always(fadedLanes(under, share)), 24);
  const joined = i8x16.sub(i8x16.add(over, under), overlap);
  return v128.bitselect(joined, v128.or(i16x8.shr_u(even, 8), v128.andnot(odd, low)), alpha);
}

/** Colours with alpha over a target without. */
export function overOpaque(to: usize, from: usize, count: i32): void {
  const low = lowBytes();
  const half = halves();
  const alpha = alphaBytes();
  for (const end = to + (count << 2); to < end; to += 16, from += 16) {
    const colors = v128.load(from);
    // Most of a sprite is wholly clear or wholly solid.
    if (!v128.any_true(v128.and(colors, alpha))) continue;
    let result = v128.andnot(colors, alpha);
    if (v128.any_true(v128.andnot(alpha, colors))) {
      result = inline.always(mix(result, v128.load(to), inline.always(alphaLanes(colors)), low, half));
    }
    inline.always(storeBefore(end, to, result));
  }
}

/** Each pixel's alpha times an opacity, rounded down, in both of its 16-bit lanes. */
function fadedLanes(colors: v128, opacity: v128): v128 {
  const product = i16x8.mul(inline.always(alphaLanes(colors)), opacity);
  return i16x8.shr_u(i16x8.add(i16x8.add(product, i16x8.shr_u(product, 8)), i16x8.splat(1)), 8);
}

/** Colours with alpha, at an opacity besides, over a target without. */
export function fadeOverOpaque(to: usize, from: usize, count: i32, opacity: i32): void {
  const low = lowBytes();
  const half = halves();
  const alpha = alphaBytes();
  const whole = i16x8.splat(<i16>opacity);
  for (const end = to + (count << 2); to < end; to += 16, from += 16) {
    const colors = v128.load(from);
    if (!v128.any_true(v128.and(colors, alpha))) continue;
    const share = v128.any_true(v128.andnot(alpha, colors)) ? inline.always(fadedLanes(colors, whole)) : whole;
    inline.always(
      storeBefore(end, to, inline.always(mix(v128.andnot(colors, alpha), v128.load(to), share, low, half))),
    );
  }
}

/** Copies colours, with their alpha multiplied by an opacity. `to` has room for whole vectors. */
export function scaleAlpha(to: usize, from: usize, count: i32, opacity: i32): void {
  const alpha = alphaBytes();
  const whole = i16x8.splat(<i16>opacity);
  const end = to + (count << 2);
  do {
    const colors = v128.load(from);
    v128.store(to, v128.or(v128.andnot(colors, alpha), i32x4.shl(inline.always(fadedLanes(colors, whole)), 24)));
    to += 16;
    from += 16;
  } while (to < end);
}

/** Colours at one opacity over a target without alpha. */
export function fadeOpaque(to: usize, from: usize, count: i32, opacity: i32): void {
  const low = lowBytes();
  const half = halves();
  const alpha = alphaBytes();
  const share = i16x8.splat(<i16>opacity);
  const end = to + (count << 2);
  do {
    const colors = v128.andnot(v128.load(from), alpha);
    inline.always(storeBefore(end, to, inline.always(mix(colors, v128.load(to), share, low, half))));
    to += 16;
    from += 16;
  } while (to < end);
}

/** Colours with alpha over a target with alpha. A clear target takes the source as it is, unless that is keyed out. */
export function overTranslucent(to: usize, from: usize, count: i32, keyed: bool, likePygame: bool): void {
  const low = lowBytes();
  const half = halves();
  const alpha = alphaBytes();
  const zero = v128.xor(low, low);
  const skipsClear = i32x4.splat(keyed ? -1 : 0);
  const end = to + (count << 2);
  do {
    let result = v128.load(from);
    if (v128.any_true(v128.andnot(alpha, result))) {
      const under = v128.load(to);
      const share = inline.always(alphaLanes(result));
      const taken = v128.andnot(i32x4.eq(v128.and(under, alpha), zero), v128.and(i32x4.eq(share, zero), skipsClear));
      const mixed = likePygame
        ? inline.always(mixLikePygame(result, under, share, low, alpha))
        : inline.always(mix(v128.or(result, alpha), under, share, low, half));
      result = v128.bitselect(result, mixed, taken);
    }
    inline.always(storeBefore(end, to, result));
    to += 16;
    from += 16;
  } while (to < end);
}

function combine(blend: Blend, over: v128, under: v128, low: v128): v128 {
  if (blend === Blend.add) return i8x16.add_sat_u(under, over);
  if (blend === Blend.subtract) return i8x16.sub_sat_u(under, over);
  if (blend === Blend.min) return i8x16.min_u(under, over);
  if (blend === Blend.max) return i8x16.max_u(under, over);
  const under0 = v128.and(under, low);
  const under1 = i16x8.shr_u(under, 8);
  if (blend === Blend.multiply) {
    const even = i16x8.shr_u(i16x8.mul(under0, v128.and(over, low)), 8);
    return v128.or(even, v128.andnot(i16x8.mul(under1, i16x8.shr_u(over, 8)), low));
  }
  const share = inline.always(alphaLanes(over));
  const even = i16x8.shr_u(i16x8.add(i16x8.mul(under0, share), share), 8);
  const covered = v128.or(even, v128.andnot(i16x8.add(i16x8.mul(under1, share), share), low));
  return i8x16.add_sat_u(i8x16.sub(under, covered), v128.andnot(over, i32x4.eq(share, i32x4.splat(0))));
}

function combineAll(blend: Blend, to: usize, from: usize, end: usize, withAlpha: bool): void {
  const low = lowBytes();
  const kept = i32x4.splat(withAlpha ? 0 : 0xff000000);
  do {
    const under = v128.load(to);
    const result = inline.always(combine(blend, v128.load(from), under, low));
    inline.always(storeBefore(end, to, v128.bitselect(under, result, kept)));
    to += 16;
    from += 16;
  } while (to < end);
}

/** Any blend but `over` and `replace`. Each gets a loop of its own, with no choice left inside it. */
export function combineRow(blend: Blend, to: usize, from: usize, count: i32, withAlpha: bool): void {
  const end = to + (count << 2);
  if (blend === Blend.add) inline.always(combineAll(Blend.add, to, from, end, withAlpha));
  else if (blend === Blend.subtract) inline.always(combineAll(Blend.subtract, to, from, end, withAlpha));
  else if (blend === Blend.multiply) inline.always(combineAll(Blend.multiply, to, from, end, withAlpha));
  else if (blend === Blend.min) inline.always(combineAll(Blend.min, to, from, end, withAlpha));
  else if (blend === Blend.max) inline.always(combineAll(Blend.max, to, from, end, withAlpha));
  else inline.always(combineAll(Blend.premultiplied, to, from, end, withAlpha));
}
