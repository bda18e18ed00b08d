// Ellipses about a centre pixel, with half-axes a and b. Each row is worked out by itself, and each pixel set once.
//
// An outline has the pixel nearest to the curve in each row and each column; for a circle, those of the midpoint
// algorithm. A smooth one is Wu's: a pixel's share falls with its distance from the curve, measured along the axis
// that crosses the curve more squarely.
import { targetDepth, word, wordCount } from "../command";
import { circleByOctants } from "./octants";
import { bottom, left, mirrorRow, right, shade, spans, tints, top } from "./pen";
import { floored } from "./rounding";
import { isInSector, isWhole, OVAL_WORDS } from "./sector";
import { FULL_SHARE } from "./tint";

const STYLE = 8;
const CENTRE = 9;
const HALF_AXES = 11;

/** How far the curve is from the centre along `a`, at an offset along `b`. */
function extent(a: f64, b: f64, offset: f64): f64 {
  if (abs(offset) > b) return -1;
  const ofCircle = sqrt((b - offset) * (b + offset));
  return a === b ? ofCircle : b === 0 ? a : (a * ofCircle) / b;
}

/** The last column of a row of the outline; negative beyond the last row. */
function reach(a: f64, b: f64, row: f64): i64 {
  return -1 - floored(-max(inline.always(extent(a, b, row - 0.5)), inline.always(extent(a, b, row)) + 0.5));
}

function spanInSector(y: i64, from: i64, to: i64): void {
  for (let x = max(from, left); x <= min(to, right); x++) {
    if (isInSector(x - word(CENTRE), y - word(CENTRE + 1))) spans(y, y, x, x);
  }
}

function isAllInArea(x: i64, y: i64, radius: i64): bool {
  return x - radius >= left && x + radius <= right && y - radius >= top && y + radius <= bottom;
}

export function oval(): void {
  if (wordCount < OVAL_WORDS || (word(HALF_AXES) | word(HALF_AXES + 1)) < 0) return;
  const centreX: i64 = word(CENTRE);
  const centreY: i64 = word(CENTRE + 1);
  const a: f64 = word(HALF_AXES);
  const b: f64 = word(HALF_AXES + 1);
  if (a === b && a > 0 && !word(STYLE) && !tints && targetDepth === 4 && isAllInArea(centreX, centreY, <i64>a)) {
    circleByOctants(<i32>centreX, <i32>centreY, <i32>a);
    return;
  }
  const whole = isWhole();
  for (let y = max(centreY - <i64>b, top); y <= min(centreY + <i64>b, bottom); y++) {
    const twin = whole || word(STYLE) ? mirrorRow(y, 2 * centreY) : y;
    if (twin < y) continue;
    const row = <f64>abs(y - centreY);
    const outer = inline.always(reach(a, b, row));
    const inner = row === b ? 0 : min(outer, inline.always(reach(a, b, row + 1)) + 1);
    if (word(STYLE)) {
      // As in pygame, a filled row ends where its outline begins.
      const half = row === 0 ? outer : inner;
      spans(y, twin, centreX - half, centreX + half);
    } else if (whole) {
      inline.always(spans(y, twin, centreX - outer, centreX - inner));
      inline.always(spans(y, twin, centreX + max(inner, 1), centreX + outer));
    } else {
      spanInSector(y, centreX - outer, centreX - inner);
      spanInSector(y, centreX + max(inner, 1), centreX + outer);
    }
  }
}

/** How far a pixel is outside the curve. */
function distance(a: f64, b: f64, x: f64, y: f64): f64 {
  const steep = x > a || (y <= b && x * b * b > y * a * a);
  return steep ? x - inline.always(extent(a, b, y)) : y - inline.always(extent(b, a, x));
}

/** The first column of a row that can be less than a pixel from the curve. */
function firstNear(a: f64, b: f64, row: f64): i64 {
  return max(floored(inline.always(extent(a, b, row + 1))), 0);
}

function lastNear(a: f64, b: f64, row: f64): i64 {
  return -floored(-inline.always(extent(a, b, max(row - 1, 0))));
}

/** Shades the columns from `first` to `last` on both sides of the centre, in two rows that mirror each other. */
function shadeRim(y: i64, twin: i64, first: i64, last: i64, a: f64, b: f64, inset: f64): void {
  const centreX: i64 = word(CENTRE);
  const row = <f64>abs(y - word(CENTRE + 1));
  last = min(last, max(centreX - left, right - centreX));
  for (let column = max(first, max(left - centreX, centreX - right)); column <= last; column++) {
    const outside = inline.always(distance(a, b, <f64>column, row));
    const inside = inset < 0 ? 0 : inset === 0 ? -outside : -distance(a - inset, b - inset, <f64>column, row);
    const away = max(outside, inside);
    if (away >= 1) continue;
    const share = <i32>floored(FULL_SHARE * (1 - max(away, 0)));
    for (let x = centreX - column; x <= centreX + column; x += max(2 * column, 1)) {
      if (x < left || x > right) continue;
      inline.always(shade(<i32>x, <i32>y, share));
      if (twin !== y) inline.always(shade(<i32>x, <i32>twin, share));
    }
  }
}

export function smoothOval(): void {
  if ((word(HALF_AXES) | word(HALF_AXES + 1)) < 0) return;
  const centreX: i64 = word(CENTRE);
  const centreY: i64 = word(CENTRE + 1);
  const a: f64 = word(HALF_AXES);
  const b: f64 = word(HALF_AXES + 1);
  // From the outer curve to the inner one; negative if there is none.
  const inset: f64 = word(STYLE) > 0 && word(STYLE) - 1 <= min(a, b) ? word(STYLE) - 1 : -1;
  for (let y = max(centreY - <i64>b, top); y <= min(centreY + <i64>b, bottom); y++) {
    const twin = mirrorRow(y, 2 * centreY);
    if (twin < y) continue;
    const row = <f64>abs(y - centreY);
    const rim = firstNear(a, b, row);
    let solid: i64 = 0;
    if (inset >= 0) {
      solid = min(lastNear(a - inset, b - inset, row) + 1, rim);
      shadeRim(y, twin, firstNear(a - inset, b - inset, row), solid - 1, a, b, inset);
    }
    if (solid < rim) {
      spans(y, twin, centreX - rim + 1, centreX - solid);
      spans(y, twin, centreX + max(solid, 1), centreX + rim - 1);
    }
    shadeRim(y, twin, rim, lastNear(a, b, row), a, b, inset);
  }
}
