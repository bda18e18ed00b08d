// Conversion between any pixel format and 0xAARRGGBB, which is what blending works in.
// Colours are widened by a plain shift, unless a command asks to have them scaled. Alpha always is, so that the highest
// alpha is opaque.
import { Format } from "../codes";
import { exactIndex, nearestIndex } from "./nearest";
import { loadFour, storeBefore, storeFour, storePixel } from "./pixels";

// Where each channel is described in a format word.
const RED = 0;
const GREEN = 8;
const BLUE = 16;
const ALPHA = 24;

/** The usual 16 bits, which get loops of their own with the shifts compiled in. */
const RGB565: u32 = 0xff60456b;

let widens = false;

/** Says whether `decodeRow` scales narrow colours. Whatever decodes calls this first. */
export function chooseWidening(scales: bool): void {
  widens = scales;
}

function shiftOf(format: u32, channel: i32): i32 {
  return (format >>> channel) & 31;
}

function lossOf(format: u32, channel: i32): i32 {
  return (format >>> (channel + 5)) & 7;
}

export function hasAlpha(format: u32): bool {
  return format !== Format.indexed && format >>> ALPHA !== Format.absent;
}

/** The highest level that a channel can store. */
function highest(format: u32, channel: i32): u32 {
  return 0xff >>> lossOf(format, channel);
}

/** The bits of a mapped value that hold its colour. */
export function colorMask(format: u32): u32 {
  if (format === Format.indexed) return 0xff;
  let mask: u32 = 0;
  for (let channel = RED; channel < ALPHA; channel += 8) mask |= highest(format, channel) << shiftOf(format, channel);
  return mask;
}

/** Whether every channel is a whole byte, so that one swizzle converts four pixels. */
function isBytewise(format: u32): bool {
  return (format & (hasAlpha(format) ? 0xe7e7e7e7 : 0xe7e7e7)) === 0;
}

/** Moves a field of each lane from one position to another, and clears the rest. */
function moved(lanes: v128, from: i32, field: v128, to: i32): v128 {
  return i32x4.shl(v128.and(i32x4.shr_u(lanes, from), field), to);
}

function decodeBytes(to: usize, end: usize, from: usize, depth: i32, format: u32, fixedAlpha: v128): void {
  const bytes = (format >>> 3) & 0x03030303;
  const first = (bswap(bytes) >>> 8) | (hasAlpha(format) ? bytes & 0xff000000 : 0x80000000);
  const order = i32x4.add(i32x4.splat(first), i32x4.mul(i32x4(0, 1, 2, 3), i32x4.splat(depth * 0x01010101)));
  do {
    inline.always(storeBefore(end, to, v128.or(i8x16.swizzle(v128.load(from), order), fixedAlpha)));
    to += 16;
    from += depth << 2;
  } while (to < end);
}

/** Rounded up, so that the top byte of a level's product with it is floor(level * 255 / highest). */
function scaleOf(format: u32, channel: i32): v128 {
  const top = highest(format, channel);
  return i32x4.splat((0xff000000 + top - 1) / top);
}

/** A field of each lane as a byte at position `to`. */
function scaled(lanes: v128, from: i32, field: v128, scale: v128, to: i32): v128 {
  return i32x4.shl(i32x4.shr_u(i32x4.mul(v128.and(i32x4.shr_u(lanes, from), field), scale), 24), to);
}

/** Eight pixels at a time, scaled. The factors give floor(level * 255 / highest) for every level, within 16 bits. */
function widen565(to: usize, end: usize, from: usize, fixedAlpha: v128): void {
  const alpha = v128.or(fixedAlpha, i32x4.shr_u(fixedAlpha, 16));
  const fives = i16x8.splat(0x1f);
  const fiveScale = i16x8.splat(2106);
  const sixes = i16x8.splat(0x3f);
  const sixScale = i16x8.splat(49);
  do {
    const values = v128.load(from);
    const red = i16x8.shr_u(i16x8.mul(i16x8.shr_u(values, 11), fiveScale), 8);
    const blue = i16x8.shr_u(i16x8.mul(v128.and(values, fives), fiveScale), 8);
    const level = v128.and(i16x8.shr_u(values, 5), sixes);
    const green = i16x8.add(i16x8.shl(level, 2), i16x8.shr_u(i16x8.mul(level, sixScale), 10));
    const low = v128.or(blue, i16x8.shl(green, 8));
    const high = v128.or(red, alpha);
    inline.always(storeBefore(end, to, v128.shuffle<u16>(low, high, 0, 8, 1, 9, 2, 10, 3, 11)));
    if (to + 16 < end)
      inline.always(storeBefore(end, to + 16, v128.shuffle<u16>(low, high, 4, 12, 5, 13, 6, 14, 7, 15)));
    to += 32;
    from += 16;
  } while (to < end);
}

function decodeFields(
  to: usize,
  end: usize,
  from: usize,
  depth: i32,
  format: u32,
  fixedAlpha: v128,
  scales: bool,
): void {
  const reds = i32x4.splat(highest(format, RED));
  const greens = i32x4.splat(highest(format, GREEN));
  const blues = i32x4.splat(highest(format, BLUE));
  const alphas = i32x4.splat(highest(format, ALPHA));
  const redScale = scales ? scaleOf(format, RED) : reds;
  const greenScale = scales ? scaleOf(format, GREEN) : greens;
  const blueScale = scales ? scaleOf(format, BLUE) : blues;
  const alphaScale = inline.always(scaleOf(format, ALPHA));
  const translucent = inline.always(hasAlpha(format));
  do {
    const values = inline.always(loadFour(from, depth));
    const red = scales
      ? inline.always(scaled(values, shiftOf(format, RED), reds, redScale, 16))
      : moved(values, shiftOf(format, RED), reds, lossOf(format, RED) + 16);
    const green = scales
      ? inline.always(scaled(values, shiftOf(format, GREEN), greens, greenScale, 8))
      : moved(values, shiftOf(format, GREEN), greens, lossOf(format, GREEN) + 8);
    const blue = scales
      ? inline.always(scaled(values, shiftOf(format, BLUE), blues, blueScale, 0))
      : moved(values, shiftOf(format, BLUE), blues, lossOf(format, BLUE));
    const alpha = translucent
      ? inline.always(scaled(values, shiftOf(format, ALPHA), alphas, alphaScale, 24))
      : fixedAlpha;
    inline.always(storeBefore(end, to, v128.or(v128.or(red, green), v128.or(blue, alpha))));
    to += 16;
    from += depth << 2;
  } while (to < end);
}

/**
 * Turns `count` pixels into colours, with `opacity` for alpha where the format has none. `palette` serves an
 * indexed one.
 */
export function decodeRow(
  to: usize,
  from: usize,
  count: i32,
  depth: i32,
  format: u32,
  palette: usize,
  opacity: u32,
): void {
  const end = to + (count << 2);
  const fixedAlpha = i32x4.splat(hasAlpha(format) ? 0 : opacity << 24);
  if (format === Format.indexed) {
    for (; to < end; to += 4, from += depth) {
      store<u32>(to, (load<u32>(palette + (load<u8>(from) << 2)) & 0xffffff) | (opacity << 24));
    }
  } else if (isBytewise(format) && depth > 2) {
    decodeBytes(to, end, from, depth, format, fixedAlpha);
  } else if (format === RGB565 && depth === 2) {
    if (widens) widen565(to, end, from, fixedAlpha);
    else inline.always(decodeFields(to, end, from, 2, RGB565, fixedAlpha, false));
  } else if (widens) {
    inline.always(decodeFields(to, end, from, depth, format, fixedAlpha, true));
  } else {
    inline.always(decodeFields(to, end, from, depth, format, fixedAlpha, false));
  }
}

function encodeFields(to: usize, end: usize, from: usize, depth: i32, format: u32): void {
  const reds = i32x4.splat(highest(format, RED));
  const greens = i32x4.splat(highest(format, GREEN));
  const blues = i32x4.splat(highest(format, BLUE));
  const alphas = i32x4.splat(inline.always(hasAlpha(format)) ? highest(format, ALPHA) : 0);
  do {
    const colors = v128.load(from);
    const red = moved(colors, lossOf(format, RED) + 16, reds, shiftOf(format, RED));
    const green = moved(colors, lossOf(format, GREEN) + 8, greens, shiftOf(format, GREEN));
    const blue = moved(colors, lossOf(format, BLUE), blues, shiftOf(format, BLUE));
    const alpha = moved(colors, lossOf(format, ALPHA) + 24, alphas, shiftOf(format, ALPHA));
    inline.always(storeFour(end, to, depth, v128.or(v128.or(red, green), v128.or(blue, alpha))));
    to += depth << 2;
    from += 16;
  } while (to < end);
}

/** Turns `count` colours into pixels of a format that is not indexed. */
export function encodeRow(to: usize, from: usize, count: i32, depth: i32, format: u32): void {
  const end = to + count * depth;
  if (format === Format.argb || format === Format.xrgb) {
    const kept = i32x4.splat(format === Format.argb ? -1 : 0xffffff);
    do {
      inline.always(storeFour(end, to, depth, v128.and(v128.load(from), kept)));
      to += depth << 2;
      from += 16;
    } while (to < end);
  } else if (format === RGB565) {
    inline.always(encodeFields(to, end, from, depth, RGB565));
  } else {
    encodeFields(to, end, from, depth, format);
  }
}

/**
 * Turns `count` colours into indices of the chosen palette. A pixel whose colour is still that in `before` keeps its
 * index, which matters where a palette has a colour twice; pass 0 to replace every pixel.
 */
export function encodeIndices(
  to: usize,
  from: usize,
  count: i32,
  depth: i32,
  before: usize,
  exactly: bool = false,
): void {
  const end = from + (count << 2);
  for (; from < end; from += 4, to += depth) {
    const color = load<u32>(from);
    if (before && ((load<u32>(before + (load<u8>(to) << 2)) ^ color) & 0xffffff) === 0) continue;
    inline.always(storePixel(to, depth, exactly ? exactIndex(color & 0xffffff) : inline.always(nearestIndex(color))));
  }
}
