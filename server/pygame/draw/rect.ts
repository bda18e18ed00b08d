import { Op } from "../../../protocol/raster/codes.js";
import { dialect } from "../dialect.js";
import { Rect } from "../rect/rect.js";
import type { RectStyle } from "../rect/rect-style.js";
import { cropped, readWhole, readWideBox, type WideBox } from "../rect/wide.js";
import { fill } from "../surface/fill.js";
import { type Paint, type Surface, stateOf } from "../surface/surface.js";
import { boundsOf, traceRounded } from "./exact/curved.js";
import { readStyling } from "./options.js";
import { shape, startShape } from "./shape.js";

const CALL = "draw.rect";
const SQUARE: readonly number[] = [0, 0, 0, 0];
const STYLE_NAMES = [
  "width",
  "border_radius",
  "border_top_left_radius",
  "border_top_right_radius",
  "border_bottom_left_radius",
  "border_bottom_right_radius",
] as const;

/** Python's keyword arguments of `draw.rect`. */
type RectOptions = { [Name in (typeof STYLE_NAMES)[number]]?: number };

type RectStyling =
  | [
      width?: number,
      border_radius?: number,
      border_top_left_radius?: number,
      border_top_right_radius?: number,
      border_bottom_left_radius?: number,
      border_bottom_right_radius?: number,
    ]
  | [options: RectOptions]
  | [width: number, options: RectOptions];

/** The four radii, all reduced by one factor if any two neighbours would not fit along their side. */
function fittedRadii({ w, h }: WideBox, values: readonly unknown[]): number[] {
  const common = Math.max(readWhole(CALL, values[1] ?? 0), 0);
  const radii = [2, 3, 4, 5].map((index) => {
    const own = readWhole(CALL, values[index] ?? -1);
    return own < 0 ? common : own;
  });
  const [topLeft, topRight, bottomLeft, bottomRight] = radii;
  const across = Math.max(topLeft + topRight, bottomLeft + bottomRight);
  const down = Math.max(topLeft + bottomLeft, topRight + bottomRight);
  if (across <= w && down <= h) return radii;
  // Halves keep the sums finite, and the product is put off where it would not be.
  const fitted = (radius: number, side: number, a: number, b: number) =>
    Number.isFinite(radius * side + a + b) ? (radius * side) / (a + b) : (radius / 2 / (a / 2 + b / 2)) * side;
  return radii.map((radius) => {
    const acrossSides = Math.min(fitted(radius, w, topLeft, topRight), fitted(radius, w, bottomLeft, bottomRight));
    const downSides = Math.min(fitted(radius, h, topLeft, bottomLeft), fitted(radius, h, topRight, bottomRight));
    return Math.floor(Math.min(acrossSides, downSides)) || 0;
  });
}

function readShapeBox(rect: RectStyle, values: readonly unknown[]): WideBox {
  const box = readWideBox(CALL, rect);
  if ((box.w >= 0 && box.h >= 0) || !dialect.turnsRoundedBoxes) return box;
  if (!values.some((radius, index) => index > 0 && readWhole(CALL, radius ?? 0) > 0)) return box;
  const { x, y, w, h } = box;
  return { x: x + Math.min(w, 0), y: y + Math.min(h, 0), w: Math.abs(w), h: Math.abs(h) };
}

function retrace({ x, y, w, h }: WideBox, width: number, radii: readonly number[]): void {
  shape.retrace((spans) => traceRounded(spans, boundsOf(x, y, w, h), BigInt(width), radii.map(BigInt)));
}

/**
 * Fills a rectangle or, given a `width`, draws its outline inwards. Radii round all the corners or single ones; they
 * can also be named in a last argument, as in `{ border_radius: 8 }`.
 */
export function rect(surface: Surface, color: Paint, rect: RectStyle, ...styling: RectStyling): Rect {
  startShape(CALL, Op.rectangle, surface, color);
  const values = readStyling(CALL, STYLE_NAMES, styling);
  const box = readShapeBox(rect, values);
  const width = readWhole(CALL, values[0] ?? 0);
  if (width < 0 || box.w < 1 || box.h < 1) return new Rect(box.x, box.y, 0, 0);
  if (width === 0 && values.length < 2) {
    const target = stateOf(CALL, surface);
    // A fill may move a box that starts outside, which a shape never does.
    const isPlain = box instanceof Rect && box.x >= 0 && box.y >= 0;
    const filled = fill(target, color, isPlain ? box : cropped(box, target.width, target.height), 0);
    return filled.w > 0 ? filled : new Rect(box.x, box.y, 0, 0);
  }
  const radii = values.length < 2 ? SQUARE : fittedRadii(box, values);
  shape.box(box).length(width);
  for (const radius of radii) shape.word(radius);
  if (shape.isFar) retrace(box, width, radii);
  return shape.draw(box.x, box.y);
}
