// Rectangles and circles: a circle is a square that is all corner. Counting columns i and rows j from 1, outwards from
// a corner's centre, a pixel is inside when i² + j² - max(i, j) < radius². Those are the pixels of the midpoint
// algorithm, in a form that answers for any one row.
import { word } from "../command";
import { block, bottom, mirrorRow, spans, top } from "./pen";

/** How many pixels of row `j` are inside a quarter circle. */
function reach(radius: i64, j: i64): i64 {
  if (j > radius) return 0;
  const room = <f64>(radius - j) * <f64>(radius + j);
  // Whichever of i and j is the greater decides.
  return <i32>ceil(room < <f64>j * <f64>(j - 1) ? sqrt(room + <f64>j) : sqrt(room + 0.25) + 0.5) - 1;
}

/** The pixels that a corner cuts off the row at `depth` from its top or bottom edge. */
function outerInset(radius: i64, depth: i64): i64 {
  return depth >= radius || radius < 2 ? 0 : radius - inline.always(reach(radius, radius - depth));
}

/** Where the hollow begins in that row. A thin outline is just thick enough to join the next row out. */
function innerInset(radius: i64, depth: i64, width: i64): i64 {
  if (depth >= radius) return width;
  const j = radius - depth;
  return radius - (width === 1 ? min(reach(radius, j) - 1, reach(radius, j + 1)) : reach(radius - width, j));
}

/** The box includes `x1` and `y1`. A width of 0 fills it. */
function roundedBox(
  x0: i64,
  y0: i64,
  x1: i64,
  y1: i64,
  width: i64,
  topLeft: i64,
  topRight: i64,
  bottomLeft: i64,
  bottomRight: i64,
): void {
  const straightTop = y0 + max(max(topLeft, topRight), max(width, 0));
  const straightBottom = y1 - max(max(bottomLeft, bottomRight), max(width, 0));
  block(x0, straightTop, width > 0 ? min(x0 + width - 1, x1) : x1, straightBottom);
  if (width > 0) block(max(x1 + 1 - width, x0), straightTop, x1, straightBottom);

  const symmetric = topLeft === bottomLeft && topRight === bottomRight && 2 * max(topLeft, topRight) <= y1 + 1 - y0;
  for (let y = max(y0, top); y <= min(y1, bottom); y++) {
    if (y >= straightTop && y <= straightBottom) {
      y = straightBottom;
      continue;
    }
    const twin = symmetric ? mirrorRow(y, y0 + y1) : y;
    if (twin < y) continue;
    const leftIsTop = y - y0 < topLeft;
    const rightIsTop = y - y0 < topRight;
    const leftRadius = leftIsTop ? topLeft : bottomLeft;
    const rightRadius = rightIsTop ? topRight : bottomRight;
    const leftDepth = leftIsTop ? y - y0 : y1 - y;
    const rightDepth = rightIsTop ? y - y0 : y1 - y;
    const mirrored = leftRadius === rightRadius && leftDepth === rightDepth;

    const inset = inline.always(outerInset(leftRadius, leftDepth));
    const from = x0 + inset;
    const to = x1 - (mirrored ? inset : outerInset(rightRadius, rightDepth));
    if (width <= 0 || min(y - y0, y1 - y) < width) {
      inline.always(spans(y, twin, from, to));
    } else {
      const hollow = inline.always(innerInset(leftRadius, leftDepth, width));
      spans(y, twin, from, min(x0 + hollow - 1, to));
      spans(y, twin, max(x1 + 1 - (mirrored ? hollow : innerInset(rightRadius, rightDepth, width)), from), to);
    }
  }
}

export function rectangle(): void {
  const x: i64 = word(6);
  const y: i64 = word(7);
  roundedBox(x, y, x + word(8) - 1, y + word(9) - 1, word(10), word(11), word(12), word(13), word(14));
}

export function circle(): void {
  const x: i64 = word(6);
  const y: i64 = word(7);
  const radius: i64 = word(8);
  roundedBox(x - radius, y - radius, x + radius - 1, y + radius - 1, word(9), radius, radius, radius, radius);
}
