import { type Point, wrongKind } from "../rect/coordinates.js";
import { Rect } from "../rect/rect.js";
import type { RectStyle } from "../rect/rect-style.js";
import { cropped, readWhole, readWideBox } from "../rect/wide.js";
import { ARGB } from "../surface/format.js";
import { SurfaceState } from "../surface/state.js";
import { core } from "../surface/store.js";
import { type Paint, type Surface, stateOf, surfaceOf } from "../surface/surface.js";
import { convertInto } from "../transform/run.js";
import type { BitGrid } from "./bit-grid.js";

const CALL = "Mask.to_surface";
const NAMES = ["surface", "setsurface", "unsetsurface", "setcolor", "unsetcolor", "dest", "area"];

/** Python's keyword arguments of `Mask.to_surface`. */
export interface MaskPainting {
  surface?: Surface | null;
  setsurface?: Surface | null;
  unsetsurface?: Surface | null;
  setcolor?: Paint | null;
  unsetcolor?: Paint | null;
  dest?: Point | RectStyle;
  /** The part of the mask to paint. */
  area?: RectStyle | null;
}

/** What the bits of one kind are painted with. The picture has the target's format, and its corner on the mask's. */
interface Brush {
  readonly picture: SurfaceState | null;
  readonly value: number | null;
}

function readBrush(target: SurfaceState, surface: Surface | null | undefined, color: Paint | null): Brush {
  const value = color === null ? null : target.readMapped(CALL, color);
  if (!surface) return { picture: null, value };
  const source = stateOf(CALL, surface);
  if (source.format === target.format && source.store !== target.store) return { picture: source, value };
  return { picture: convertInto(target.createAlike(CALL, source.width, source.height, true), source), value };
}

function readCorner(dest: unknown): { x: number; y: number } {
  const pair = dest as ArrayLike<unknown> | null;
  if (dest instanceof Rect || typeof pair?.[0] !== "number" || pair[2] !== undefined) return readWideBox(CALL, dest);
  return { x: readWhole(CALL, pair[0]), y: readWhole(CALL, pair[1]) };
}

/** Paints the set bits of a grid that fall in a box of the target, with the grid's corner at `x`, `y`. */
function paintRuns(target: SurfaceState, grid: BitGrid, box: Rect, x: number, y: number, brush: Brush): void {
  const { picture, value } = brush;
  if (!picture && value === null) return;
  const { store, offset } = target;
  const { bytes } = target.format;
  const [left, top, right, bottom] = [box.x - x, box.y - y, box.right - x, box.bottom - y];
  picture?.store.use();
  store.write(target.x + box.x, target.y + box.y, box.w, box.h, (rows) => {
    const words = new Int32Array(rows.buffer, rows.byteOffset, rows.length >> 2);
    const pictureRows = picture?.store.peek() ?? rows;
    grid.forEachRun((row, start, end) => {
      if (row < top || row >= bottom) return;
      const first = Math.max(start, left);
      const last = Math.min(end, right);
      const pictured = picture && row < picture.height ? Math.max(Math.min(last, picture.width), first) : first;
      const to = offset + (y + row) * store.pitch + x * bytes;
      if (picture && pictured > first) {
        const from = picture.offset + row * picture.store.pitch;
        rows.set(pictureRows.subarray(from + first * bytes, from + pictured * bytes), to + first * bytes);
      }
      if (value === null || pictured >= last) return;
      if (bytes === 4) words.fill(value, to / 4 + pictured, to / 4 + last);
      else for (let at = pictured * bytes; at < last * bytes; at++) rows[to + at] = value >> (8 * (at % bytes));
    });
  });
}

/** A new surface of two colours. It keeps the bits as its recipe, so that dropping it costs nothing. */
function twoColored(grid: BitGrid, setcolor: Paint | null, unsetcolor: Paint | null): Surface {
  const bits = grid.copy();
  const picture = SurfaceState.create(CALL, bits.width, bits.height, ARGB, true);
  const [set, unset] = [setcolor, unsetcolor].map((color) => picture.readMapped(CALL, color ?? 0));
  picture.store.paint(({ address }) => {
    const { words } = core();
    const first = address >> 2;
    let done = first;
    bits.forEachRun((y, start, end) => {
      const row = first + y * bits.width;
      words.fill(unset, done, row + start).fill(set, row + start, row + end);
      done = row + end;
    });
    words.fill(unset, done, first + bits.width * bits.height);
  });
  return surfaceOf(picture);
}

export function paintGrid(grid: BitGrid, painting: MaskPainting): Surface {
  if (painting?.constructor !== Object) throw wrongKind(CALL, "{ setcolor, unsetcolor }", painting);
  const unknown = Object.keys(painting).find((name) => !NAMES.includes(name));
  if (unknown) throw new TypeError(`${CALL}: there is no option "${unknown}"; there are ${NAMES.join(", ")}`);
  const { setsurface, unsetsurface, setcolor = "white", unsetcolor = "black", dest = [0, 0] } = painting;
  if (!(painting.surface || setsurface || unsetsurface || painting.dest || painting.area))
    return twoColored(grid, setcolor, unsetcolor);
  const area = cropped(readWideBox(CALL, painting.area ?? [0, 0, grid.width, grid.height]), grid.width, grid.height);
  const corner = readCorner(dest);
  const surface = painting.surface ?? surfaceOf(SurfaceState.create(CALL, area.w, area.h, ARGB));
  const target = stateOf(CALL, surface);
  target.checkDrawable(CALL);
  const set = readBrush(target, setsurface, setcolor);
  const unset = readBrush(target, unsetsurface, unsetcolor);

  const box = cropped({ x: corner.x, y: corner.y, w: area.w, h: area.h }, target.width, target.height);
  if (box.w === 0 || box.h === 0) return surface;
  const inverse = grid.copy();
  inverse.invert();
  paintRuns(target, grid, box, corner.x - area.x, corner.y - area.y, set);
  paintRuns(target, inverse, box, corner.x - area.x, corner.y - area.y, unset);
  return surface;
}
