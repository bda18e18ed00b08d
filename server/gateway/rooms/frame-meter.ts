import type { Metrics } from "../metrics.js";

/** A room reports about once a second. One that has not for this long shows nothing new. */
const STALE_MS = 3000;

interface Totals {
  readonly frames: number;
  readonly encodeMs: number;
}

/** Turns a room's running totals into counters and a frame rate. */
export class FrameMeter {
  readonly #metrics: Metrics;
  readonly #labels: { readonly game: string };
  #last: Totals = { frames: 0, encodeMs: 0 };
  #lastAt = performance.now();
  #rate = 0;

  constructor(metrics: Metrics, game: string) {
    this.#metrics = metrics;
    this.#labels = { game };
  }

  get rate(): number {
    return performance.now() - this.#lastAt < STALE_MS ? this.#rate : 0;
  }

  record(totals: Totals): void {
    const now = performance.now();
    // The totals start again when --watch replaces the process.
    const frames = Math.max(0, totals.frames - this.#last.frames);
    this.#metrics.frames.inc(this.#labels, frames);
    this.#metrics.encodeSeconds.inc(this.#labels, Math.max(0, totals.encodeMs - this.#last.encodeMs) / 1000);
    this.#rate = (frames * 1000) / Math.max(1, now - this.#lastAt);
    this.#last = totals;
    this.#lastAt = now;
  }
}
