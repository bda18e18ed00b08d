import { type CoverDemand, type Demand, NO_DEMAND } from "../picture-link.js";

/** A demand as bits: whether it is watched, whether it is ready, then four for each kind of cover. */
const Bit = { watched: 0, ready: 1, jpegs: 2, videos: 6, keys: 10, count: 14 } as const;

export function bitsOf(watched: boolean, ready: boolean, { jpegs, videos, keys }: CoverDemand = NO_DEMAND): number {
  return (
    (Number(watched) << Bit.watched) |
    (Number(ready) << Bit.ready) |
    (jpegs << Bit.jpegs) |
    (videos << Bit.videos) |
    (keys << Bit.keys)
  );
}

/** Adds up what many viewers can take. It counts as they change, because acknowledgements are many. */
export class Demands {
  readonly #own = new Map<object, number>();
  readonly #counts = new Int32Array(Bit.count);
  #sum = 0;
  #told = 0;

  set(who: object, bits: number): void {
    const changed = bits ^ (this.#own.get(who) ?? 0);
    if (changed === 0) return;
    if (bits === 0) this.#own.delete(who);
    else this.#own.set(who, bits);
    for (let bit = 0; bit < Bit.count; bit++) {
      if ((changed & (1 << bit)) === 0) continue;
      this.#counts[bit] += bits & (1 << bit) ? 1 : -1;
      this.#sum = this.#counts[bit] > 0 ? this.#sum | (1 << bit) : this.#sum & ~(1 << bit);
    }
  }

  /** The sum, if it is not what was last given out. */
  news(): Demand | null {
    const sum = this.#sum;
    if (sum === this.#told) return null;
    this.#told = sum;
    const field = (bit: number, width: number): number => (sum >> bit) & ((1 << width) - 1);
    const [watched, ready] = [field(Bit.watched, 1) === 1, field(Bit.ready, 1) === 1];
    return {
      kind: "demand",
      watched,
      ready,
      jpegs: field(Bit.jpegs, 4),
      videos: field(Bit.videos, 4),
      keys: field(Bit.keys, 4),
    };
  }

  /** For an encoder that has been told nothing yet. */
  forgetTold(): void {
    this.#told = 0;
  }
}
