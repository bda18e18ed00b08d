// Stops the recording of commands while it is of no use: when nobody watches, or frame after frame goes as pixels anyway.

/** Frames without a viewer after which it stops. A room's first viewer comes sooner. */
const UNWATCHED_FRAMES = 60;
const FUTILE_FRAMES = 15;
/** It tries again after a pause, which doubles each time that the try is futile too. */
const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 8000;

export class Governor {
  #unwatched = 0;
  #futile = 0;
  #pauseMs = FIRST_PAUSE_MS;
  #pausedUntil = 0;

  /** Hears whether the commands of a recorded frame were in vain. */
  judge(wasFutile: boolean, now: number): void {
    if (!wasFutile) {
      this.#futile = 0;
      if (now - this.#pausedUntil > FIRST_PAUSE_MS) this.#pauseMs = FIRST_PAUSE_MS;
    } else if (++this.#futile >= FUTILE_FRAMES) {
      this.#futile = 0;
      this.#pausedUntil = now + this.#pauseMs;
      this.#pauseMs = Math.min(2 * this.#pauseMs, LONGEST_PAUSE_MS);
    }
  }

  /** Called once a frame: whether to record the next. */
  records(isWatched: boolean, now: number): boolean {
    this.#unwatched = isWatched ? 0 : this.#unwatched + 1;
    return this.#unwatched < UNWATCHED_FRAMES && now >= this.#pausedUntil;
  }
}
