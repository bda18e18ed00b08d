// Wu's antialiased lines: each step along the longer axis shares one pixel's worth of colour between the two pixels
// that the line passes between, and a wider line has solid ones between those. Every step is worked out from the ends,
// so cropping changes none.
import { Fixed, Pen } from "../../codes";
import { argumentOf, target, targetDepth, targetPitch, word, wordCount } from "../command";
import { block, bottom, left, noteInk, right, shade, top } from "./pen";
import { floored } from "./rounding";
import { FULL_SHARE, PEN, tintPixel } from "./tint";

const CLOSED = 8;
const FIRST_POINT = 9;

/** The pixels of step `u` from `first` to `last`. */
function core(u: i32, first: i32, last: i32, steep: bool, share: i32): void {
  if (share === FULL_SHARE) {
    block(steep ? first : u, steep ? u : first, steep ? last : u, steep ? u : last);
    return;
  }
  last = min(last, <i32>(steep ? right : bottom));
  for (let v = max(first, <i32>(steep ? left : top)); v <= last; v++) shade(steep ? v : u, steep ? u : v, share);
}

/** `u` is the longer axis; it is y if the line is steep. */
function sweep(u0: f64, v0: f64, u1: f64, v1: f64, steep: bool): void {
  const low = min(u0, u1);
  const high = max(u0, u1);
  const extra = argumentOf(word(PEN));
  // An even width has its extra pixel to the right or below.
  const start = (u0 < u1 ? v0 : v1) - <f64>(extra >> 1);
  const slope = (v1 - v0) / (u1 - u0);
  // A translucent outline would be darker at its corners, if both of their lines set them.
  const skipped = word(PEN) & Pen.translucent && word(CLOSED) ? u1 : Infinity;
  const first = max(<i32>floor(low), <i32>(steep ? top : left));
  const last = min(<i32>ceil(high), <i32>(steep ? bottom : right));
  const near = <i32>(steep ? left : top);
  const room = <u32>(<i32>(steep ? right : bottom) - near);
  const across = steep ? targetDepth : targetPitch;
  const along = steep ? targetPitch : targetDepth;
  let inkU0 = i32.MAX_VALUE;
  let inkV0 = i32.MAX_VALUE;
  let inkU1 = -1;
  let inkV1 = -1;
  for (let u = first, step: f64 = first; u <= last; u++, step++) {
    if (step === skipped) continue;
    const exact = start + (step - low) * slope;
    // A step beyond an end counts for less, the further beyond it is.
    const weight = FULL_SHARE * (step < low ? step + 1 - low : step > high ? high + 1 - step : 1);
    const total = <i32>floored(weight + 0.5);
    const second = <i32>floored(weight * (exact - floor(exact)) + 0.5);
    let v = <i32>floored(exact);
    if (extra) core(u, v + 1, v + extra, steep, total);
    for (let side = 0, share = total - second; side < 2; side++, v += extra + 1, share = second) {
      if (share <= 0 || <u32>(v - near) > room) continue;
      inline.always(tintPixel(target + u * along + v * across, share));
      if (inkU1 < 0) inkU0 = u;
      inkU1 = u;
      if (v < inkV0) inkV0 = v;
      if (v > inkV1) inkV1 = v;
    }
  }
  if (steep) noteInk(inkV0, inkU0, inkV1, inkU1);
  else noteInk(inkU0, inkV0, inkU1, inkV1);
}

function smoothLine(x0: f64, y0: f64, x1: f64, y1: f64): void {
  if (x0 === x1 && y0 === y1) shade(<i32>floor(x0 + 0.5), <i32>floor(y0 + 0.5), FULL_SHARE);
  else if (abs(x1 - x0) >= abs(y1 - y0)) sweep(x0, y0, x1, y1, false);
  else sweep(y0, x0, y1, x1, true);
}

function position(index: i32): f64 {
  return <f64>word(index) / Fixed.subpixel;
}

export function smoothLines(): void {
  for (let from = FIRST_POINT; from < (word(CLOSED) ? wordCount : wordCount - 2); from += 2) {
    const to = from + 2 < wordCount ? from + 2 : FIRST_POINT;
    smoothLine(position(from), position(from + 1), position(to), position(to + 1));
  }
}
