// Finds the rectangles that overlap a given one without trying them all. They are sorted by left edge, so the only
// candidates are those that start between the probe's right edge and one greatest width before its left. One very
// wide rectangle makes that a scan, which is still a plain loop over a typed array.
import type { Rect } from "../rect/rect.js";

const LEFT = 0;
const TOP = 1;
const RIGHT = 2;
const BOTTOM = 3;
const INDEX = 4;
const FIELDS = 5;

function normalized(rect: Rect): Rect {
  if (rect.w >= 0 && rect.h >= 0) return rect;
  const copy = rect.copy();
  copy.normalize();
  return copy;
}

/** A snapshot of some rectangles that answers as `Rect.collidelistall` does. */
export class RectIndex {
  readonly #boxes: Float64Array;
  #widest = 0;

  constructor(rects: readonly Rect[]) {
    const solid = rects.map(normalized);
    const order = [...solid.keys()].filter((index) => solid[index].w > 0 && solid[index].h > 0);
    order.sort((a, b) => solid[a].x - solid[b].x);
    this.#boxes = new Float64Array(FIELDS * order.length);
    order.forEach((index, place) => {
      const { x, y, w, h } = solid[index];
      this.#boxes.set([x, y, x + w, y + h, index], FIELDS * place);
      this.#widest = Math.max(this.#widest, w);
    });
  }

  /** The indexes, in rising order, of the rectangles that overlap `rect`. */
  overlapping(rect: Rect): number[] {
    const { left, top, right, bottom } = normalized(rect);
    const boxes = this.#boxes;
    const hits: number[] = [];
    if (left === right || top === bottom) return hits;
    for (let at = this.#firstBeyond(left - this.#widest); at < boxes.length && boxes[at + LEFT] < right; at += FIELDS) {
      // No short circuit: one branch that is rarely taken beats three that cannot be predicted.
      const overlaps = +(boxes[at + TOP] < bottom) & +(boxes[at + BOTTOM] > top) & +(boxes[at + RIGHT] > left);
      if (overlaps) hits.push(boxes[at + INDEX]);
    }
    return hits.length > 1 ? hits.sort((a, b) => a - b) : hits;
  }

  #firstBeyond(x: number): number {
    let low = 0;
    let high = this.#boxes.length / FIELDS;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#boxes[FIELDS * middle + LEFT] > x) high = middle;
      else low = middle + 1;
    }
    return FIELDS * low;
  }
}
