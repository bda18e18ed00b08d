// A flood fill finds its region a span at a time, and draws those as boxes.
import { Variant } from "../../../protocol/raster/codes.js";
import type { Point } from "../rect/coordinates.js";
import { Rect } from "../rect/rect.js";
import type { SurfaceState } from "../surface/state.js";
import { type Paint, Surface, stateOf } from "../surface/surface.js";
import { readPixel } from "./points.js";
import { shape } from "./shape.js";
import { blitLayer, tiledLayer } from "./tiles.js";

const CALL = "draw.flood_fill";

type Span = readonly [y: number, first: number, last: number];

/** The spans of the pixels in the clip that have the value of one, and are joined to it by their sides. */
function regionAt(target: SurfaceState, startX: number, startY: number): Span[] {
  const { store, width, clipLeft, clipTop, clipRight, clipBottom, format } = target;
  const bits = format.colorMask | format.masks[3];
  const valueAt = (x: number, y: number) => store.get(target.x + x, target.y + y) & bits;
  const value = valueAt(startX, startY);
  const taken = new Uint8Array(width * clipBottom);
  const isOpen = (x: number, y: number) =>
    x >= clipLeft &&
    x < clipRight &&
    y >= clipTop &&
    y < clipBottom &&
    !taken[y * width + x] &&
    valueAt(x, y) === value;

  const region: Span[] = [];
  const take = (x: number, y: number): void => {
    let [first, last] = [x, x];
    while (isOpen(first - 1, y)) first--;
    while (isOpen(last + 1, y)) last++;
    taken.fill(1, y * width + first, y * width + last + 1);
    region.push([y, first, last]);
  };
  take(startX, startY);
  for (const [y, first, last] of region) {
    for (const row of [y - 1, y + 1]) for (let x = first; x <= last; x++) if (isOpen(x, row)) take(x, row);
  }
  return region;
}

/** Paints all that has the colour of a pixel and is joined to it, with a colour or with a surface that repeats. */
export function flood_fill(surface: Surface, color: Paint | Surface, start_pos: Point): Rect {
  const target = stateOf(CALL, surface);
  const [x, y] = readPixel(CALL, start_pos);
  const value = color instanceof Surface ? 0 : target.readMapped(CALL, color);
  target.checkDrawable(CALL);
  if (!surface.get_clip().collidepoint(x, y)) return new Rect(x, y, 0, 0);
  const region = regionAt(target, x, y);

  if (color instanceof Surface) {
    const bounds = new Rect(x, y, 1, 1);
    for (const [row, first, last] of region) bounds.union_ip(first, row, last + 1 - first, 1);
    const pattern = stateOf(CALL, color);
    const layer = tiledLayer(CALL, pattern, bounds, 0, 0);
    for (const [row, first, last] of region)
      blitLayer(target, layer, pattern, new Rect(first, row, last + 1 - first, 1));
    return bounds;
  }
  shape.startSolid(CALL, target, value, Variant.boxes).word(0);
  for (const [row, first, last] of region) shape.point(first, row).point(last, row);
  return shape.draw(x, y);
}
