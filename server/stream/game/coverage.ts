import { type Box, BoxStack, union } from "../../../protocol/frame/box.js";

/** More holes than this are sent as the one box around them all. */
const MAX_HOLES = 64;

/** The bits of a word, counted from `first`, that lie within columns `from` to `to`. */
function spanIn(first: number, from: number, to: number): number {
  return (from > first ? -1 << (from - first) : -1) & (to < first + 32 ? ~(-1 << (to - first)) : -1);
}

/** Which pixels of a bitmap the viewers hold rightly: one bit each, so that any scatter of boxes costs the same. */
export class Coverage {
  readonly #bits: Int32Array;
  readonly #wordsPerRow: number;
  readonly #whole: Box;
  /** Whether every pixel is held, as is soon true of most sprites; null until that is next asked. */
  #full: boolean | null = false;

  constructor(width: number, height: number) {
    this.#whole = { x: 0, y: 0, width, height };
    this.#wordsPerRow = Math.ceil(width / 32);
    this.#bits = new Int32Array(this.#wordsPerRow * height);
  }

  add(box: Box): void {
    this.#full ||= null;
    this.#set(box, -1);
  }

  remove(box: Box): void {
    this.#full = false;
    this.#set(box, 0);
  }

  holds(box: Box): boolean {
    this.#full ??= this.#scan(this.#whole);
    return this.#full || this.#scan(box);
  }

  #scan({ x, y, width, height }: Box): boolean {
    const bits = this.#bits;
    const step = this.#wordsPerRow;
    for (let first = x & ~31; first < x + width; first += 32) {
      const span = spanIn(first, x, x + width);
      for (let at = y * step + (first >> 5), end = at + height * step; at < end; at += step) {
        if ((bits[at] & span) !== span) return false;
      }
    }
    return true;
  }

  /** Boxes within `box` that cover all that is not held. */
  holes({ x, y, width, height }: Box): Box[] {
    const stack = new BoxStack();
    for (let row = y; row < y + height; row++) {
      for (let start = this.#next(row, x, x + width, -1); start < x + width; ) {
        const end = this.#next(row, start, x + width, 0);
        stack.addRun(start, row, end - start);
        start = this.#next(row, end, x + width, -1);
      }
    }
    return stack.boxes.length > MAX_HOLES ? [stack.boxes.reduce(union)] : stack.boxes;
  }

  /** The first column from `from` on whose bit is not that of `skipped`, or `to`. */
  #next(row: number, from: number, to: number, skipped: number): number {
    for (let first = from & ~31; first < to; first += 32) {
      const found = (this.#bits[row * this.#wordsPerRow + (first >> 5)] ^ skipped) & spanIn(first, from, to);
      if (found !== 0) return first + 31 - Math.clz32(found & -found);
    }
    return to;
  }

  #set({ x, y, width, height }: Box, value: number): void {
    const bits = this.#bits;
    const step = this.#wordsPerRow;
    for (let first = x & ~31; first < x + width; first += 32) {
      const span = spanIn(first, x, x + width);
      for (let at = y * step + (first >> 5), end = at + height * step; at < end; at += step) {
        bits[at] = (bits[at] & ~span) | (value & span);
      }
    }
  }
}
