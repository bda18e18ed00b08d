// An upload is a bet that its pixels will be drawn again. A surface that is only copied to the screen, and keeps losing
// that bet, is cheaper as the screen's pixels: those go as a difference from the last picture, or as video.
import { SETTLED_MS } from "./allowance.js";
import type { Trace } from "./entries.js";

const LOSSES_IN_A_ROW = 2;

/** The large uploads of one surface in one frame. */
export interface Stake {
  readonly batch: number;
  readonly changedAt: number;
  readonly lossesBefore: number;
  /** Pixels: those that were uploaded, and those that have been drawn from the viewers' copy since. */
  uploaded: number;
  read: number;
}

/** A stake has paid if its content stood for a while, and was drawn once more. */
function lossesAfter(stake: Stake, { changedAt }: Trace): number {
  const paid = changedAt - stake.changedAt >= SETTLED_MS && stake.read >= stake.uploaded;
  return paid ? 0 : stake.lossesBefore + 1;
}

export class Stakes {
  /** A game that makes a new surface for each picture is betting on one thing, too. */
  #onNewSurfaces: Stake | null = null;

  /** Whether to upload `area` pixels of a surface. If so, they are its stake. Content that has settled is always worth it. */
  place(trace: Trace, area: number, batch: number, now: number): boolean {
    const { changedAt } = trace;
    const isNew = trace.bornIn === batch;
    const last = trace.stake ?? (isNew ? this.#onNewSurfaces : null);
    trace.stake = last;
    if (trace.stake?.batch !== batch) {
      const lossesBefore = last ? lossesAfter(last, trace) : 0;
      if (lossesBefore >= LOSSES_IN_A_ROW && now - changedAt < SETTLED_MS) return false;
      trace.stake = { batch, changedAt, lossesBefore, uploaded: 0, read: 0 };
    }
    if (isNew || (last && last === this.#onNewSurfaces)) this.#onNewSurfaces = trace.stake;
    trace.stake.uploaded += area;
    return true;
  }
}
