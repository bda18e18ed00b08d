/** Blocks start on a cache line. */
const ALIGNMENT = 64;

/** The bytes that a block of `size` takes up. */
const blockSize = (size: number): number => Math.ceil(Math.max(size, 1) / ALIGNMENT) * ALIGNMENT;

// `splice` makes an array each time, and these run for every surface.
function insert(list: number[], index: number, value: number): void {
  list.push(value);
  for (let at = list.length - 1; at > index; at--) list[at] = list[at - 1];
  list[index] = value;
}

function remove(list: number[], index: number): void {
  for (let at = index + 1; at < list.length; at++) list[at - 1] = list[at];
  list.pop();
}

/** Hands out address ranges, lowest first, so that memory which was never needed is never touched. */
export class Heap {
  /** The first address above every block. */
  top: number;
  // The gaps below the top, in order of address. No two touch.
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];

  constructor(base: number) {
    this.top = blockSize(base);
  }

  take(size: number): number {
    const needed = blockSize(size);
    const starts = this.#starts;
    const ends = this.#ends;
    for (let gap = 0; gap < starts.length; gap++) {
      const address = starts[gap];
      if (ends[gap] - address < needed) continue;
      starts[gap] += needed;
      if (starts[gap] === ends[gap]) this.#removeGap(gap);
      return address;
    }
    this.top += needed;
    return this.top - needed;
  }

  release(address: number, size: number): void {
    const starts = this.#starts;
    const ends = this.#ends;
    const end = address + blockSize(size);
    let gap = this.#firstGapAbove(address);
    if (gap > 0 && ends[gap - 1] === address) {
      ends[--gap] = end;
    } else {
      insert(starts, gap, address);
      insert(ends, gap, end);
    }
    if (end === this.top) {
      this.top = starts[gap];
      this.#removeGap(gap);
    } else if (gap + 1 < starts.length && starts[gap + 1] === end) {
      ends[gap] = ends[gap + 1];
      this.#removeGap(gap + 1);
    }
  }

  #firstGapAbove(address: number): number {
    let low = 0;
    for (let high = this.#starts.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.#starts[middle] < address) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #removeGap(gap: number): void {
    remove(this.#starts, gap);
    remove(this.#ends, gap);
  }
}
