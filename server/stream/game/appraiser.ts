// Decides whether an upload is worth making. One that is refused goes as the screen's pixels instead.
import { Allowance, HEAVY_UPLOAD_BYTES, SMALL_UPLOAD_BYTES } from "./allowance.js";
import type { Moment, Trace } from "./entries.js";
import { Stakes } from "./stakes.js";

/** A source and its result are out of proportion if one has this many times the pixels of the other. */
const OUT_OF_PROPORTION = 2;
/** A large source that is shrunk by so much is uploaded only if it is wanted again soon. */
const SOON_BATCHES = 10;
const MAX_REFUSED = 64;

export interface Upload {
  readonly area: number;
  /** Guessed bytes: by itself, and as changes to what the viewers hold. */
  readonly cost: number;
  readonly costAsChanges: number;
}

/** What a command makes of the pixels that it reads. */
export interface Result {
  readonly area: number;
  /** Whether it replaces what it is drawn on. */
  readonly isOpaque: boolean;
  /** If it copies them to the screen as they are: where the source's corner lands. */
  readonly corner: { readonly x: number; readonly y: number } | null;
}

export class Appraiser {
  readonly #allowance = new Allowance();
  readonly #stakes = new Stakes();
  /** By the name of their content: a picture that is made anew for each frame has stood for as long as that has. */
  readonly #refusedSince = new Map<string, number>();
  #batch = 0;
  #now = 0;

  beginFrame(batch: number, now: number): void {
    this.#batch = batch;
    this.#now = now;
    this.#allowance.beginFrame(now);
  }

  approves({ trace, name }: Moment, upload: Upload, result: Result): boolean {
    if (name) trace.changedAt = this.#refusedSince.get(name) ?? trace.changedAt;
    if (this.#pays(trace, upload, result)) return true;
    if (this.#refusedSince.size === MAX_REFUSED) this.#refusedSince.clear();
    if (name) this.#refusedSince.set(name, trace.changedAt);
    return false;
  }

  #pays(trace: Trace, { area, cost, costAsChanges }: Upload, result: Result): boolean {
    if (cost > HEAVY_UPLOAD_BYTES && area > OUT_OF_PROPORTION * result.area && this.#putOff(trace)) return false;
    // What is blended, enlarged or mostly held already may cost far more as the screen's pixels.
    const isBet = costAsChanges > SMALL_UPLOAD_BYTES && result.isOpaque && result.area < OUT_OF_PROPORTION * area;
    const isAdmitted =
      (!isBet || this.#stakes.place(trace, this.#batch, this.#now)) &&
      this.#allowance.admits(costAsChanges, trace.changedAt);
    return isAdmitted || (trace.wasJustSaved(this.#batch) && this.#allowance.grants(cost));
  }

  #putOff(trace: Trace): boolean {
    const since = this.#batch - trace.putOffIn;
    trace.putOffIn = this.#batch;
    return since === 0 || since > SOON_BATCHES;
  }
}
