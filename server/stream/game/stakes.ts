// An upload is a bet that its pixels will be drawn again. A surface that is only copied to the screen, and keeps being
// replaced at once, is cheaper as the screen's pixels, which can go as video.
import { SETTLED_MS } from "./allowance.js";
import type { Trace } from "./entries.js";

const LOSSES_IN_A_ROW = 2;

/** The large uploads of one surface in one frame. It is lost if its content does not last. */
export interface Stake {
  readonly batch: number;
  readonly changedAt: number;
  readonly lossesBefore: number;
}

export class Stakes {
  /** A game that makes a new surface for each picture is betting on one thing, too. */
  #onNewSurfaces: Stake | null = null;

  /** Whether to upload a surface, which is then its stake. Content that has settled is always worth it. */
  place(trace: Trace, batch: number, now: number): boolean {
    const { changedAt } = trace;
    const isNew = trace.bornIn === batch;
    const last = trace.stake ?? (isNew ? this.#onNewSurfaces : null);
    const isBrief = last !== null && changedAt - last.changedAt < SETTLED_MS;
    const lossesBefore = isBrief ? last.lossesBefore + Number(last.batch !== batch) : 0;
    // A refusal counts too, or the time since the last upload would soon pass for a content that lasted.
    trace.stake = { batch, changedAt, lossesBefore };
    if (isNew) this.#onNewSurfaces = trace.stake;
    return lossesBefore < LOSSES_IN_A_ROW || now - changedAt >= SETTLED_MS;
  }
}
