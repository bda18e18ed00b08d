import { type Box, BoxStack } from "../../../protocol/frame/box.js";

const LOOKS_BEFORE_SURVEY = 16;

/** The bits of a word, counted from `first`, that lie within columns `from` to `to`. */
function spanIn(first: number, from: number, to: number): number {
  return (from > first ? -1 << (from - first) : -1) & (to < first + 32 ? ~(-1 << (to - first)) : -1);
}

/** Which pixels of a bitmap the viewers hold rightly: one bit each, so that any scatter of boxes costs the same. */
export class Coverage {
  readonly #width: number;
  readonly #height: number;
  /** Null while all pixels are alike, as they are for most sprites. */
  #bits: Int32Array | null = null;
  /** Without bits: whether all are held, or none. */
  #full = false;
  /** The rows outside these are held. They are narrowed once the bits have been looked at often without changing. */
  #holesTop = 0;
  #holesBottom = 0;
  #looks = 0;

  constructor(width: number, height: number) {
    this.#width = width;
    this.#height = height;
  }

  get #wordsPerRow(): number {
    return (this.#width + 31) >> 5;
  }

  add(box: Box): void {
    if (!this.#full) this.#set(box, true);
  }

  remove(box: Box): void {
    if (this.#bits || this.#full) this.#set(box, false);
  }

  holds(box: Box): boolean {
    if (this.#full) return true;
    if (!this.#bits) return false;
    if (++this.#looks === LOOKS_BEFORE_SURVEY) this.#findHoleRows(this.#bits);
    const top = Math.max(box.y, this.#holesTop);
    return this.#scan(this.#bits, box.x, top, box.width, Math.min(box.y + box.height, this.#holesBottom) - top);
  }

  /** A backdrop that is held but for what a status bar covers is asked about every frame. */
  #findHoleRows(bits: Int32Array): void {
    const isFull = (row: number) => this.#scan(bits, 0, row, this.#width, 1);
    while (this.#holesTop < this.#holesBottom && isFull(this.#holesTop)) this.#holesTop++;
    while (this.#holesTop < this.#holesBottom && isFull(this.#holesBottom - 1)) this.#holesBottom--;
  }

  #scan(bits: Int32Array, x: number, y: number, width: number, height: number): boolean {
    const step = this.#wordsPerRow;
    for (let first = x & ~31; first < x + width; first += 32) {
      const span = spanIn(first, x, x + width);
      for (let at = y * step + (first >> 5), end = at + height * step; at < end; at += step) {
        if ((bits[at] & span) !== span) return false;
      }
    }
    return true;
  }

  /** The boxes within `box` that are not held. */
  holes({ x, y, width, height }: Box): Box[] {
    if (!this.#bits) return this.#full ? [] : [{ x, y, width, height }];
    const stack = new BoxStack();
    for (let row = y; row < y + height; row++) {
      for (let start = this.#next(row, x, x + width, -1); start < x + width; ) {
        const end = this.#next(row, start, x + width, 0);
        stack.addRun(start, row, end - start);
        start = this.#next(row, end, x + width, -1);
      }
    }
    return stack.boxes;
  }

  /** The first column from `from` on whose bit is not that of `skipped`, or `to`. */
  #next(row: number, from: number, to: number, skipped: number): number {
    for (let first = from & ~31; first < to; first += 32) {
      const found =
        ((this.#bits as Int32Array)[row * this.#wordsPerRow + (first >> 5)] ^ skipped) & spanIn(first, from, to);
      if (found !== 0) return first + 31 - Math.clz32(found & -found);
    }
    return to;
  }

  #set({ x, y, width, height }: Box, held: boolean): void {
    if (width === this.#width && height === this.#height) {
      this.#bits = null;
      this.#full = held;
      return;
    }
    const step = this.#wordsPerRow;
    this.#bits ??= new Int32Array(step * this.#height).fill(this.#full ? -1 : 0);
    this.#full = false;
    this.#holesTop = this.#looks = 0;
    this.#holesBottom = this.#height;
    const bits = this.#bits;
    const value = held ? -1 : 0;
    for (let first = x & ~31; first < x + width; first += 32) {
      const span = spanIn(first, x, x + width);
      for (let at = y * step + (first >> 5), end = at + height * step; at < end; at += step) {
        bits[at] = (bits[at] & ~span) | (value & span);
      }
    }
  }
}
