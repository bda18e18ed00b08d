import { readInteger } from "../arguments.js";
import { placeRect, type RectAttributes } from "../rect/attributes.js";
import { type Point, readCoordinate, readPair, readPoint, wrongKind } from "../rect/coordinates.js";
import { Rect } from "../rect/rect.js";
import { sizeProblem } from "../surface/store.js";
import type { Surface } from "../surface/surface.js";
import { BitGrid, countBits } from "./bit-grid.js";
import { convolve } from "./convolve.js";
import { angleOf, momentsOf } from "./moments.js";
import { boundsOf, gridOf, outlineOf, type Region, regionsOf, takeRegion } from "./regions.js";
import { type MaskPainting, paintGrid } from "./to-surface.js";

/** `overlap` searches upright bands this many columns wide, as 64-bit pygame does, and so finds the same point. */
const BAND = 64;

/** The Mask for a grid that the library has made. */
export function maskOf(grid: BitGrid): Mask {
  return new Mask(grid as never);
}

/** The grid of a Mask, for the library's own modules. */
export let bitsOf: (mask: Mask) => BitGrid;

function readSize(call: string, size: unknown): [number, number] {
  const [width, height] = readPoint(call, size);
  const problem = sizeProblem(width, height);
  if (problem) throw new RangeError(`${call}: ${problem}`);
  return [width, height];
}

/** One bit for each pixel, for exact collisions. An `offset` is the other mask's corner, measured from this one's. */
export class Mask {
  readonly #grid: BitGrid;

  static {
    bitsOf = (mask) => Mask.#gridOf("Mask", mask);
  }

  /** A mask with no bit set or, with `fill`, all of them. */
  constructor(size: Point, fill: boolean | { fill?: boolean } = false) {
    this.#grid = size instanceof BitGrid ? size : new BitGrid(...readSize("Mask", size));
    if (typeof fill === "object" ? fill?.fill : fill) this.fill();
  }

  /** `[width, height]`. */
  get_size(): [width: number, height: number] {
    return [this.#grid.width, this.#grid.height];
  }

  /** A Rect of the mask's size at 0, 0, or wherever the given attributes put it. */
  get_rect(attributes?: RectAttributes): Rect {
    return placeRect("Mask.get_rect", new Rect([0, 0], this.get_size()), attributes);
  }

  /** The bit at a point. Throws a RangeError outside the mask. */
  get_at(position: Point): 0 | 1 {
    return this.#grid.get(...this.#readInside("Mask.get_at", position)) ? 1 : 0;
  }

  /** Sets the bit at a point, or clears it for a `value` of 0. Throws a RangeError outside the mask. */
  set_at(position: Point, value: boolean | number = 1): void {
    this.#grid.set(...this.#readInside("Mask.set_at", position), Boolean(value));
  }

  /** The number of set bits. */
  count(): number {
    return this.#grid.count();
  }

  /** A point of this mask where both have a bit set, or null. */
  overlap(other: Mask, offset: Point): [x: number, y: number] | null {
    const own = this.#grid;
    const theirs = Mask.#gridOf("Mask.overlap", other);
    const dx = readCoordinate("Mask.overlap", readPair("Mask.overlap", offset)[0]);
    const dy = readCoordinate("Mask.overlap", offset[1]);
    const right = Math.min(own.width, dx + theirs.width);
    const bottom = Math.min(own.height, dy + theirs.height);
    for (let start = Math.max(dx, 0), end = 0; start < right; start = end) {
      end = Math.min(right, start + BAND - Math.max(start % BAND, (start - dx) % BAND));
      let found: [number, number] | null = null;
      for (let x = start & ~31; x < end; x += 32) {
        const inBand = end - x < 32 ? ~(-1 << (end - x)) : -1;
        found = own.firstShared(theirs, dx, dy, x, inBand, found ? found[1] : bottom) ?? found;
      }
      if (found) return found;
    }
    return null;
  }

  /** The number of places where both masks have a bit set. */
  overlap_area(other: Mask, offset: Point): number {
    let area = 0;
    this.#meet("Mask.overlap_area", other, offset, (index, bits) => {
      area += countBits(this.#grid.words[index] & bits);
    });
    return area;
  }

  /** A mask of this one's size, with the bits that both have set. */
  overlap_mask(other: Mask, offset: Point): Mask {
    const both = new BitGrid(...this.get_size());
    this.#meet("Mask.overlap_mask", other, offset, (index, bits) => {
      both.words[index] = this.#grid.words[index] & bits;
    });
    return maskOf(both);
  }

  /** Sets the bits that are set in another mask. */
  draw(other: Mask, offset: Point): void {
    const theirs = Mask.#gridOf("Mask.draw", other);
    this.#grid.draw(other === this ? theirs.copy() : theirs, ...readPoint("Mask.draw", offset));
  }

  /** Clears the bits that are set in another mask. */
  erase(other: Mask, offset: Point): void {
    this.#meet("Mask.erase", other, offset, (index, bits) => {
      this.#grid.words[index] &= ~bits;
    });
  }

  /** Sets every bit. */
  fill(): void {
    this.clear();
    this.invert();
  }

  /** Clears every bit. */
  clear(): void {
    this.#grid.words.fill(0);
  }

  /** Flips every bit. */
  invert(): void {
    this.#grid.invert();
  }

  /** A new mask with the same bits. */
  copy(): Mask {
    return maskOf(this.#grid.copy());
  }

  /** A copy of another size. */
  scale(size: Point): Mask {
    const own = this.#grid;
    const scaled = new BitGrid(...readSize("Mask.scale", size));
    const sourceOf = (index: number, from: number, to: number) => Math.floor((index * from) / to);
    for (let y = 0; y < scaled.height; y++) {
      const row = sourceOf(y, own.height, scaled.height);
      for (let x = 0; x < scaled.width; x++) scaled.set(x, y, own.get(sourceOf(x, own.width, scaled.width), row));
    }
    return maskOf(scaled);
  }

  /** The mean position of the set bits, rounded down; `[0, 0]` if there are none. */
  centroid(): [x: number, y: number] {
    const { count, x, y } = momentsOf(this.#grid);
    return [Math.floor(x / count) || 0, Math.floor(y / count) || 0];
  }

  /** Roughly the direction in which the set bits stretch, in degrees anticlockwise from -90 to 90. */
  angle(): number {
    return angleOf(momentsOf(this.#grid));
  }

  /**
   * Where `other` overlaps this mask: a bit for each place of its bottom right corner. The bits are set in a new mask,
   * or in `output`, moved by `offset`.
   */
  convolve(other: Mask, output?: Mask | null, offset: Point = [0, 0]): Mask {
    const call = "Mask.convolve";
    const theirs = Mask.#gridOf(call, other);
    const [x, y] = readPoint(call, offset);
    const own = this.#grid;
    const result =
      output ?? new Mask([own.width + theirs.width, own.height + theirs.height].map((n) => Math.max(n - 1, 0)));
    const grid = Mask.#gridOf(call, result);
    convolve(grid, grid === own ? own.copy() : own, grid === theirs ? theirs.copy() : theirs, x, y);
    return result;
  }

  /** Points along the border of the first region of set bits, ending where they began. `every` thins them out. */
  outline(every = 1): [x: number, y: number][] {
    const step = readInteger("Mask.outline", "every", every, 1, Infinity);
    return outlineOf(this.#grid).filter((_, index) => index % step === 0);
  }

  /** The bounding box of each region of touching bits. */
  get_bounding_rects(): Rect[] {
    return regionsOf(this.#grid).map(boundsOf);
  }

  /** A mask of this one's size with only one region of touching bits: that at a point, or else the largest. */
  connected_component(position?: Point): Mask {
    if (position === undefined) {
      return this.#only(regionsOf(this.#grid).reduce((a, b) => (b.length > a.length ? b : a), []));
    }
    return this.#only(takeRegion(this.#grid.copy(), ...this.#readInside("Mask.connected_component", position)));
  }

  /** A mask of this one's size for each region of touching bits that has at least `minimum` of them. */
  connected_components(minimum = 0): Mask[] {
    const fewest = readCoordinate("Mask.connected_components", minimum);
    return regionsOf(this.#grid)
      .filter((region) => region.length >= 2 * fewest)
      .map((region) => this.#only(region));
  }

  /**
   * A picture of the mask, on a new clear surface or at `dest` on a `surface`. Bits take their pixels from `setsurface`
   * and `unsetsurface`, or else `setcolor` (white) and `unsetcolor` (black); a null colour paints nothing.
   */
  to_surface(painting: MaskPainting = {}): Surface {
    return paintGrid(this.#grid, painting);
  }

  #only(region: Region): Mask {
    return maskOf(gridOf(region, ...this.get_size()));
  }

  #meet(call: string, other: Mask, offset: Point, visit: (index: number, bits: number) => void): void {
    const theirs = Mask.#gridOf(call, other);
    this.#grid.meet(other === this ? theirs.copy() : theirs, ...readPoint(call, offset), visit);
  }

  #readInside(call: string, position: Point): [number, number] {
    const [x, y] = readPoint(call, position);
    if (this.#grid.holds(x, y)) return [x, y];
    throw new RangeError(`${call}: ${x}, ${y} is outside the ${this.get_size().join("x")} mask`);
  }

  static #gridOf(call: string, mask: unknown): BitGrid {
    if (mask instanceof Mask) return mask.#grid;
    throw wrongKind(call, "a Mask", mask);
  }
}
