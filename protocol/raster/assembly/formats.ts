// Conversion between any pixel format and 0xAARRGGBB, which is what blending works in.
// Colours are widened by a plain shift; alpha is scaled, so that the highest alpha is opaque.
import { Format } from "../codes";
import { nearestIndex } from "./nearest";
import { loadFour, storeBefore, storePixel } from "./pixels";

const RED = 0;
const GREEN = 8;
const BLUE = 16;
const ALPHA = 24;

function shiftOf(format: u32, channel: i32): i32 {
  return (format >>> channel) & 31;
}

function lossOf(format: u32, channel: i32): i32 {
  return (format >>> (channel + 5)) & 7;
}

/** The highest level that a channel can store; 0 if it is absent. */
function highest(format: u32, channel: i32): u32 {
  return ((format >>> channel) & 0xff) === Format.absent ? 0 : 0xff >>> lossOf(format, channel);
}

export function hasAlpha(format: u32): bool {
  return format !== Format.indexed && format >>> ALPHA !== Format.absent;
}

/** The bits of a mapped value that hold its colour. */
export function colorMask(format: u32): u32 {
  if (format === Format.indexed) return 0xff;
  let mask: u32 = 0;
  for (let channel = RED; channel < ALPHA; channel += 8) mask |= highest(format, channel) << shiftOf(format, channel);
  return mask;
}

function widen(values: v128, format: u32, channel: i32, position: i32): v128 {
  const levels = v128.and(i32x4.shr_u(values, shiftOf(format, channel)), i32x4.splat(highest(format, channel)));
  return i32x4.shl(levels, lossOf(format, channel) + position);
}

function narrow(colors: v128, format: u32, channel: i32, position: i32): v128 {
  const levels = v128.and(
    i32x4.shr_u(colors, lossOf(format, channel) + position),
    i32x4.splat(highest(format, channel)),
  );
  return i32x4.shl(levels, shiftOf(format, channel));
}

/**
 * Turns `count` pixels into colours, with `opacity` for alpha where the format has none. `palette` is read only for
 * an indexed format. The destination must be a scratch row, since whole vectors are written.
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
  if (format === Format.indexed) {
    for (; to < end; to += 4, from += depth) {
      store<u32>(to, (load<u32>(palette + (load<u8>(from) << 2)) & 0xffffff) | (opacity << 24));
    }
    return;
  }
  const alphaTop = highest(format, ALPHA);
  const fixedAlpha = i32x4.splat(alphaTop ? 0 : opacity << 24);
  if (format === Format.argb || format === Format.xrgb) {
    const kept = i32x4.splat(alphaTop ? -1 : 0xffffff);
    for (; to < end; to += 16, from += depth << 2)
      v128.store(to, v128.or(v128.and(loadFour(from, depth), kept), fixedAlpha));
    return;
  }
  // Rounded up, so that after the shift it gives floor(level * 255 / alphaTop).
  const alphaScale = i32x4.splat(alphaTop ? ((255 << 16) + alphaTop - 1) / alphaTop : 0);
  for (; to < end; to += 16, from += depth << 2) {
    const values = loadFour(from, depth);
    const levels = v128.and(i32x4.shr_u(values, shiftOf(format, ALPHA)), i32x4.splat(alphaTop));
    const alpha = v128.or(i32x4.shl(i32x4.shr_u(i32x4.mul(levels, alphaScale), 16), 24), fixedAlpha);
    const redGreen = v128.or(
      inline.always(widen(values, format, RED, 16)),
      inline.always(widen(values, format, GREEN, 8)),
    );
    v128.store(to, v128.or(v128.or(redGreen, inline.always(widen(values, format, BLUE, 0))), alpha));
  }
}

/** For each depth, the swizzle that packs the low bytes of four lanes together. */
const PACKINGS: usize = memory.data<u32>(
  [
    0x0c080400, 0, 0, 0, 0x05040100, 0x0d0c0908, 0, 0, 0x04020100, 0x09080605, 0x0e0d0c0a, 0, 0x03020100, 0x07060504,
    0x0b0a0908, 0x0f0e0d0c,
  ],
  16,
);

export function packing(depth: i32): v128 {
  return v128.load(PACKINGS + ((depth - 1) << 4));
}

/** Turns `count` colours into pixels of a format that is not indexed. */
export function encodeRow(to: usize, from: usize, count: i32, depth: i32, format: u32): void {
  const end = to + count * depth;
  const pack = packing(depth);
  if (format === Format.argb || format === Format.xrgb) {
    const kept = i32x4.splat(format === Format.argb ? -1 : 0xffffff);
    for (; to < end; to += depth << 2, from += 16) {
      inline.always(storeBefore(end, to, i8x16.swizzle(v128.and(v128.load(from), kept), pack)));
    }
    return;
  }
  for (; to < end; to += depth << 2, from += 16) {
    const colors = v128.load(from);
    const redGreen = v128.or(
      inline.always(narrow(colors, format, RED, 16)),
      inline.always(narrow(colors, format, GREEN, 8)),
    );
    const blueAlpha = v128.or(
      inline.always(narrow(colors, format, BLUE, 0)),
      inline.always(narrow(colors, format, ALPHA, 24)),
    );
    inline.always(storeBefore(end, to, i8x16.swizzle(v128.or(redGreen, blueAlpha), pack)));
  }
}

/**
 * Turns `count` colours into indices of the chosen palette. A pixel whose colour is still that in `before` keeps its
 * index, which matters where a palette has a colour twice; pass 0 to replace every pixel.
 */
export function encodeIndices(to: usize, from: usize, count: i32, depth: i32, before: usize): void {
  for (const end = from + (count << 2); from < end; from += 4, to += depth) {
    const color = load<u32>(from);
    if (before && ((load<u32>(before + (load<u8>(to) << 2)) ^ color) & 0xffffff) === 0) continue;
    inline.always(storePixel(to, depth, inline.always(nearestIndex(color))));
  }
}
