// The variants of a blend that change each colour by itself, four at a time.
import { Fixed, Overlay, Variant } from "../codes";
import { argumentOf, variantOf } from "./command";

function levels(colors: v128, shift: i32): v128 {
  return v128.and(i32x4.shr_u(colors, shift), i32x4.splat(0xff));
}

function withAlphaOf(colors: v128, rgb: v128): v128 {
  return v128.bitselect(colors, rgb, i32x4.splat(0xff000000));
}

/** Red, green and blue count 76, 150 and 29 in 256. Each is rounded up, so that white stays white. */
function grayscale(colors: v128): v128 {
  const low = i16x8.splat(0xff);
  const outer = i16x8.shr_u(i16x8.add(i16x8.mul(v128.and(colors, low), i32x4.splat((76 << 16) | 29)), low), 8);
  const green = i16x8.shr_u(i16x8.add(i16x8.mul(i16x8.shr_u(colors, 8), i32x4.splat(150)), low), 8);
  const gray = i32x4.extadd_pairwise_i16x8_u(i16x8.add(outer, green));
  return withAlphaOf(colors, v128.or(v128.or(gray, i32x4.shl(gray, 8)), i32x4.shl(gray, 16)));
}

function premultiply(colors: v128): v128 {
  const low = i16x8.splat(0xff);
  const alpha = v128.or(i32x4.shr_u(colors, 24), i32x4.shl(i32x4.shr_u(colors, 24), 16));
  const even = i16x8.shr_u(i16x8.add(i16x8.mul(v128.and(colors, low), alpha), alpha), 8);
  const odd = v128.andnot(i16x8.add(i16x8.mul(i16x8.shr_u(colors, 8), alpha), alpha), low);
  return withAlphaOf(colors, v128.or(even, odd));
}

function overlay(colors: v128, color: v128, flags: i32): v128 {
  const clear = i32x4.eq(i32x4.shr_u(colors, 24), i32x4.splat(0));
  const painted = v128.bitselect(colors, color, i32x4.splat(flags & Overlay.keepsAlpha ? 0xff000000 : 0));
  return v128.bitselect(flags & Overlay.keepsClear ? colors : i32x4.splat(0), painted, clear);
}

function within(colors: v128, limits: v128, swapped: i32): v128 {
  const excess = i32x4.shl(i8x16.sub_sat_u(colors, limits), 8);
  return v128.xor(i32x4.eq(excess, i32x4.splat(0)), i32x4.splat(swapped ? -1 : 0));
}

/** The level of the channel that is weakest `phase` sixths of a turn before hue 2, and strongest opposite that. */
function levelAt(hue: v128, phase: f32, high: v128, chroma: v128): v128 {
  const turned = f32x4.add(hue, f32x4.splat(phase));
  const sector = f32x4.sub(turned, f32x4.mul(f32x4.floor(f32x4.mul(turned, f32x4.splat(1 / 6))), f32x4.splat(6)));
  const fall = f32x4.pmin(f32x4.pmin(sector, f32x4.sub(f32x4.splat(4), sector)), f32x4.splat(1));
  const level = f32x4.sub(high, f32x4.mul(chroma, f32x4.pmax(fall, f32x4.splat(0))));
  return i32x4.trunc_sat_f32x4_s(f32x4.add(level, f32x4.splat(0.5)));
}

/** The most chroma that a colour can have, given the sum of its strongest and weakest levels. */
function roomAt(sum: v128): v128 {
  return f32x4.pmin(sum, f32x4.sub(f32x4.splat(510), sum));
}

/** Hue is in sixths of a turn here. */
function hsl(colors: v128, gains: u32, turn: i32): v128 {
  const one = f32x4.splat(1);
  const red = f32x4.convert_i32x4_s(levels(colors, 16));
  const green = f32x4.convert_i32x4_s(levels(colors, 8));
  const blue = f32x4.convert_i32x4_s(levels(colors, 0));
  const high = f32x4.pmax(f32x4.pmax(red, green), blue);
  const low = f32x4.pmin(f32x4.pmin(red, green), blue);
  const chroma = f32x4.sub(high, low);
  const ofGreen = f32x4.add(f32x4.sub(blue, red), f32x4.add(chroma, chroma));
  const ofBlue = f32x4.add(f32x4.sub(red, green), f32x4.mul(chroma, f32x4.splat(4)));
  const ofOthers = v128.bitselect(ofGreen, ofBlue, f32x4.eq(high, green));
  const scaledHue = v128.bitselect(f32x4.sub(green, blue), ofOthers, f32x4.eq(high, red));
  const hue = f32x4.add(f32x4.div(scaledHue, f32x4.pmax(chroma, one)), f32x4.splat((<f32>turn * 6) / 65536));

  const oldSum = f32x4.add(high, low);
  const oldSaturation = f32x4.div(chroma, f32x4.pmax(roomAt(oldSum), one));
  const saturation = f32x4.pmin(f32x4.mul(oldSaturation, f32x4.splat(<f32>(gains & 0xffff) / <f32>Fixed.gain)), one);
  // A gain below 1 goes that share of the way from black, and one above it as far towards white.
  const change = <f32>(gains >>> 16) / <f32>Fixed.gain - 1;
  const kept = f32x4.mul(oldSum, f32x4.splat(1 - abs(change)));
  const sum = f32x4.add(kept, f32x4.splat(510 * max<f32>(change, 0)));
  const span = f32x4.mul(saturation, roomAt(sum));
  const top = f32x4.mul(f32x4.add(sum, span), f32x4.splat(0.5));
  const newRed = i32x4.shl(inline.always(levelAt(hue, 5, top, span)), 16);
  const newGreen = i32x4.shl(inline.always(levelAt(hue, 3, top, span)), 8);
  return withAlphaOf(colors, v128.or(v128.or(newRed, newGreen), inline.always(levelAt(hue, 1, top, span))));
}

function recolorAll(variant: Variant, to: usize, from: usize, count: i32, argument: i32, key: u32): void {
  const end = to + (count << 2);
  do {
    let colors = v128.load(from);
    if (variant === Variant.grayscale) colors = inline.always(grayscale(colors));
    else if (variant === Variant.invert) colors = v128.xor(colors, i32x4.splat(0xffffff));
    else if (variant === Variant.premultiply) colors = inline.always(premultiply(colors));
    else if (variant === Variant.overlay) colors = inline.always(overlay(colors, i32x4.splat(key), argument));
    else if (variant === Variant.hsl) colors = inline.always(hsl(colors, key, argument));
    else colors = inline.always(within(colors, i32x4.splat(key), argument));
    v128.store(to, colors);
    to += 16;
    from += 16;
  } while (to < end);
}

/** `to` has room for whole vectors. Each variant gets a loop of its own, with no choice left inside it. */
export function recolorRow(to: usize, from: usize, count: i32, mode: i32, key: u32): void {
  const variant = variantOf(mode);
  const argument = argumentOf(mode);
  if (variant === Variant.grayscale) inline.always(recolorAll(Variant.grayscale, to, from, count, 0, 0));
  else if (variant === Variant.invert) inline.always(recolorAll(Variant.invert, to, from, count, 0, 0));
  else if (variant === Variant.premultiply) inline.always(recolorAll(Variant.premultiply, to, from, count, 0, 0));
  else if (variant === Variant.overlay) inline.always(recolorAll(Variant.overlay, to, from, count, argument, key));
  else if (variant === Variant.hsl) inline.always(recolorAll(Variant.hsl, to, from, count, argument, key));
  else inline.always(recolorAll(Variant.within, to, from, count, argument, key));
}
