/** Rows of bits, 32 to a word with the leftmost in the lowest bit. Bits beyond the width are always zero. */
export class BitGrid {
  readonly width: number;
  readonly height: number;
  readonly wordsPerRow: number;
  readonly words: Int32Array;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.wordsPerRow = (width + 31) >> 5;
    this.words = new Int32Array(this.wordsPerRow * height);
  }

  holds(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.width && y < this.height;
  }

  /** Bits outside the grid read as clear. */
  get(x: number, y: number): boolean {
    return this.holds(x, y) && ((this.words[y * this.wordsPerRow + (x >> 5)] >>> x) & 1) === 1;
  }

  set(x: number, y: number, value: boolean): void {
    const index = y * this.wordsPerRow + (x >> 5);
    this.words[index] = value ? this.words[index] | (1 << x) : this.words[index] & ~(1 << x);
  }

  /** The 32 bits of a row from column `x` on, which may begin or end outside it. */
  run(x: number, y: number): number {
    const column = x >> 5;
    const index = y * this.wordsPerRow + column;
    const low = column >= 0 && column < this.wordsPerRow ? this.words[index] : 0;
    if ((x & 31) === 0) return low;
    const high = column >= -1 && column + 1 < this.wordsPerRow ? this.words[index + 1] : 0;
    return (low >>> x) | (high << -x);
  }

  /** Calls `visit` for each word that `other` reaches with its corner at `x`, `y`, with the bits of `other` there. */
  meet(other: BitGrid, x: number, y: number, visit: (index: number, bits: number) => void): void {
    const endColumn = (Math.min(x + other.width, this.width) + 31) >> 5;
    for (let row = Math.max(y, 0); row < Math.min(y + other.height, this.height); row++) {
      for (let column = Math.max(x, 0) >> 5; column < endColumn; column++) {
        visit(row * this.wordsPerRow + column, other.run(32 * column - x, row - y) & this.#inside(column));
      }
    }
  }

  /** The first bit above row `bottom`, among `columns` of the words at `x`, that `other` has too when at `dx`, `dy`. */
  firstShared(
    other: BitGrid,
    dx: number,
    dy: number,
    x: number,
    columns: number,
    bottom: number,
  ): [number, number] | null {
    // `run`, with all that is the same for each row taken out of the loop.
    const shift = (x - dx) & 31;
    const column = (x - dx) >> 5;
    const lowMask = column >= 0 ? columns & (-1 >>> shift) : 0;
    const highMask = shift !== 0 && column + 1 < other.wordsPerRow ? columns & (-1 << -shift) : 0;
    const top = Math.max(dy, 0);
    let at = top * this.wordsPerRow + (x >> 5);
    let otherAt = (top - dy) * other.wordsPerRow + column;
    for (let y = top; y < bottom; y++, at += this.wordsPerRow, otherAt += other.wordsPerRow) {
      const bits = this.words[at];
      const low = bits & lowMask ? bits & lowMask & (other.words[otherAt] >>> shift) : 0;
      const both = bits & highMask ? low | (bits & highMask & (other.words[otherAt + 1] << -shift)) : low;
      if (both !== 0) return [x + lowestBit(both), y];
    }
    return null;
  }

  invert(): void {
    const { words, wordsPerRow } = this;
    for (let index = 0; index < words.length; index++) words[index] ^= this.#inside(index % wordsPerRow);
  }

  count(): number {
    return this.words.reduce((sum, word) => sum + countBits(word), 0);
  }

  copy(): BitGrid {
    const copy = new BitGrid(this.width, this.height);
    copy.words.set(this.words);
    return copy;
  }

  /** Calls `visit` for each set bit, row by row. Bits that it clears on the way are skipped. */
  forEach(visit: (x: number, y: number) => void): void {
    const { words, wordsPerRow } = this;
    for (let y = 0, index = 0; y < this.height; y++) {
      for (let column = 0; column < wordsPerRow; column++, index++) {
        for (let bits = words[index]; bits !== 0; bits &= (bits - 1) & words[index])
          visit(32 * column + lowestBit(bits), y);
      }
    }
  }

  /** Calls `visit` for each run of set bits, row by row, with its first column and the one after its last. */
  forEachRun(visit: (y: number, start: number, end: number) => void): void {
    const { words, wordsPerRow } = this;
    for (let y = 0, index = 0; y < this.height; y++) {
      let start = -1;
      for (let column = 0; column < wordsPerRow; column++, index++) {
        const bits = words[index];
        for (let edges = bits ^ ((bits << 1) | (start < 0 ? 0 : 1)); edges !== 0; edges &= edges - 1) {
          const x = 32 * column + lowestBit(edges);
          if (start >= 0) visit(y, start, x);
          start = start < 0 ? x : -1;
        }
      }
      if (start >= 0) visit(y, start, this.width);
    }
  }

  /** Sets the bits that `other` has, with its corner at `x`, `y`. */
  draw(other: BitGrid, x: number, y: number): void {
    // The shifts below would wrap a place beyond 32 bits around.
    if (x >= this.width || x + other.width <= 0) return;
    const { words, wordsPerRow } = this;
    const first = Math.max(x, 0) >> 5;
    const end = (Math.min(x + other.width, this.width) + 31) >> 5;
    const top = Math.max(y, 0);
    const bottom = Math.min(y + other.height, this.height);
    const shift = -x & 31;
    // `run`, a column of words at a time, with all that is the same for each row taken out of the loop.
    for (let column = first; column < end; column++) {
      const from = (32 * column - x) >> 5;
      const lowMask = from >= 0 ? this.#inside(column) : 0;
      const highMask = shift !== 0 && from + 1 < other.wordsPerRow ? this.#inside(column) : 0;
      let otherAt = (top - y) * other.wordsPerRow + from;
      for (let at = top * wordsPerRow + column; at < bottom * wordsPerRow; at += wordsPerRow) {
        const low = lowMask && (other.words[otherAt] >>> shift) & lowMask;
        words[at] |= highMask ? low | ((other.words[otherAt + 1] << -shift) & highMask) : low;
        otherAt += other.wordsPerRow;
      }
    }
  }

  /** The bits of a column of words that lie within the width. */
  #inside(column: number): number {
    return column === this.wordsPerRow - 1 ? (-1 >>> -this.width) | 0 : -1;
  }
}

export function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x5555_5555);
  const nibbles = (pairs & 0x3333_3333) + ((pairs >>> 2) & 0x3333_3333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f_0f0f, 0x0101_0101) >>> 24;
}

/** The place of the lowest set bit. */
export const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);
