// Shares the link of a viewer that is behind between previews of the present and the exact picture.
import type { PreviewOutput } from "../picture-link.js";

/** Previews earn this share of the link's time, and can save up so much of it for a new picture. */
const SHARE = 0.5;
const MAX_CREDIT_MS = 300;
const MIN_CREDIT_MS = 25;
/** With the exact picture this near, getting there matters more, so further previews cost so many times as much. */
const HOME_STRETCH_MS = 1500;
const HOME_STRETCH_PRICE = 5;
/** A coarse preview of a picture that has stood this long is sent again, once, in a share of what the exact one still takes. */
const STILL_MS = 400;
const SHARPENING_SHARE = 1 / 5;
const MAX_SHARPENING_MS = 1500;

export interface PreviewWish {
  readonly since: number;
  readonly budget: number;
}

export class PreviewPace {
  /** The serial of the preview on the viewer's canvas, or 0 if that shows none. */
  serial = 0;
  #creditMs = MAX_CREDIT_MS;
  #sentAt = 0;
  /** The size of the last whole preview, if that was coarse and has not been sharpened. */
  #coarseBytes: number | null = null;

  /** Whether the link could take a preview of a new picture. */
  isReady(now: number): boolean {
    return this.#credit(now) >= MIN_CREDIT_MS;
  }

  /** `rate` is the link's bytes a millisecond, and `remaining` the bytes before the picture is exact. */
  wish(newest: number, rate: number, remaining: number, now: number): PreviewWish | null {
    if (!this.isReady(now)) return null;
    if (this.serial === 0 || newest > this.serial) return { since: this.serial, budget: this.#credit(now) * rate };
    const budget = Math.min(remaining * SHARPENING_SHARE, rate * MAX_SHARPENING_MS);
    const pays = this.#coarseBytes !== null && budget > 2 * this.#coarseBytes && now - this.#sentAt > STILL_MS;
    return pays ? { since: 0, budget } : null;
  }

  /** Whether a preview that was made for another viewer meets a wish. */
  static meets({ cutTo, picture }: PreviewOutput, { budget }: PreviewWish): boolean {
    return (picture?.overlay.jpeg.length ?? 0) <= 2 * budget && (cutTo ?? budget) >= budget / 2;
  }

  /** Notes that the viewer has been given a preview. */
  took({ serial, since, cutTo, picture }: PreviewOutput, rate: number, remaining: number, now: number): void {
    const bytes = picture?.overlay.jpeg.length ?? 0;
    const price = this.serial > 0 && remaining < rate * HOME_STRETCH_MS ? HOME_STRETCH_PRICE : 1;
    if (since === 0) this.#coarseBytes = cutTo !== null && serial > this.serial ? bytes : null;
    if (picture || this.serial > 0) this.serial = serial;
    // A sharpening is paid for by the wait for it.
    this.#creditMs = Math.max(this.#credit(now) - (price * bytes) / rate, -MAX_CREDIT_MS);
    this.#sentAt = now;
  }

  #credit(now: number): number {
    return Math.min(this.#creditMs + (now - this.#sentAt) * SHARE, MAX_CREDIT_MS);
  }
}
