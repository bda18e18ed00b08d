import { JPEG_QUALITIES } from "../picture-link.js";

const PERIOD_MS = 400;
/** Shares of a period spent waiting for the window: above the first, quality gives way to frame rate. */
const TOO_SLOW = 0.5;
const ROOM_TO_SPARE = 0.1;
/** Quality comes back more slowly than it goes, so that it does not flutter. */
const EASY_PERIODS_TO_RISE = 4;

/** Picks one viewer's JPEG grade from how much of the time its link holds the pictures back. */
export class Grader {
  #grade = 0;
  #periodAt = Number.NEGATIVE_INFINITY;
  #heldMs = 0;
  #heldSince: number | null = null;
  #easyPeriods = 0;

  get grade(): number {
    return this.#grade;
  }

  /** Notes whether the viewer's window is open at this moment. */
  observe(open: boolean, now: number): void {
    if (this.#heldSince !== null) this.#heldMs += now - this.#heldSince;
    this.#heldSince = open ? null : now;
  }

  /** Notes that a JPEG was sent. */
  sent(now: number): void {
    const elapsed = now - this.#periodAt;
    if (elapsed < PERIOD_MS) return;
    const held = this.#heldMs / elapsed;
    this.#periodAt = now;
    this.#heldMs = 0;
    this.#easyPeriods = held < ROOM_TO_SPARE ? this.#easyPeriods + 1 : 0;
    if (held > TOO_SLOW) this.#grade = Math.min(this.#grade + 1, JPEG_QUALITIES.length - 1);
    if (this.#easyPeriods === EASY_PERIODS_TO_RISE) {
      this.#grade = Math.max(this.#grade - 1, 0);
      this.#easyPeriods = 0;
    }
  }
}
