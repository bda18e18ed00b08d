import { Fixed, Mirror, Op } from "../../../protocol/raster/codes.js";
import { readInteger } from "../arguments.js";
import { dialect } from "../dialect.js";
import { type Point, readNumber, readPair, readPoint } from "../rect/coordinates.js";
import type { RectStyle } from "../rect/rect-style.js";
import { cropped, readWideBox } from "../rect/wide.js";
import { runCopy, setBoxes } from "../surface/blit.js";
import { convert } from "../surface/convert.js";
import { ARGB } from "../surface/format.js";
import { scratch } from "../surface/scratch.js";
import { SurfaceState } from "../surface/state.js";
import { type Surface, stateOf, surfaceOf } from "../surface/surface.js";
import { deliver, isEmpty, isFilterable, resultFor, run, runFilter, scaled } from "./run.js";

/** `rotozoom` takes smaller angles, in degrees, for none, and smaller zooms for this. */
const NEGLIGIBLE = 0.001;
/** π / 180 to 16 digits. Its last bits decide which pixels `rotate` picks at 30° or 60°, and these match pygame. */
const RADIANS_PER_DEGREE = 0.01745329251994329;
/** From here on, single precision has lost an angle's degrees to its whole turns. */
const MANY_TURNS = 2 ** 20;
const LARGEST_SINGLE = 3e38;

function mirrored(call: string, source: SurfaceState, axes: number): Surface {
  return surfaceOf(run(Op.scale, source, resultFor(call, source, source.width, source.height), [axes]));
}

/** Single precision, so that sizes and pixels round as pygame's do. */
const readSingle = (call: string, value: unknown): number =>
  Math.fround(Math.min(Math.max(readNumber(call, value), -LARGEST_SINGLE), LARGEST_SINGLE));

const readAngle = (call: string, angle: number): number =>
  Math.fround(Math.abs(readNumber(call, angle)) < MANY_TURNS ? angle : angle % 360);

/** The size of a surface times a factor, or one for each axis. */
function sizeBy(call: string, surface: Surface, factor: number | Point): Point {
  const { width, height } = stateOf(call, surface);
  const factors = typeof factor === "number" ? [factor, factor] : readPair(call, factor);
  return [width, height].map((side, axis) => readSingle(call, side * readSingle(call, factors[axis])));
}

const turnOf = (radians: number): number[] => [Math.cos(radians), Math.sin(radians)];

/** The size of the upright box around a turned one. */
function turnedSize(width: number, height: number, cos: number, sin: number): [number, number] {
  return [Math.abs(cos * width) + Math.abs(sin * height), Math.abs(sin * width) + Math.abs(cos * height)];
}

/** A copy that is mirrored left to right, top to bottom, or both. */
export function flip(surface: Surface, flip_x: boolean | number, flip_y: boolean | number): Surface {
  const call = "transform.flip";
  return mirrored(call, stateOf(call, surface), (flip_x ? Mirror.x : 0) | (flip_y ? Mirror.y : 0));
}

/** A copy of another size, unfiltered. A `dest_surface` of that size, such as the display, is drawn on instead. */
export function scale(surface: Surface, size: Point, dest_surface?: Surface | null): Surface {
  const call = "transform.scale";
  const source = stateOf(call, surface);
  const sides = readPoint(call, size);
  if (!dest_surface && sides[0] > 0 && sides[1] > 0) return scaled(call, Op.scale, source, sides[0], sides[1], [0]);
  return deliver(call, source, sides, dest_surface, (result) => run(Op.scale, source, result, [0]));
}

/** A copy of twice the size, with the steps in flat-coloured art smoothed. It takes a `dest_surface` as `scale` does. */
export function scale2x(surface: Surface, dest_surface?: Surface | null): Surface {
  const call = "transform.scale2x";
  const source = stateOf(call, surface);
  const size = [2 * source.width, 2 * source.height] as const;
  if (!dest_surface) return scaled(call, Op.scale2x, source, ...size, []);
  return deliver(call, source, size, dest_surface, (result) => run(Op.scale2x, source, result, []));
}

/** Like `scale`, but filtered: it averages when shrinking, and interpolates when growing. */
export function smoothscale(surface: Surface, size: Point, dest_surface?: Surface | null): Surface {
  const call = "transform.smoothscale";
  const source = stateOf(call, surface);
  if (source.format.bytes < 3 && !dialect.transformsAnyDepth)
    throw new RangeError(`${call}: needs 24 or 32 bits, not ${source.format.bits}; convert the surface first`);
  const sides = readPoint(call, size);
  if (!dest_surface && sides[0] > 0 && sides[1] > 0 && isFilterable(source))
    return scaled(call, Op.smoothscale, source, sides[0], sides[1], []);
  return deliver(call, source, sides, dest_surface, (result) => runFilter(call, Op.smoothscale, source, result, []));
}

/** Like `scale`, to the size times a factor, or times one for each axis. */
export function scale_by(surface: Surface, factor: number | Point, dest_surface?: Surface | null): Surface {
  return scale(surface, sizeBy("transform.scale_by", surface, factor), dest_surface);
}

/** Like `smoothscale`, to the size times a factor, or times one for each axis. */
export function smoothscale_by(surface: Surface, factor: number | Point, dest_surface?: Surface | null): Surface {
  return smoothscale(surface, sizeBy("transform.smoothscale_by", surface, factor), dest_surface);
}

/** A copy in blocks about `pixel_size` across, each in the colour of its middle. It takes a `dest_surface` as `scale` does. */
export function pixelate(surface: Surface, pixel_size: number, dest_surface?: Surface | null): Surface {
  const call = "transform.pixelate";
  const source = stateOf(call, surface);
  const { width, height } = source;
  const block = readInteger(call, "the pixel size", pixel_size, 1, Infinity);
  const [columns, rows] = [width, height].map((side) => Math.max(Math.round(side / block), 1));
  return deliver(call, source, [width, height], dest_surface, (result) => {
    if (isEmpty(source)) return result;
    // Scaling picks the corner of each block, so the middles are moved there first.
    const [x, y] = [(width / columns) >> 1, (height / rows) >> 1];
    const moved = source.format.bytes === ARGB.bytes ? scratch(call, 0, width, height) : result;
    setBoxes(moved, 0, 0, width - x, height - y, source, x, y);
    runCopy(moved, source);
    return run(Op.scale, run(Op.scale, moved, resultFor(call, source, columns, rows), [0]), result, [0]);
  });
}

/** A copy without the columns and rows that a rectangle lies in. To keep the rectangle instead, use `subsurface`. */
export function chop(surface: Surface, rect: RectStyle): Surface {
  const call = "transform.chop";
  const source = stateOf(call, surface);
  const { x, y, w, h } = cropped(readWideBox(call, rect), source.width, source.height);
  const result = resultFor(call, source, source.width - w, source.height - h);
  for (const isBelow of [false, true]) {
    for (const isRight of [false, true]) {
      const [left, top] = [isRight ? x : 0, isBelow ? y : 0];
      const [width, height] = [isRight ? result.width - x : x, isBelow ? result.height - y : y];
      setBoxes(result, left, top, width, height, source, isRight ? x + w : 0, isBelow ? y + h : 0);
      if (width > 0 && height > 0) runCopy(result, source);
    }
  }
  return surfaceOf(result);
}

/**
 * A copy turned anticlockwise by degrees, unfiltered, and as large as it needs to be. The corners that this uncovers
 * get the colour key, or else the top left pixel without its alpha.
 */
export function rotate(surface: Surface, angle: number): Surface {
  const call = "transform.rotate";
  const source = stateOf(call, surface);
  const degrees = readAngle(call, angle);
  if (degrees % 180 === 0) return mirrored(call, source, degrees % 360 === 0 ? 0 : Mirror.x | Mirror.y);
  if (degrees % 90 === 0) {
    const clockwise = ((degrees % 360) + 360) % 360 === 270;
    return surfaceOf(
      run(Op.quarterTurn, source, resultFor(call, source, source.height, source.width), [Number(clockwise)]),
    );
  }
  const [cos, sin] = turnOf(degrees * RADIANS_PER_DEGREE);
  const [width, height] = turnedSize(source.width, source.height, cos, sin);
  const corner = isEmpty(source) ? 0 : source.store.get(source.x, source.y) & ~source.format.masks[3];
  const words = [cos * Fixed.direction, sin * Fixed.direction, source.key ?? corner];
  return surfaceOf(run(Op.rotate, source, resultFor(call, source, Math.trunc(width), Math.trunc(height)), words));
}

/** A 32-bit copy, turned anticlockwise by degrees and scaled by `zoom`, filtered. Narrower formats gain an alpha channel. */
export function rotozoom(surface: Surface, angle: number, zoom: number): Surface {
  const call = "transform.rotozoom";
  const given = stateOf(call, surface);
  const degrees = readAngle(call, angle);
  const factor = Math.max(readSingle(call, zoom), NEGLIGIBLE);
  const source = isFilterable(given) ? given : convert(call, given, ARGB);
  const create = (width: number, height: number) => SurfaceState.create(call, width, height, source.format, true);
  if (zoom === 0 || isEmpty(source)) return surfaceOf(create(0, 0));

  if (Math.abs(degrees) <= NEGLIGIBLE) {
    const [width, height] = [source.width, source.height].map((side) => Math.max(Math.trunc(side * factor), 1));
    return surfaceOf(run(Op.zoom, source, create(width, height), []));
  }
  const [cos, sin] = turnOf(degrees * (Math.PI / 180));
  const halves = turnedSize(source.width >> 1, source.height >> 1, cos * factor, sin * factor);
  const [width, height] = halves.map((half) => 2 * Math.max(Math.ceil(half), 1));
  const words = [(cos * Fixed.step) / factor, (sin * Fixed.step) / factor];
  return surfaceOf(run(Op.rotozoom, source, create(width, height), words));
}
