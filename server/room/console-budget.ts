/** A line costs at least this many bytes, because the operator's log wraps each in a record. */
const LINE_COST = 100;
/** What a game may print at once, and for long. Past that, its output is dropped. */
const BURST_BYTES = 128 * 1024;
const BYTES_PER_SECOND = 16 * 1024;

/** A token bucket for a game's console output. */
export class ConsoleBudget {
  readonly #scale: number;
  #left = BURST_BYTES;
  #filledAt = performance.now();
  #dropping = false;

  /** A `scale` of 2 allows twice as much. */
  constructor(scale = 1) {
    this.#scale = scale;
  }

  /** What to print for `text`: itself, a notice when dropping begins, or null. */
  admit(text: string): string | null {
    const now = performance.now();
    this.#left = Math.min(BURST_BYTES, this.#left + ((now - this.#filledAt) / 1000) * BYTES_PER_SECOND);
    this.#filledAt = now;
    // Once dropping, wait for a second's worth, or the log would alternate between lines and notices.
    if (this.#left > (this.#dropping ? BYTES_PER_SECOND : 0)) {
      const admitted = text.length > BURST_BYTES / 2 ? `${text.slice(0, BURST_BYTES / 2)} [cut short]\n` : text;
      this.#dropping = false;
      this.#left -= (admitted.length + LINE_COST) / this.#scale;
      return admitted;
    }
    if (this.#dropping) return null;
    this.#dropping = true;
    return "[the game prints too much: some of its output is dropped]\n";
  }
}
