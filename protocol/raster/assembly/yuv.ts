// RGBA to the planes that a video encoder takes: BT.601 in its limited range, with one colour for each 2 by 2 pixels.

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
