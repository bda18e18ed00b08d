// Between RGBA and the planes of video: BT.601 in its limited range, with one colour for each 2 by 2 pixels.
import { storeBefore } from "./pixels";

/** Weights in 15 bits, for the pairs of 16-bit lanes that `evenBytes` and `oddBytes` give. */
function weights(low: i32, high: i32): v128 {
  return i32x4.splat((high << 16) | (low & 0xffff));
}

/** Red and blue. */
function evenBytes(pixels: v128): v128 {
  return v128.and(pixels, i16x8.splat(255));
}

/** Green and alpha. */
function oddBytes(pixels: v128): v128 {
  return i16x8.shr_u(pixels, 8);
}

function weigh(even: v128, odd: v128, red: i32, green: i32, blue: i32): v128 {
  return i32x4.add(i32x4.dot_i16x8_s(even, weights(red, blue)), i32x4.dot_i16x8_s(odd, weights(green, 0)));
}

function lumaOf(pixels: v128): v128 {
  const sum = inline.always(weigh(evenBytes(pixels), oddBytes(pixels), 8414, 16519, 3208));
  return i32x4.shr_s(i32x4.add(sum, i32x4.splat(33 << 14)), 15);
}

function storeLuma(to: usize, left: v128, right: v128): void {
  const levels = i16x8.narrow_i32x4_s(inline.always(lumaOf(left)), inline.always(lumaOf(right)));
  v128.store64_lane(to, i8x16.narrow_i16x8_u(levels, levels), 0);
}

/** `sum` is of four pixels. */
function storeChroma(to: usize, sum: v128): void {
  const wide = i32x4.shr_s(i32x4.add(sum, i32x4.splat(257 << 16)), 17);
  const levels = i16x8.narrow_i32x4_s(wide, wide);
  v128.store32_lane(to, i8x16.narrow_i16x8_u(levels, levels), 0);
}

function addNeighbours(left: v128, right: v128): v128 {
  return i16x8.add(i32x4.shuffle(left, right, 0, 2, 4, 6), i32x4.shuffle(left, right, 1, 3, 5, 7));
}

/** Writes Y, U and V one after another. Width and height are even, the width at least 8, and no row has padding. */
export function toYuv(to: usize, from: usize, width: i32, height: i32): void {
  const area = width * height;
  for (let y = 0; y < height; y += 2) {
    for (let next = 0; next < width; next += 8) {
      const x = min(next, width - 8);
      const top = from + 4 * (y * width + x);
      const bottom = top + 4 * width;
      const a = v128.load(top);
      const b = v128.load(top, 16);
      const c = v128.load(bottom);
      const d = v128.load(bottom, 16);
      inline.always(storeLuma(to + y * width + x, a, b));
      inline.always(storeLuma(to + (y + 1) * width + x, c, d));
      const even = inline.always(
        addNeighbours(i16x8.add(evenBytes(a), evenBytes(c)), i16x8.add(evenBytes(b), evenBytes(d))),
      );
      const odd = inline.always(
        addNeighbours(i16x8.add(oddBytes(a), oddBytes(c)), i16x8.add(oddBytes(b), oddBytes(d))),
      );
      const chroma = to + area + ((y * width) >> 2) + (x >> 1);
      inline.always(storeChroma(chroma, inline.always(weigh(even, odd, -4857, -9535, 14392))));
      inline.always(storeChroma(chroma + (area >> 2), inline.always(weigh(even, odd, 14392, -12052, -2340))));
    }
  }
}

/** Eight colours at the height of a row, times four: three parts of the nearer row of colours and one of the other. */
function chromaAt(near: usize, far: usize): v128 {
  return i16x8.add(i16x8.mul(v128.load8x8_u(near), i16x8.splat(3)), v128.load8x8_u(far));
}

/** The same across, about zero and times 64. */
function towards(own: v128, neighbour: v128): v128 {
  return i16x8.shl(i16x8.sub(i16x8.add(i16x8.mul(own, i16x8.splat(3)), neighbour), i16x8.splat(128 * 16)), 2);
}

function times(levels: v128, fraction: i16): v128 {
  return i16x8.q15mulr_sat_s(levels, i16x8.splat(fraction));
}

/** Luma over its full range, times 64, and with the half that rounds. */
function lightOf(luma: v128): v128 {
  const scaled = i16x8.shl(i16x8.sub(luma, i16x8.splat(16)), 6);
  return i16x8.add(i16x8.add(scaled, times(scaled, 5387)), i16x8.splat(32));
}

function redOf(light: v128, v: v128): v128 {
  return i16x8.add_sat_s(light, i16x8.add(v, times(v, 19531)));
}

function greenOf(light: v128, u: v128, v: v128): v128 {
  return i16x8.sub(light, i16x8.add(times(u, 12837), times(v, 26639)));
}

function blueOf(light: v128, u: v128): v128 {
  return i16x8.add_sat_s(light, i16x8.add(i16x8.shl(u, 1), times(u, 565)));
}

/** One channel of 16 pixels, in their order. */
function levelsOf(even: v128, odd: v128): v128 {
  const apart = i8x16.narrow_i16x8_u(i16x8.shr_s(even, 6), i16x8.shr_s(odd, 6));
  return i8x16.shuffle(apart, apart, 0, 8, 1, 9, 2, 10, 3, 11, 4, 12, 5, 13, 6, 14, 7, 15);
}

function storeEight(end: usize, to: usize, redGreen: v128, blueAlpha: v128): void {
  if (to < end) storeBefore(end, to, i16x8.shuffle(redGreen, blueAlpha, 0, 8, 1, 9, 2, 10, 3, 11));
  if (to + 16 < end) storeBefore(end, to + 16, i16x8.shuffle(redGreen, blueAlpha, 4, 12, 5, 13, 6, 14, 7, 15));
}

/**
 * Writes a box of a picture as opaque RGBA, with the colours interpolated. Its `left` is even. The planes lie at `luma`,
 * `blue` and `red`, all of one pitch, and each row of colours has its first and last repeated beside it.
 */
export function fromYuv(
  to: usize,
  toPitch: i32,
  luma: usize,
  blue: usize,
  red: usize,
  pitch: i32,
  chromaRows: i32,
  left: i32,
  top: i32,
  width: i32,
  height: i32,
): void {
  const opaque = i8x16.splat(-1);
  for (let y = top; y < top + height; y++, to += toPitch) {
    const near = (y >> 1) * pitch + (left >> 1);
    const far = min(max((y >> 1) + (y & 1) * 2 - 1, 0), chromaRows - 1) * pitch + (left >> 1);
    const end = to + 4 * width;
    for (let x = 0; x < width; x += 16) {
      const at = x >> 1;
      const u = inline.always(chromaAt(blue + near + at, blue + far + at));
      const v = inline.always(chromaAt(red + near + at, red + far + at));
      const evenU = inline.always(towards(u, chromaAt(blue + near + at - 1, blue + far + at - 1)));
      const oddU = inline.always(towards(u, chromaAt(blue + near + at + 1, blue + far + at + 1)));
      const evenV = inline.always(towards(v, chromaAt(red + near + at - 1, red + far + at - 1)));
      const oddV = inline.always(towards(v, chromaAt(red + near + at + 1, red + far + at + 1)));
      const levels = v128.load(luma + y * pitch + left + x);
      const even = inline.always(lightOf(evenBytes(levels)));
      const odd = inline.always(lightOf(oddBytes(levels)));
      const r = inline.always(levelsOf(redOf(even, evenV), redOf(odd, oddV)));
      const g = inline.always(levelsOf(greenOf(even, evenU, evenV), greenOf(odd, oddU, oddV)));
      const b = inline.always(levelsOf(blueOf(even, evenU), blueOf(odd, oddU)));
      inline.always(storeEight(end, to + 4 * x, firstHalves(r, g), firstHalves(b, opaque)));
      inline.always(storeEight(end, to + 4 * x + 32, secondHalves(r, g), secondHalves(b, opaque)));
    }
  }
}

function firstHalves(a: v128, b: v128): v128 {
  return i8x16.shuffle(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

function secondHalves(a: v128, b: v128): v128 {
  return i8x16.shuffle(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
}
