// Wu's antialiased lines: each step along the longer axis shares one pixel's worth of colour between the two pixels
// that the line passes between. Every step is worked out from the ends, so cropping changes none.
import { Fixed, Format } from "../../codes";
import { between, channels, packed } from "../channels";
import { sourceRow, table, targetAt, targetDepth, word, wordCount } from "../command";
import { decodeRow, encodeIndices, encodeRow } from "../formats";
import { choosePalette } from "../nearest";
import { bottom, left, noteInk, penValue, right, top } from "./pen";

const FORMAT = 6;
const BLENDS = 7;
const CLOSED = 8;
const FIRST_POINT = 9;

/** `share` is in 65536ths. */
function mix(over: u32, under: u32, share: i32): u32 {
  const below = inline.always(channels(under));
  const mixed = inline.always(between(below, inline.always(channels(over)), i32x4.splat(share)));
  return inline.always(packed(mixed));
}

function tint(x: i32, y: i32, share: i32): void {
  if (share <= 0 || x < left || x > right || y < top || y > bottom) return;
  inline.always(noteInk(x, y, x, y));
  const at = inline.always(targetAt(x, y));
  const format = word(FORMAT);
  const kept = word(BLENDS) ? -1 : 0;
  if (targetDepth === 4 && (format === Format.argb || format === Format.xrgb)) {
    const color = inline.always(mix(penValue(), load<u32>(at) & kept, share));
    store<u32>(at, format === Format.argb ? color : color & 0xffffff);
    return;
  }
  decodeRow(sourceRow, at, 1, targetDepth, format, table, 255);
  store<u32>(sourceRow, mix(penValue(), load<u32>(sourceRow) & kept, share));
  if (format === Format.indexed) encodeIndices(at, sourceRow, 1, targetDepth, 0);
  else encodeRow(at, sourceRow, 1, targetDepth, format);
}

/** `u` is the longer axis and rises; it is y if the line is steep. */
function sweep(u0: f64, v0: f64, u1: f64, v1: f64, steep: bool): void {
  const slope = (v1 - v0) / (u1 - u0);
  const last = min(<i32>ceil(u1), <i32>(steep ? bottom : right));
  for (let u = max(<i32>floor(u0), <i32>(steep ? top : left)); u <= last; u++) {
    const exact = v0 + (u - u0) * slope;
    const v = <i32>floor(exact);
    // A step beyond an end counts for less, the further beyond it is.
    const weight = 65536 * (u < u0 ? u + 1 - u0 : u > u1 ? u1 + 1 - u : 1);
    const second = <i32>(weight * (exact - v) + 0.5);
    inline.always(tint(steep ? v : u, steep ? u : v, <i32>(weight + 0.5) - second));
    inline.always(tint(steep ? v + 1 : u, steep ? u : v + 1, second));
  }
}

function smoothLine(x0: f64, y0: f64, x1: f64, y1: f64): void {
  if (x0 === x1 && y0 === y1) tint(<i32>floor(x0 + 0.5), <i32>floor(y0 + 0.5), 65536);
  else if (abs(x1 - x0) >= abs(y1 - y0)) x0 < x1 ? sweep(x0, y0, x1, y1, false) : sweep(x1, y1, x0, y0, false);
  else y0 < y1 ? sweep(y0, x0, y1, x1, true) : sweep(y1, x1, y0, x0, true);
}

function position(index: i32): f64 {
  return <f64>word(index) / Fixed.subpixel;
}

export function smoothLines(): void {
  if (word(FORMAT) === Format.indexed) choosePalette(table);
  for (let from = FIRST_POINT; from < (word(CLOSED) ? wordCount : wordCount - 2); from += 2) {
    const to = from + 2 < wordCount ? from + 2 : FIRST_POINT;
    smoothLine(position(from), position(from + 1), position(to), position(to + 1));
  }
}
