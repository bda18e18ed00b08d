// Turns a batch of the game's drawing into a plan: the live commands, and the uploads they need.
//
// Commands on off-screen surfaces are replayed on the viewers' copies just as those on the screen are, so a canvas
// that is redrawn and scaled each frame, or a sprite rotated anew, costs a few words. Wherever a copy cannot follow its
// surface, that box is marked as not held, and is uploaded if something reads it later.
import { areaOf, type Box, wholeOf, without } from "../../../protocol/frame/box.js";
import { NO_BITMAP, SCREEN } from "../../../protocol/frame/format.js";
import { fillCommand } from "../../../protocol/raster/command.js";
import type { Plan } from "../plan.js";
import { BitmapCache, type Copy, Lifetime } from "./bitmap-cache.js";
import { type Batch, type Entry, NEVER, NO_TRACE, type Trace } from "./entries.js";
import { Guesses, savesScreen } from "./guesses.js";
import { markLive } from "./liveness.js";
import { Paging } from "./paging.js";
import { PlanBuilder } from "./plan-builder.js";
import { addPlots, columnOf, DEAD, rowOf } from "./plots.js";
import type { Region } from "./region.js";
import { Replayer } from "./replayer.js";
import { Supplier } from "./supplier.js";
import { Temporaries } from "./temporaries.js";

/** Half a second of frames in which no surface was made to draw on. */
const LULL_BATCHES = 30;

export class Planner {
  readonly #builder = new PlanBuilder();
  readonly #cache: BitmapCache;
  readonly #supplier: Supplier;
  readonly #temporaries: Temporaries;
  readonly #replayer: Replayer;
  readonly #replayable: (trace: Trace) => boolean;
  readonly #guesses = new Guesses();
  #screen = NO_TRACE;
  readonly #clearing = new Int32Array(8);
  /** The latest batch that made a copy to draw on, and the latest that did so after a lull. */
  #createdIn = NEVER;
  #lullEndedIn = NEVER;
  /**
   * Entries that drew on a copy from the screen or from a store with a reference array. The viewers' version of those
   * sources is only probably right, and nothing checks an off-screen copy, so they are not trusted past this frame.
   */
  readonly #doubts: Entry[] = [];

  constructor(cacheBytes: number) {
    const paging = new Paging(cacheBytes);
    this.#cache = new BitmapCache(cacheBytes, this.#builder);
    this.#supplier = new Supplier(this.#cache, paging, this.#builder);
    this.#temporaries = new Temporaries(this.#cache);
    this.#replayer = new Replayer(this.#cache, paging, this.#supplier, this.#builder);
    this.#replayable = ({ pixels }) => !pixels.exposed && paging.isWhole(pixels);
  }

  /** Where each plan is written. */
  get plan(): Plan {
    return this.#builder.plan;
  }

  /** Writes the plan of a batch, and gives its uploads. */
  write(batch: Batch, screen: Trace, published: Region, now: number): Uint8Array | null {
    this.#screen = screen;
    this.#guesses.judge(this.plan.wasWrong);
    this.#supplier.beginFrame(batch.number, now);
    this.#temporaries.beginFrame();
    this.#replayer.beginFrame(batch, screen);
    this.plan.unblendedArea = 0;
    markLive(batch, screen, published, this.#replayable);
    for (let index = 0; index < batch.count; index++) {
      const entry = batch.entries[index];
      const source = entry.isLive ? entry.source?.trace : undefined;
      if (source?.sizeClass && !source.scratch) this.#temporaries.outlived(source);
      if (source?.isGuess) this.#guesses.note(source);
      if (entry.target !== screen) this.#followOffScreen(batch, index, screen, now);
      else if (entry.isLive && !this.#draw(batch, index, SCREEN)) this.#noteMissing(entry);
      if (source && entry.isLastReader) this.#temporaries.takeBack(source);
    }
    for (let entry = this.#doubts.pop(); entry; entry = this.#doubts.pop())
      this.#supplier.invalidate(entry.target, entry);
    this.#cache.endFrame();
    return this.#builder.seal();
  }

  /** Takes note of a batch that the viewers will never replay. */
  skip(batch: Batch, now: number): void {
    const { entries, count } = batch;
    for (let index = 0; index < count; index++) {
      if (savesScreen(entries[index], batch, this.#screen)) entries[index].target.savedIn = batch.number;
      beginWrite(entries[index].target, now);
      this.#supplier.invalidate(entries[index].target, entries[index]);
    }
  }

  /** Adds what is live of an entry to the plan, and says whether all of that could be. */
  #draw(batch: Batch, index: number, bitmap: number): boolean {
    const entry = batch.entries[index];
    if (entry.kind === "command") return this.#replayer.replay(index, bitmap);
    if (entry.kind === "plots") return addPlots(this.#builder, bitmap, entry, batch.words);
    if (entry.kind === "unknown" || bitmap === SCREEN) return false;
    const length = fillCommand(this.#clearing, 0, 0, entry.width, entry.height, 0);
    return this.#builder.addWords(bitmap, NO_BITMAP, this.#clearing, length);
  }

  /** What the plan draws under a blend that it lacks would spoil a picture that the viewers may have right. */
  #noteMissing(entry: Entry): void {
    if (!entry.source || entry.overwrites) return;
    const area = areaOf(entry.liveParts ?? [entry]) - areaOf(this.#replayer.drawn);
    this.plan.unblendedArea = Math.min(this.plan.unblendedArea + area, areaOf([wholeOf(entry.target.pixels)]));
  }

  #followOffScreen(batch: Batch, index: number, screen: Trace, now: number): void {
    const entry = batch.entries[index];
    const { target } = entry;
    beginWrite(target, now);
    const isSaved = savesScreen(entry, batch, screen) && this.#replayable(target);
    if (isSaved) target.savedIn = batch.number;
    if (isSaved && !entry.isLive && !target.scratch) {
      this.#drawOnCopy(batch, index);
      this.#guesses.note(target);
      return;
    }
    if (!entry.isLive) {
      this.#supplier.invalidate(target, entry);
      return;
    }
    const source = entry.source?.trace;
    if (source && (source === screen || source.isGuess || source.pixels.exposed || source.doubtedIn === batch.number)) {
      target.doubtedIn = batch.number;
      this.#doubts.push(entry);
    }
    const isNew = target.bornIn === batch.number && !target.copy && entry.kind !== "unknown" && entry.coversTarget;
    const scratch = target.scratch ?? (isNew ? this.#temporaries.lend(target) : null);
    if (!scratch) this.#drawOnCopy(batch, index);
    else if (!this.#draw(batch, index, scratch.id)) this.#temporaries.takeBack(target);
  }

  #drawOnCopy(batch: Batch, index: number): void {
    const entry = batch.entries[index];
    const copy = entry.kind === "unknown" || lacksGround(entry) ? null : this.#copyToDrawOn(entry, batch.number);
    // A new bitmap is blank already.
    const isComplete = copy !== null && (entry.kind === "blank" || this.#draw(batch, index, copy.id));
    if (!copy || (!isComplete && entry.kind === "plots")) {
      this.#supplier.invalidate(entry.target, entry);
    } else if (entry.kind === "plots") {
      forgetDeadPlots(copy, entry, batch.words);
    } else if (entry.kind === "blank" || this.#replayer.drewWhole) {
      if (entry.overwrites) copy.coverage.add(entry);
    } else if (entry.coversTarget && entry.target.bornIn === batch.number && this.#replayer.drawn.length === 0) {
      // Without a copy of its own, it can have that of an earlier surface with the same pixels.
      entry.target.forgetCopies();
    } else {
      let stale: readonly Box[] = [entry];
      for (const box of this.#replayer.drawn) {
        if (entry.overwrites) copy.coverage.add(box);
        stale = without(stale, box);
      }
      for (const box of stale) copy.coverage.remove(box);
    }
  }

  #copyToDrawOn({ target, overwrites }: Entry, batch: number): Copy | null {
    let copy = target.copyOf(0);
    if (!copy && overwrites) {
      // Surfaces made frame after frame die as fast; those made after a lull, as when a level loads, tend to stay.
      if (batch - this.#createdIn > LULL_BATCHES) this.#lullEndedIn = batch;
      this.#createdIn = batch;
      const stays = this.#lullEndedIn === batch || target.bornIn < batch;
      copy = this.#cache.create(target.pixels, stays ? Lifetime.brief : Lifetime.passing, null);
    }
    if (!copy) return null;
    this.#cache.use(copy);
    copy.sketch = null;
    target.copy = copy;
    return copy;
  }
}

function beginWrite(trace: Trace, now: number): void {
  trace.changedAt = now;
  if (trace.copy && !trace.copy.isDrawable) trace.copy = null;
}

/** A blend onto what the viewers mostly lack leaves them lacking it, so what it reads would be uploaded in vain. */
function lacksGround(entry: Entry): boolean {
  const coverage = entry.source && !entry.overwrites && entry.target.copyOf(0)?.coverage;
  if (!coverage || coverage.holds(entry)) return false;
  const parts = entry.liveParts ?? [entry];
  return areaOf(parts.flatMap((part) => coverage.holes(part))) > areaOf(parts) / 2;
}

function forgetDeadPlots({ coverage }: Copy, { at, length }: Entry, words: Int32Array): void {
  for (let word = at; word < at + length; word += 2) {
    if (words[word] >= DEAD) coverage.remove({ x: columnOf(words[word]), y: rowOf(words[word]), width: 1, height: 1 });
  }
}
