import { Op } from "../../../protocol/raster/codes.js";
import { readCoordinate } from "../rect/coordinates.js";
import { Rect } from "../rect/rect.js";
import { type RectStyle, readRect } from "../rect/rect-style.js";
import { fill } from "../surface/fill.js";
import { type Paint, type Surface, stateOf } from "../surface/surface.js";
import { startShape } from "./shape.js";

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

/** The values in the order of STYLE_NAMES, with holes where none was given. */
function readStyling(styling: RectStyling): readonly unknown[] {
  const options = styling.at(-1);
  if (typeof options !== "object" || options === null) return styling;
  const values: unknown[] = styling.slice(0, -1);
  for (const [name, value] of Object.entries(options)) {
    const index = (STYLE_NAMES as readonly string[]).indexOf(name);
    if (index < 0) throw new TypeError(`${CALL}: there is no option "${name}"; there are ${STYLE_NAMES.join(", ")}`);
    values[index] = value;
  }
  return values;
}

/** The four radii, all reduced by one factor if any two neighbours would not fit along their side. */
function fittedRadii({ w, h }: Rect, values: readonly unknown[]): number[] {
  const common = Math.max(readCoordinate(CALL, values[1] ?? 0), 0);
  const radii = [2, 3, 4, 5].map((index) => {
    const own = readCoordinate(CALL, values[index] ?? -1);
    return own < 0 ? common : own;
  });
  const [topLeft, topRight, bottomLeft, bottomRight] = radii;
  const across = Math.max(topLeft + topRight, bottomLeft + bottomRight);
  const down = Math.max(topLeft + bottomLeft, topRight + bottomRight);
  if (across <= w && down <= h) return radii;
  return radii.map((radius) => Math.floor(Math.min((radius * w) / across, (radius * h) / down)) || 0);
}

/**
 * Fills a rectangle or, given a `width`, draws its outline inwards. Radii round all the corners or single ones; they
 * can also be named in a last argument, as in `{ border_radius: 8 }`.
 */
export function rect(surface: Surface, color: Paint, rect: RectStyle, ...styling: RectStyling): Rect {
  const shape = startShape(CALL, Op.rectangle, surface, color);
  const box = readRect(CALL, rect);
  const values = readStyling(styling);
  const width = readCoordinate(CALL, values[0] ?? 0);
  if (width < 0) return new Rect(box.x, box.y, 0, 0);
  if (width === 0 && values.length < 2) {
    const target = stateOf(CALL, surface);
    const filled = fill(target, color, box.w > 0 && box.h > 0 ? box.clip(0, 0, target.width, target.height) : box, 0);
    return filled.w > 0 ? filled : new Rect(box.x, box.y, 0, 0);
  }
  shape.box(box).word(width);
  for (const radius of values.length < 2 ? SQUARE : fittedRadii(box, values)) shape.word(radius);
  return shape.draw(box.x, box.y);
}
