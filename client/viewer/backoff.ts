/** Short enough that a blip goes unnoticed. */
const FIRST_DELAY_MS = 250;
/** The longest a viewer stays away from a server that is back, against the load of many that keep trying. */
const LONGEST_DELAY_MS = 8000;

/** Waits twice as long before each further attempt. Jitter spreads out viewers that were dropped together. */
export class Backoff {
  #failures = 0;
  #timer = 0;
  #attempt: (() => void) | undefined;

  schedule(attempt: () => void): void {
    this.cancel();
    const delay = Math.min(LONGEST_DELAY_MS, FIRST_DELAY_MS * 2 ** this.#failures++);
    this.#attempt = attempt;
    this.#timer = setTimeout(() => this.hurry(), delay * (0.5 + Math.random() / 2));
  }

  /** Makes the waiting attempt now, if there is one. */
  hurry(): void {
    const attempt = this.#attempt;
    this.cancel();
    attempt?.();
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#attempt = undefined;
  }

  /** Goes back to the shortest wait. */
  reset(): void {
    this.#failures = 0;
  }
}
