// A line takes `steps` steps along its longer axis, and after step i has drifted round(i * rise / steps) along the
// other, with ties rounding down. That formula and its inverse give the visible steps directly, so cropping neither
// bends a line nor walks its hidden part. Thickness is added along the shorter axis.
import { targetAt, targetDepth, targetPitch, word, wordCount } from "../command";
import { storePixel } from "../pixels";
import { bottom, left, noteInk, penValue, right, spans, tints, top } from "./pen";
import { FULL_SHARE, tintPixel } from "./tint";

function driftAt(step: u64, steps: u64, rise: u64): i64 {
  // Whole lines need no division.
  if (step === steps) return rise;
  return step === 0 ? 0 : (step * rise + (steps - 1) / 2) / steps;
}

/** The first step that has drifted at least so far; one past the last if none has. */
function firstStepAt(drift: i64, steps: u64, rise: u64): i64 {
  if (drift <= 0) return 0;
  if (<u64>drift > rise) return steps + 1;
  return (drift * steps - (steps - 1) / 2 + rise - 1) / rise;
}

/** How far one must go from `start`, forwards or backwards, to enter the range from `low` to `high`. */
function entry(start: i64, forwards: bool, low: i64, high: i64): i64 {
  return forwards ? low - start : start - high;
}

/** The bits of a drift's fraction. Rounded up, that errs by less over the longest walk than any line can tell. */
const FRACTION = 49;

function inFractions(part: i64, steps: i64): u64 {
  return <i64>((<f64>part / <f64>max(steps, 1)) * <f64>((<i64>1) << FRACTION)) + 2;
}

/** A depth of 0 tints. No step waits for the one before, as it would with Bresenham's error term. */
function walk(at: usize, count: i32, along: i32, across: i32, drift: u64, slope: u64, depth: i32): void {
  const value = penValue();
  for (; count > 0; count--, at += along, drift += slope) {
    const pixel = at + <i32>(drift >>> FRACTION) * across;
    if (depth === 0) inline.always(tintPixel(pixel, FULL_SHARE));
    else inline.always(storePixel(pixel, depth, value));
  }
}

export function thinLine(x0: i64, y0: i64, x1: i64, y1: i64, withEnd: bool = true): void {
  if (max(x0, x1) < left || min(x0, x1) > right || max(y0, y1) < top || min(y0, y1) > bottom) return;
  const flat = abs(x1 - x0) > abs(y1 - y0);
  const steps = max(abs(x1 - x0), abs(y1 - y0));
  const rise = min(abs(x1 - x0), abs(y1 - y0));
  const xIn = entry(x0, x1 >= x0, left, right);
  const yIn = entry(y0, y1 >= y0, top, bottom);
  const xOut = xIn + right - left;
  const yOut = yIn + bottom - top;
  const first = max(flat ? xIn : yIn, firstStepAt(flat ? yIn : xIn, steps, rise));
  const lastInside = min(flat ? xOut : yOut, firstStepAt((flat ? yOut : xOut) + 1, steps, rise) - 1);
  const last = withEnd ? lastInside : min(lastInside, steps - 1);
  if (first > last) return;

  const xSign = x1 >= x0 ? 1 : -1;
  const ySign = y1 >= y0 ? 1 : -1;
  const firstDrift = driftAt(first, steps, rise);
  const lastDrift = driftAt(last, steps, rise);
  const x = <i32>(x0 + xSign * (flat ? first : firstDrift));
  const y = <i32>(y0 + ySign * (flat ? firstDrift : first));
  const endX = <i32>(x0 + xSign * (flat ? last : lastDrift));
  const endY = <i32>(y0 + ySign * (flat ? lastDrift : last));
  inline.always(noteInk(min(x, endX), min(y, endY), max(x, endX), max(y, endY)));

  const along = flat ? xSign * targetDepth : ySign * targetPitch;
  const across = flat ? ySign * targetPitch : xSign * targetDepth;
  const drift = inFractions(first * rise + (steps - 1) / 2 - firstDrift * steps, steps);
  const slope = inFractions(rise, steps);
  const count = <i32>(last - first) + 1;
  if (tints) inline.always(walk(targetAt(x, y), count, along, across, drift, slope, 0));
  else if (targetDepth === 4) inline.always(walk(targetAt(x, y), count, along, across, drift, slope, 4));
  else walk(targetAt(x, y), count, along, across, drift, slope, targetDepth);
}

/** An even width has its extra pixel to the right or below. */
function thickLine(x0: i64, y0: i64, x1: i64, y1: i64, width: i64): void {
  const before = (width - 1) >> 1;
  const after = width >> 1;
  const across = abs(x1 - x0);
  const down = abs(y1 - y0);
  const xSign = x1 >= x0 ? 1 : -1;
  if (across <= down) {
    for (let y = max(min(y0, y1), top); y <= min(max(y0, y1), bottom); y++) {
      const x = x0 + xSign * driftAt(abs(y - y0), down, across);
      spans(y, y, x - before, x + after);
    }
    return;
  }
  for (let y = max(min(y0, y1) - before, top); y <= min(max(y0, y1) + after, bottom); y++) {
    const drift = entry(y0, y1 >= y0, y - after, y + before);
    const from = x0 + xSign * firstStepAt(drift, across, down);
    const to = x0 + xSign * (firstStepAt(drift + width, across, down) - 1);
    spans(y, y, min(from, to), max(from, to));
  }
}

export function lines(): void {
  const width = word(6);
  if (width < 1) return;
  // A closed path begins with the line from its last point.
  let from = word(7) ? wordCount - 2 : 8;
  for (let to = word(7) ? 8 : 10; to < wordCount; from = to, to += 2) {
    if (width === 1) thinLine(word(from), word(from + 1), word(to), word(to + 1));
    else thickLine(word(from), word(from + 1), word(to), word(to + 1), width);
  }
}
