// Changes to a glyph's outline, made between loading and rendering it.

export interface Outline {
  /** x and y in turn, in 64ths of a pixel and with y upwards. */
  readonly points: Int32Array;
  /** The last point of each contour. */
  readonly ends: Int16Array;
}

/** Pixels to the right for each pixel of height: a lean of 12 degrees. */
export const slope = 0x366a / 0x10000;

/** Rounds halves away from zero, as FreeType's arithmetic does. */
export const nearest = (value: number): number => (value < 0 ? -Math.round(-value) : Math.round(value)) || 0;

/** Maps each point by a matrix, given row by row. */
export function transform({ points }: Outline, xx: number, xy: number, yx: number, yy: number): void {
  for (let at = 0; at < points.length; at += 2) {
    const [x, y] = [points[at], points[at + 1]];
    points[at] = nearest(x * xx) + nearest(y * xy);
    points[at + 1] = nearest(x * yx) + nearest(y * yy);
  }
}

/** The width and height of the box around all points. */
export function extentOf({ points }: Outline): number[] {
  return [0, 1].map((axis) => {
    const values = points.filter((_, at) => at % 2 === axis).sort();
    return values.length > 0 ? values[values.length - 1] - values[0] : 0;
  });
}

function contoursOf({ points, ends }: Outline): Int32Array[] {
  return Array.from(ends, (end, index) => points.subarray(2 * ((ends[index - 1] ?? -1) + 1), 2 * (end + 1)));
}

/** Twice the area inside a contour: positive if it runs anticlockwise. */
function areaOf(contour: Int32Array): number {
  let area = 0;
  for (let at = 0, before = contour.length - 2; at < contour.length; before = at, at += 2) {
    area += (contour[at + 1] - contour[before + 1]) * (contour[at] + contour[before]);
  }
  return area;
}

/** The direction and the distance from a point to the next other one, going forwards (2) or backwards (-2). */
function edgeFrom(contour: Int32Array, at: number, step: number): [x: number, y: number, length: number] {
  for (let other = at + step; Math.abs(other - at) < contour.length; other += step) {
    const place = (other + contour.length) % contour.length;
    const [x, y] = [contour[place] - contour[at], contour[place + 1] - contour[at + 1]];
    const length = Math.hypot(x, y);
    if (length > 0) return [x / length, y / length, Math.round(length)];
  }
  return [0, 0, 0];
}

/** The cosine of the sharpest turn at which a corner is moved. A sharper one would shoot far out. */
const sharpestTurn = -15 / 16;

/**
 * Makes every stroke thicker by `strength`, keeping the left and the bottom where they are. Each edge moves outwards by
 * half of it, so a corner moves along the line that halves its angle; but never so far that a short edge turns over.
 */
export function embolden(outline: Outline, strength: number): void {
  const half = Math.trunc(strength / 2);
  const contours = contoursOf(outline);
  const outwards = Math.sign(contours.reduce((sum, contour) => sum + areaOf(contour), 0));
  if (half === 0 || outwards === 0) return;
  for (const contour of contours) {
    const before = contour.slice();
    for (let at = 0; at < contour.length; at += 2) {
      const [backX, backY, behind] = edgeFrom(before, at, -2);
      const [onX, onY, ahead] = edgeFrom(before, at, 2);
      if (ahead === 0) continue;
      const cosine = -backX * onX - backY * onY;
      const inwardSine = outwards * (backX * onY - backY * onX);
      const shortest = Math.min(behind, ahead);
      const fits = half * inwardSine <= shortest * (1 + cosine);
      const reach = cosine <= sharpestTurn ? 0 : outwards * (fits ? half / (1 + cosine) : shortest / inwardSine);
      contour[at] += half + nearest((onY - backY) * reach);
      contour[at + 1] += half - nearest((onX - backX) * reach);
    }
  }
}
