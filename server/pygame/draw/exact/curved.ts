// Rounded boxes and ellipses, as `rounded.ts` and `ovals.ts` of the kernels have them.
import { floorOf, greater, lesser, rootOf, type Spans } from "./spans.js";
import type { Corner } from "./straight.js";

/** The first column and row, and the last. */
export type Bounds = readonly [x0: bigint, y0: bigint, x1: bigint, y1: bigint];

/** What is clockwise of the first direction, up to and including the second. */
export type Sector = readonly [start: Corner, stop: Corner];

export function boundsOf(x: number, y: number, width: number, height: number): Bounds {
  return [BigInt(x), BigInt(y), BigInt(x) + BigInt(width) - 1n, BigInt(y) + BigInt(height) - 1n];
}

/** Of the ellipse with a centre pixel and half-axes. */
export function boundsAround(x: number, y: number, a: number, b: number): Bounds {
  return [BigInt(x) - BigInt(a), BigInt(y) - BigInt(b), BigInt(x) + BigInt(a), BigInt(y) + BigInt(b)];
}

function cornerReach(radius: bigint, row: bigint): bigint {
  if (row > radius) return 0n;
  const room = radius * radius - row * row;
  return room < row * (row - 1n) ? rootOf(room + row - 1n) : (rootOf(4n * room) + 1n) / 2n;
}

/** Where a row begins and where its hollow does, from a side, at `depth` from the top or bottom of a corner. */
function insets(radius: bigint, depth: bigint, width: bigint): [outer: bigint, hollow: bigint] {
  if (depth >= radius) return [0n, width];
  const row = radius - depth;
  const reach = cornerReach(radius, row);
  const hollow = width === 1n ? lesser(reach - 1n, cornerReach(radius, row + 1n)) : cornerReach(radius - width, row);
  return [radius < 2n ? 0n : radius - reach, radius - hollow];
}

/** The radii are top left, top right, bottom left and bottom right. A width of 0 fills. */
export function traceRounded(spans: Spans, [x0, y0, x1, y1]: Bounds, width: bigint, radii: readonly bigint[]): void {
  for (const y of spans.rows(y0, y1)) {
    const [left, right] = [0, 1].map((side) =>
      y - y0 < radii[side] ? insets(radii[side], y - y0, width) : insets(radii[2 + side], y1 - y, width),
    );
    const [from, to] = [x0 + left[0], x1 - right[0]];
    if (width === 0n || lesser(y - y0, y1 - y) < width) {
      spans.add(y, from, to);
    } else {
      spans.add(y, from, lesser(x0 + left[1] - 1n, to));
      spans.add(y, greater(x1 + 1n - right[1], from), to);
    }
  }
}

/** The last column of a row of an ellipse's outline; -1 beyond its last row. */
function ovalReach(a: bigint, b: bigint, row: bigint): bigint {
  if (row > b) return -1n;
  if (row === 0n) return a;
  const below = (bound: bigint, factor: bigint) => (bound > 0n ? rootOf((bound - 1n) / factor) : 0n);
  const nearestInColumn = below(a * a * (4n * b * b - (2n * row - 1n) ** 2n), 4n * b * b);
  return greater(nearestInColumn, (below(4n * a * a * (b * b - row * row), b * b) + 1n) / 2n);
}

/** The parts of a span, given as offsets from the centre, that lie in a sector. */
function partsIn([start, stop]: Sector, down: bigint, from: bigint, to: bigint): [bigint, bigint][] {
  const isPast = ([x, y]: Corner, across: bigint, row = down) => x * row > y * across;
  const narrow = isPast(start, ...stop);
  // An answer can change only at the column where a direction crosses the row, or just after it.
  const cuts = [start, stop]
    .flatMap(([x, y]) => (y === 0n ? [] : [floorOf(x * down, y), floorOf(x * down, y) + 1n]))
    .filter((cut) => cut > from && cut <= to)
    .sort((a, b) => Number(a - b));
  return [from, ...cuts]
    .map((first, index): [bigint, bigint] => [first, (cuts[index] ?? to + 1n) - 1n])
    .filter(([x]) => (narrow ? isPast(start, x) && !isPast(stop, x) : isPast(start, x) || !isPast(stop, x)));
}

/** The ellipse that fills a box, with its outline `width` thick or, for 0, filled. */
export function traceOval(spans: Spans, [x0, y0, x1, y1]: Bounds, width: bigint, sector: Sector | null = null): void {
  const [a, b] = [(x1 + 1n - x0) / 2n, (y1 + 1n - y0) / 2n];
  // An even size lets the halves overlap.
  const [leftCentre, rightCentre, upperCentre, lowerCentre] = [x0 + a, x1 - a, y0 + b, y1 - b];
  const [innerA, innerB] = [a + 1n - width, b + 1n - width];
  const isHollow = width > 0n && innerA > 0n && innerB > 0n;
  for (const y of spans.rows(y0, y1)) {
    const row = greater(upperCentre - y, y - lowerCentre);
    const outer = ovalReach(a, b, y >= lowerCentre && y <= upperCentre ? 0n : row);
    const inner =
      isHollow && row < innerB ? lesser(ovalReach(innerA, innerB, row), ovalReach(innerA, innerB, row + 1n) + 1n) : 0n;
    const halves = [
      [-outer, -inner],
      [greater(rightCentre - leftCentre + inner, 1n - inner), rightCentre - leftCentre + outer],
    ];
    for (const [from, to] of halves) {
      for (const [first, last] of sector ? partsIn(sector, y - upperCentre, from, to) : [[from, to]])
        spans.add(y, leftCentre + first, leftCentre + last);
    }
  }
}

const HEADING_UNIT = 2 ** 50;

/** A cosine or a sine without its last bits, which makes that of a right angle 0. */
export const coarse = (part: number): number => Math.round(part * HEADING_UNIT) / HEADING_UNIT;

/** The direction of an angle from the right, downwards, on an ellipse of these half-axes. */
export function headingOf(radians: number, a = 1n, b = 1n): Corner {
  const whole = (part: number) => BigInt(coarse(part) * HEADING_UNIT);
  return [whole(Math.cos(radians)) * a, whole(Math.sin(radians)) * b];
}
