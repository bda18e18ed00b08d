import { Format } from "../codes";
import { sourceRow } from "./command";
import { chooseWidening, decodeRow } from "./formats";
import { storeBefore } from "./pixels";

/** The caller's palette, 256 times red, green and blue, then its three gamma ramps. */
const tables: usize = memory.data(2 * 768);
const palette: usize = memory.data(1024, 16);

export function presentTables(): usize {
  return tables;
}

function applyGamma(at: usize, end: usize): void {
  const ramps = tables + 768;
  for (; at < end; at += 4) {
    store<u8>(at, load<u8>(ramps + load<u8>(at)));
    store<u8>(at, load<u8>(ramps + load<u8>(at, 1), 256), 1);
    store<u8>(at, load<u8>(ramps + load<u8>(at, 2), 512), 2);
  }
}

/** Converts rows of display pixels to opaque RGBA bytes. */
export function present(
  to: usize,
  toPitch: i32,
  from: usize,
  fromPitch: i32,
  depth: i32,
  width: i32,
  height: i32,
  format: u32,
  gamma: bool,
): void {
  if (format === Format.indexed) {
    for (let index = 0; index < 256; index++)
      store<u32>(palette + 4 * index, bswap(load<u32>(tables + 3 * index)) >>> 8);
  }
  chooseWidening(false);
  const order = i8x16(2, 1, 0, 3, 6, 5, 4, 7, 10, 9, 8, 11, 14, 13, 12, 15);
  const opaque = i32x4.splat(0xff000000);
  for (; height > 0; height--, to += toPitch, from += fromPitch) {
    let colors = from;
    if (format !== Format.xrgb || depth !== 4) {
      colors = sourceRow;
      decodeRow(colors, from, width, depth, format, palette, 255);
    }
    const end = to + (width << 2);
    let at = to;
    do {
      inline.always(storeBefore(end, at, v128.or(i8x16.swizzle(v128.load(colors), order), opaque)));
      at += 16;
      colors += 16;
    } while (at < end);
    if (gamma) applyGamma(to, end);
  }
}
