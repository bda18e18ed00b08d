import { areaOf, type Box, contains, intersection, overlaps, without } from "../../../protocol/frame/box.js";
import { MAX_SIDE } from "../../../protocol/raster/command.js";

/** More boxes than this are found through a grid, so that a thousand dirty rects cost each command no more than ten. */
const FEW = 24;
const CELL_SHIFT = 6;
/** A box that spans more cells is not looked up in them, and is met by every search. */
const MAX_CELLS = 16;
const NONE: readonly Box[] = [];

interface Grid {
  readonly cells: Map<number, Box[]>;
  readonly large: Box[];
}

/** The part of a store that is needed: boxes, which may overlap. */
export class Region {
  /** All of any store. It is shared, and stays as it is because nothing can be added to it. */
  static readonly everything = new Region([{ x: 0, y: 0, width: MAX_SIDE, height: MAX_SIDE }]);

  /** Box tests so far, by all regions. */
  static work = 0;

  readonly #boxes: Box[];
  #grid: Grid | null = null;

  constructor(boxes: Box[]) {
    this.#boxes = boxes;
  }

  /** Whether one of the boxes holds all of `box`. */
  holds(box: Box): boolean {
    const grid = this.#gridIfMany();
    if (!grid) return anyContains(this.#boxes, box);
    const cell = grid.cells.get(cellAt(box.x >> CELL_SHIFT, box.y >> CELL_SHIFT));
    return anyContains(grid.large, box) || anyContains(cell ?? NONE, box);
  }

  /** The parts of `box` that are needed, none overlapping: blending a pixel twice would change it. */
  partsOf(box: Box): Box[] {
    const parts: Box[] = [];
    for (const needed of this.#near(box)) {
      if (!overlaps(needed, box)) continue;
      let pieces = [intersection(needed, box)];
      Region.work += parts.length;
      for (const part of parts) if (overlaps(part, needed)) pieces = without(pieces, part);
      parts.push(...pieces);
    }
    return areaOf(parts) === box.width * box.height ? [box] : parts;
  }

  add({ x, y, width, height }: Box): void {
    const box = { x, y, width, height };
    if (this.holds(box)) return;
    this.#boxes.push(box);
    this.#enter(box);
  }

  without(hole: Box): Region {
    Region.work += this.#boxes.length;
    return new Region(without(this.#boxes, hole));
  }

  /** Without the boxes that lie within `cover`. Among many it is not worth looking. */
  withoutBoxesIn(cover: Box): Region {
    if (this.#boxes.length > FEW) return this;
    for (const box of this.#boxes) {
      if (contains(cover, box)) return new Region(this.#boxes.filter((other) => !contains(cover, other)));
    }
    return this;
  }

  #near(box: Box): readonly Box[] {
    const grid = this.#gridIfMany();
    const cells = grid && cellsOf(box);
    const near = cells
      ? [...new Set(cells.flatMap((cell) => grid.cells.get(cell) ?? NONE)), ...grid.large]
      : this.#boxes;
    Region.work += near.length;
    return near;
  }

  #gridIfMany(): Grid | null {
    if (this.#grid || this.#boxes.length <= FEW) return this.#grid;
    this.#grid = { cells: new Map(), large: [] };
    for (const box of this.#boxes) this.#enter(box);
    return this.#grid;
  }

  #enter(box: Box): void {
    if (!this.#grid) return;
    const cells = cellsOf(box);
    if (!cells) this.#grid.large.push(box);
    for (const cell of cells ?? []) {
      if (!this.#grid.cells.get(cell)?.push(box)) this.#grid.cells.set(cell, [box]);
    }
  }
}

const cellAt = (column: number, row: number): number => row * MAX_SIDE + column;

/** Null if they are too many. */
function cellsOf({ x, y, width, height }: Box): number[] | null {
  const cells: number[] = [];
  for (let row = y >> CELL_SHIFT; row <= (y + height - 1) >> CELL_SHIFT; row++) {
    for (let column = x >> CELL_SHIFT; column <= (x + width - 1) >> CELL_SHIFT; column++) {
      if (cells.push(cellAt(column, row)) > MAX_CELLS) return null;
    }
  }
  return cells;
}

function anyContains(boxes: readonly Box[], box: Box): boolean {
  for (let index = 0; index < boxes.length; index++) if (contains(boxes[index], box)) return true;
  Region.work += boxes.length;
  return false;
}
