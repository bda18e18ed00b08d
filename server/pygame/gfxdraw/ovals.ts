// Circles and ellipses. Their centre is a pixel, so they are an odd number of pixels across.
import { Fixed, Variant } from "../../../protocol/raster/codes.js";
import { boundsAround, coarse, headingOf, type Sector, traceOval } from "../draw/exact/curved.js";
import { shape } from "../draw/shape.js";
import { readWhole } from "../rect/wide.js";
import type { Paint, Surface } from "../surface/surface.js";
import { drawPath, startFigure } from "./figure.js";

type Style = "outline" | "filled" | "smooth";
type Angles = readonly [start: number, stop: number];

function retrace(x: number, y: number, a: number, b: number, style: Style, angles: Angles | null): void {
  const sector: Sector | null = angles && [headingOf(angles[0]), headingOf(angles[1])];
  shape.retrace((spans) => traceOval(spans, boundsAround(x, y, a, b), style === "filled" ? 0n : 1n, sector));
}

function drawOval(
  call: string,
  style: Style,
  surface: Surface,
  x: number,
  y: number,
  rx: number,
  ry: number,
  color: Paint,
  angles: Angles | null = null,
): void {
  const centreX = readWhole(call, x);
  const centreY = readWhole(call, y);
  const a = readWhole(call, rx);
  const b = readWhole(call, ry);
  if (style === "smooth") startFigure(call, Variant.smoothOval, surface, color).word(1);
  else startFigure(call, Variant.oval, surface, color).word(style === "filled" ? 1 : 0);
  if (a < 0 || b < 0 || (angles && angles[0] === angles[1])) return;
  shape.point(centreX, centreY).length(a).length(b);
  if (angles) {
    for (const angle of angles)
      shape.word(Math.round(Math.cos(angle) * Fixed.direction)).word(Math.round(Math.sin(angle) * Fixed.direction));
  } else if (style !== "smooth") {
    shape.word(0).word(0).word(0).word(0);
  }
  if (shape.isFar) retrace(centreX, centreY, a, b, style, angles);
  shape.run();
}

/** Draws the outline of a circle. */
export function circle(surface: Surface, x: number, y: number, r: number, color: Paint): void {
  drawOval("gfxdraw.circle", "outline", surface, x, y, r, r, color);
}

/** Draws the antialiased outline of a circle. */
export function aacircle(surface: Surface, x: number, y: number, r: number, color: Paint): void {
  drawOval("gfxdraw.aacircle", "smooth", surface, x, y, r, r, color);
}

/** Fills a circle. For a smooth edge, draw `aacircle` too. */
export function filled_circle(surface: Surface, x: number, y: number, r: number, color: Paint): void {
  drawOval("gfxdraw.filled_circle", "filled", surface, x, y, r, r, color);
}

/** Draws the outline of an ellipse with the half-axes `rx` and `ry`. */
export function ellipse(surface: Surface, x: number, y: number, rx: number, ry: number, color: Paint): void {
  drawOval("gfxdraw.ellipse", "outline", surface, x, y, rx, ry, color);
}

/** Draws the antialiased outline of an ellipse. */
export function aaellipse(surface: Surface, x: number, y: number, rx: number, ry: number, color: Paint): void {
  drawOval("gfxdraw.aaellipse", "smooth", surface, x, y, rx, ry, color);
}

/** Fills an ellipse. */
export function filled_ellipse(surface: Surface, x: number, y: number, rx: number, ry: number, color: Paint): void {
  drawOval("gfxdraw.filled_ellipse", "filled", surface, x, y, rx, ry, color);
}

const radiansOf = (call: string, degrees: number): number =>
  (((readWhole(call, degrees) % 360) + 360) % 360) * (Math.PI / 180);

/** Draws a part of a circle's outline, clockwise between two angles in whole degrees; 0 is to the right. */
export function arc(
  surface: Surface,
  x: number,
  y: number,
  r: number,
  start_angle: number,
  stop_angle: number,
  color: Paint,
): void {
  const call = "gfxdraw.arc";
  drawOval(call, "outline", surface, x, y, r, r, color, [radiansOf(call, start_angle), radiansOf(call, stop_angle)]);
}

/** Draws an `arc`, and a line from each of its ends to the centre. */
export function pie(
  surface: Surface,
  x: number,
  y: number,
  r: number,
  start_angle: number,
  stop_angle: number,
  color: Paint,
): void {
  const call = "gfxdraw.pie";
  const angles = [radiansOf(call, start_angle), radiansOf(call, stop_angle)] as const;
  drawOval(call, "outline", surface, x, y, r, r, color, angles);
  const centre = [Math.trunc(x), Math.trunc(y)];
  const radius = Math.trunc(r);
  if (radius < 0) return;
  const endAt = (angle: number) => [
    centre[0] + Math.round(coarse(Math.cos(angle)) * radius),
    centre[1] + Math.round(coarse(Math.sin(angle)) * radius),
  ];
  if (angles[0] === angles[1]) drawPath(call, surface, [endAt(angles[0]), centre], "open", color);
  else drawPath(call, surface, [endAt(angles[0]), centre, endAt(angles[1])], "short", color);
}
