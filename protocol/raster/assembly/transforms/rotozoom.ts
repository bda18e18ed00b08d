// Bilinear rotation and zoom of 32-bit pixels, looked up at (u, v) in 16.16 fixed point. The result reaches one pixel
// beyond the source's top and left, and is zero further out.
import { between, channels, packed } from "../channels";
import { areaWidth, sourcePitch, word } from "../command";
import {
  endRow,
  firstColumn,
  firstRow,
  resultHeight,
  resultWidth,
  rowOfResult,
  rowOfSource,
  sourceHeight,
  sourceWidth,
} from "./frame";

function mixFour(topLeft: v128, topRight: v128, bottomLeft: v128, bottomRight: v128, u: i32, v: i32): u32 {
  const across = i32x4.splat(u & 0xffff);
  const upper = inline.always(between(topLeft, topRight, across));
  const lower = inline.always(between(bottomLeft, bottomRight, across));
  return inline.always(packed(inline.always(between(upper, lower, i32x4.splat(v & 0xffff)))));
}

function sampleInside(at: usize, pitch: i32, u: i32, v: i32): u32 {
  const upper = v128.load8x8_u(at);
  const lower = v128.load8x8_u(at + pitch);
  const topLeft = i32x4.extend_low_i16x8_u(upper);
  const bottomLeft = i32x4.extend_low_i16x8_u(lower);
  return inline.always(
    mixFour(topLeft, i32x4.extend_high_i16x8_u(upper), bottomLeft, i32x4.extend_high_i16x8_u(lower), u, v),
  );
}

function nearestPixel(x: i32, y: i32): v128 {
  return channels(
    load<u32>(rowOfSource(min(max(y, 0), sourceHeight() - 1)) + (min(max(x, 0), sourceWidth() - 1) << 2)),
  );
}

/** Which pixel stands in for a missing one differs from edge to edge; these are pygame's choices. */
function sampleBorder(u: i32, v: i32): u32 {
  const x = u >> 16;
  const y = v >> 16;
  const lastRow = y === sourceHeight() - 1;
  const topRight = nearestPixel(y < 0 ? x : x + 1, y);
  const bottomLeft = nearestPixel(lastRow ? x + 1 : x, x < 0 ? y : y + 1);
  return mixFour(nearestPixel(x, y), topRight, bottomLeft, nearestPixel(x + 1, y + 1), u, v);
}

/** The source position of the result's first pixel, and how it changes along a row and down a column. */
function resample(u0: i32, v0: i32, uAcross: i32, vAcross: i32, uDown: i32, vDown: i32): void {
  const origin = rowOfSource(0);
  const pitch = sourcePitch;
  const lastX: u32 = sourceWidth() - 1;
  const lastY: u32 = sourceHeight() - 1;
  for (let row = firstRow(); row < endRow(); row++) {
    let u = u0 + firstColumn() * uAcross + row * uDown;
    let v = v0 + firstColumn() * vAcross + row * vDown;
    let to = rowOfResult(row);
    for (const end = to + (areaWidth() << 2); to < end; to += 4, u += uAcross, v += vAcross) {
      const x: u32 = u >> 16;
      const y: u32 = v >> 16;
      let pixel: u32 = 0;
      if (x < lastX && y < lastY) pixel = inline.always(sampleInside(origin + y * pitch + (x << 2), pitch, u, v));
      else if (x + 1 <= lastX + 1 && y + 1 <= lastY + 1) pixel = sampleBorder(u, v);
      store<u32>(to, pixel);
    }
  }
}

export function rotozoom(): void {
  const cos = word(13);
  const sin = word(14);
  const x = resultWidth() >> 1;
  const y = resultHeight() >> 1;
  resample((sourceWidth() << 15) - x * cos + y * sin, (sourceHeight() << 15) - x * sin - y * cos, cos, sin, -sin, cos);
}

export function zoom(): void {
  resample(0, 0, ((sourceWidth() - 1) << 16) / resultWidth(), 0, 0, ((sourceHeight() - 1) << 16) / resultHeight());
}
