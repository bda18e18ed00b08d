// The pixels of the midpoint algorithm, in a form that answers for any one row, so that hidden rows cost nothing.
// With half-axes a and b, that algorithm walks a quadrant from (0, b) column by column up to a "knee" where the slope
// reaches 1, then row by row, never moving more than one pixel a step. An even size lets the halves overlap.
import { word } from "../command";
import { block, bottom, mirrorRow, spans, top } from "./pen";

/** The row nearest to the curve in column `x`. */
function rowAt(a: f64, b: f64, x: f64): f64 {
  return ceil((b * sqrt(a * a - x * x)) / a + 0.5) - 1;
}

function kneeColumn(a: f64, b: f64): f64 {
  let low = 0.0;
  let high = a;
  while (low < high) {
    const middle = floor((low + high) / 2);
    if (b * b * middle >= a * a * rowAt(a, b, middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

function kneeRow(a: f64, b: f64, kneeX: f64): f64 {
  return max(rowAt(a, b, kneeX), rowAt(a, b, kneeX - 1) - 1);
}

/** The last column of row `y`; -1 beyond the last row. */
function reach(a: f64, b: f64, kneeX: f64, kneeY: f64, y: f64): i64 {
  if (y > b) return -1;
  if (y > kneeY) return <i32>ceil((a * sqrt(4 * b * b - (2 * y - 1) * (2 * y - 1))) / (2 * b)) - 1;
  const nearest = floor((a * sqrt(b * b - y * y)) / b + 0.5);
  return min(max(<i64>nearest, <i64>kneeX), <i64>(kneeX + kneeY - y));
}

/** The first column of row `y` in an outline one pixel thick. */
function outlineStart(a: f64, b: f64, kneeX: f64, kneeY: f64, y: f64): i64 {
  return y > b ? 0 : min(reach(a, b, kneeX, kneeY, y), reach(a, b, kneeX, kneeY, y + 1) + 1);
}

/** Just after a flat knee, pygame's outlines move out by a pixel for one row, though its filled ellipses do not. */
function bulge(a: f64, b: f64, kneeX: f64, kneeY: f64): i64 {
  if (kneeY === b || reach(a, b, kneeX, kneeY, kneeY - 1) !== <i64>kneeX) return 0;
  return outlineStart(a, b, kneeX, kneeY, kneeY) < <i64>kneeX ? 1 : 0;
}

export function ellipse(): void {
  const x0: i64 = word(6);
  const y0: i64 = word(7);
  const across = word(8);
  const down = word(9);
  if (across < 2 || down < 2) {
    block(x0, y0, x0 + across - 1, y0 + down - 1);
    return;
  }
  const width = 2 * <i64>word(10) >= min(across, down) ? 0 : max(word(10), 0);
  const a = <f64>(across >> 1);
  const b = <f64>(down >> 1);
  const kneeX = kneeColumn(a, b);
  const kneeY = kneeRow(a, b, kneeX);
  const innerA = a - max(width - 1, 0);
  const innerB = b - max(width - 1, 0);
  const innerKneeX = width > 1 ? kneeColumn(innerA, innerB) : kneeX;
  const innerKneeY = kneeRow(innerA, innerB, innerKneeX);
  const leftCentre = x0 + (across >> 1);
  const rightCentre = x0 + ((across - 1) >> 1);

  const upperCentre = y0 + (down >> 1);
  const lowerCentre = y0 + ((down - 1) >> 1);

  for (let y = max(y0, top); y <= min(y0 + down - 1, bottom); y++) {
    const twin = mirrorRow(y, upperCentre + lowerCentre);
    if (twin < y) continue;
    // Where the halves overlap, a row of the surface is both row 1 of one and row 0 of the other.
    const furthest = f64(max<i64>(upperCentre - y, y - lowerCentre));
    for (let row = y >= lowerCentre && y <= upperCentre ? 0.0 : furthest; row <= furthest; row++) {
      let outer = inline.always(reach(a, b, kneeX, kneeY, row));
      let inner: i64 = 0;
      if (width === 1) {
        inner = min(outer, inline.always(reach(a, b, kneeX, kneeY, row + 1)) + 1);
        if (row === kneeY - 1) outer += bulge(a, b, kneeX, kneeY);
      } else if (width > 1) {
        inner = outlineStart(innerA, innerB, innerKneeX, innerKneeY, row);
        if (row === innerKneeY - 1) inner += bulge(innerA, innerB, innerKneeX, innerKneeY);
      }
      if (inner === 0 && outer > 0) {
        spans(y, twin, leftCentre - outer, rightCentre + outer);
      } else {
        inline.always(spans(y, twin, leftCentre - outer, leftCentre - inner));
        inline.always(spans(y, twin, rightCentre + inner, rightCentre + outer));
      }
    }
  }
}
