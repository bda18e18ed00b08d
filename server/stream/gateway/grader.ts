import { JPEG_QUALITIES } from "../picture-link.js";

const PERIOD_MS = 400;
/** Shares of a period spent waiting for the window: above the first, quality gives way to frame rate. */
const TOO_SLOW = 0.5;
const ROOM_TO_SPARE = 0.1;
/** Quality comes back more slowly than it goes, and more slowly still after each rise that did not last. */
const FEWEST_EASY_PERIODS = 4;
const MOST_EASY_PERIODS = 32;
const LASTING_RISE_MS = 4000;

/** Picks one viewer's grade from how much of the time its link holds the lossy pictures back. */
export class Grader {
  #grade = 0;
  #periodAt = Number.NEGATIVE_INFINITY;
  #heldMs = 0;
  #heldSince: number | null = null;
  #easyPeriods = 0;
  #easyPeriodsToRise = FEWEST_EASY_PERIODS;
  #roseAt = Number.NEGATIVE_INFINITY;

  get grade(): number {
    return this.#grade;
  }

  /** Goes back to the best grade, and forgets the time that has been spent waiting. */
  reset(now: number): void {
    this.#grade = 0;
    this.#beginPeriod(now);
  }

  /** Notes whether the viewer's window is open at this moment. */
  observe(open: boolean, now: number): void {
    if (this.#heldSince !== null) this.#heldMs += now - this.#heldSince;
    this.#heldSince = open ? null : now;
  }

  /** Notes that a lossy picture was sent. */
  sent(now: number): void {
    const elapsed = now - this.#periodAt;
    if (elapsed < PERIOD_MS) return;
    const held = this.#heldMs / elapsed;
    this.#beginPeriod(now);
    this.#easyPeriods = held < ROOM_TO_SPARE ? this.#easyPeriods + 1 : 0;
    if (held > TOO_SLOW) {
      this.#grade = Math.min(this.#grade + 1, JPEG_QUALITIES.length - 1);
      if (now - this.#roseAt < LASTING_RISE_MS)
        this.#easyPeriodsToRise = Math.min(2 * this.#easyPeriodsToRise, MOST_EASY_PERIODS);
      this.#roseAt = Number.NEGATIVE_INFINITY;
    } else if (this.#easyPeriods >= this.#easyPeriodsToRise && this.#grade > 0) {
      if (Number.isFinite(this.#roseAt)) this.#easyPeriodsToRise = FEWEST_EASY_PERIODS;
      this.#grade--;
      this.#easyPeriods = 0;
      this.#roseAt = now;
    }
  }

  #beginPeriod(now: number): void {
    this.#periodAt = now;
    this.#heldMs = 0;
    if (this.#heldSince !== null) this.#heldSince = now;
  }
}
