// A flood fill finds its region a span at a time, and draws those as boxes.
import { Variant } from "../../../protocol/raster/codes.js";
import type { Point } from "../rect/coordinates.js";
import { Rect } from "../rect/rect.js";
import { SurfaceState } from "../surface/state.js";
import { core } from "../surface/store.js";
import { type Paint, Surface, stateOf } from "../surface/surface.js";
import { readPixel } from "./points.js";
import { shape } from "./shape.js";
import { blitLayer, tiledLayer } from "./tiles.js";

const CALL = "draw.flood_fill";

type Span = readonly [y: number, first: number, last: number];

const usedBits = ({ format }: SurfaceState): number => format.colorMask | format.masks[3];

const valueAt = (target: SurfaceState, x: number, y: number): number =>
  target.store.get(target.x + x, target.y + y) & usedBits(target);

/** The spans of the pixels in the clip that have the value of one, and are joined to it by their sides. */
function regionAt(target: SurfaceState, startX: number, startY: number): Span[] {
  const { store, width, clipLeft, clipTop, clipRight, clipBottom } = target;
  const bits = usedBits(target);
  const value = valueAt(target, startX, startY);
  /** For each row that has been reached, a 1 for each column that matches and is not taken yet. */
  const open: (Uint8Array | undefined)[] = [];
  const openIn = (y: number): Uint8Array => {
    const row = new Uint8Array(width + 1);
    if (store.bytesPerPixel === 4) {
      const start = (store.use().address + target.offset + y * store.pitch) >> 2;
      const { words } = core();
      for (let x = clipLeft; x < clipRight; x++) row[x] = +((words[start + x] & bits) === value);
    } else {
      for (let x = clipLeft; x < clipRight; x++) row[x] = +(valueAt(target, x, y) === value);
    }
    return row;
  };

  const region: Span[] = [];
  const takeTouching = (y: number, from: number, to: number): void => {
    if (y < clipTop || y >= clipBottom) return;
    open[y] ??= openIn(y);
    const row = open[y];
    for (let x = from; x <= to; x++) {
      if (!row[x]) continue;
      const first = row.lastIndexOf(0, x) + 1;
      x = row.indexOf(0, x);
      row.fill(0, first, x);
      region.push([y, first, x - 1]);
    }
  };
  takeTouching(startY, startX, startX);
  for (const [y, first, last] of region) {
    takeTouching(y - 1, first, last);
    takeTouching(y + 1, first, last);
  }
  return region;
}

/** Stores a mapped value in spans, and gives their bounds. */
function fillSpans(target: SurfaceState, value: number, spans: readonly Span[]): Rect {
  shape.startSolid(CALL, target, value, Variant.boxes).word(0);
  for (const [row, first, last] of spans) shape.point(first, row).point(last, row);
  return shape.draw(0, 0);
}

/** What a region leaves out of its bounds. */
function gapsIn(region: readonly Span[], { left, right }: Rect): Span[] {
  const spans = region.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return spans.flatMap(([row, first, last], index): Span[] => {
    const before: Span = [row, spans[index - 1]?.[0] === row ? spans[index - 1][2] + 1 : left, first - 1];
    return spans[index + 1]?.[0] === row ? [before] : [before, [row, last + 1, right - 1]];
  });
}

/** One blit of a layer with holes, since a blit for each span would be too many commands to stream. */
function layPattern(target: SurfaceState, region: readonly Span[], pattern: SurfaceState): Rect {
  const { store, format, x, y, width, height } = pattern;
  const pixels = new SurfaceState(store, format, x, y, width, height);
  pixels.palette = pattern.palette;
  // A blit stores what is opaque, and whatever lands on clear pixels.
  if (!target.format.hasAlpha) pixels.alpha = null;

  const bounds = new Rect(region[0][1], region[0][0], 1, 1);
  for (const [row, first, last] of region) bounds.union_ip(first, row, last + 1 - first, 1);
  const layer = tiledLayer(CALL, pixels, bounds, 0, 0);
  fillSpans(layer, 0, gapsIn(region, bounds));
  if (target.format.hasAlpha) fillSpans(target, 0, region);
  blitLayer(target, layer, pixels, bounds);
  return bounds;
}

/** Paints all that has the colour of a pixel and is joined to it, with a colour or with a surface that repeats. */
export function flood_fill(surface: Surface, color: Paint | Surface, start_pos: Point): Rect {
  const target = stateOf(CALL, surface);
  const [x, y] = readPixel(CALL, start_pos);
  const paint = color instanceof Surface ? stateOf(CALL, color) : target.readMapped(CALL, color);
  target.checkDrawable(CALL);
  if (!surface.get_clip().collidepoint(x, y)) return new Rect(x, y, 0, 0);
  if (typeof paint !== "number") return layPattern(target, regionAt(target, x, y), paint);
  if (valueAt(target, x, y) === (paint & usedBits(target))) return new Rect(x, y, 0, 0);
  return fillSpans(target, paint, regionAt(target, x, y));
}
