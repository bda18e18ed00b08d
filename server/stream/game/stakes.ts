// An upload is a bet that its pixels will be drawn again. A surface that is only copied to the screen, and keeps losing
// that bet, is cheaper as the screen's pixels: those go as a difference from the last picture, or as video.
import { areaOf, type Box, intersection, overlaps } from "../../../protocol/frame/box.js";
import { SETTLED_MS } from "./allowance.js";
import type { Trace } from "./entries.js";

const LOSSES_IN_A_ROW = 2;
/** An upload has paid if its content stood for a while, and was drawn again this many times over. */
const READS_THAT_PAY = 1;

/** The large uploads of one surface in one frame. */
export class Stake {
  readonly boxes: Box[] = [];
  /** How many pixels have been drawn from the viewers' copy since. */
  read = 0;

  constructor(
    readonly batch: number,
    readonly changedAt: number,
    readonly lossesBefore: number,
  ) {}

  /** How many have been lost in a row, now that these boxes are wanted of a content from `changedAt`. */
  lossesAt(boxes: readonly Box[], changedAt: number, batch: number): number {
    if (batch === this.batch) return this.lossesBefore;
    const paid = changedAt - this.changedAt >= SETTLED_MS && this.read >= READS_THAT_PAY * areaOf(this.boxes);
    // A level that scrolls into view needs upload after upload too, but never of the same place.
    const again = this.boxes.flatMap((old) =>
      boxes.filter((box) => overlaps(old, box)).map((box) => intersection(old, box)),
    );
    return paid || areaOf(again) < areaOf(boxes) / 2 ? 0 : this.lossesBefore + 1;
  }
}

export class Stakes {
  /** A game that makes a new surface for each picture is betting on one thing, too. */
  #onNewSurfaces: Stake | null = null;

  /** Whether to upload boxes of a surface. If so, they are its stake. Content that has settled always is worth it. */
  place(trace: Trace, boxes: readonly Box[], batch: number, now: number): boolean {
    const isNew = trace.bornIn === batch;
    const last = trace.stake ?? (isNew ? this.#onNewSurfaces : null);
    const losses = last?.lossesAt(boxes, trace.changedAt, batch) ?? 0;
    trace.stake = last;
    if (losses >= LOSSES_IN_A_ROW && now - trace.changedAt < SETTLED_MS) return false;
    if (trace.stake?.batch !== batch) trace.stake = new Stake(batch, trace.changedAt, losses);
    if (isNew || (last && last === this.#onNewSurfaces)) this.#onNewSurfaces = trace.stake;
    trace.stake.boxes.push(...boxes);
    return true;
  }
}
