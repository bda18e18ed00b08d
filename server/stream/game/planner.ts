// Turns a batch of the game's drawing into a plan: the live commands, and the uploads they need.
//
// Commands on off-screen surfaces are replayed on the viewers' copies just as those on the screen are, so a canvas
// that is redrawn and scaled each frame, or a sprite rotated anew, costs a few words. Wherever a copy cannot follow its
// surface, that box is marked as not held, and is uploaded if something reads it later.
import { type Box, intersection, moved, without } from "../../../protocol/frame/box.js";
import { NO_BITMAP, SCREEN } from "../../../protocol/frame/format.js";
import { Op } from "../../../protocol/raster/codes.js";
import { Word } from "../../../protocol/raster/command.js";
import { sourceUse } from "../../../protocol/raster/operations.js";
import type { Plan } from "../plan.js";
import { BitmapCache, type Copy, Lifetime } from "./bitmap-cache.js";
import type { Batch, Entry, Moment, Trace } from "./entries.js";
import { markLive, readBy, uncovered } from "./liveness.js";
import { type Page, Paging } from "./paging.js";
import { PlanBuilder } from "./plan-builder.js";
import { copyOf, Supplier } from "./supplier.js";

/** Half a second of frames in which no surface was made to draw on. */
const LULL_BATCHES = 30;

export class Planner {
  readonly #builder = new PlanBuilder();
  readonly #cache: BitmapCache;
  readonly #paging: Paging;
  readonly #supplier: Supplier;
  #screen: Trace | null = null;
  /** The latest batch that made a copy to draw on, and the latest that did so after a lull. */
  #createdIn = Number.NEGATIVE_INFINITY;
  #lullEndedIn = Number.NEGATIVE_INFINITY;
  /**
   * Boxes drawn from the screen or from a store with a reference array, by copy. The viewers' version of those sources
   * is only probably right, and nothing checks an off-screen copy, so these are not trusted past this frame.
   */
  readonly #doubts = new Map<Copy, Box[]>();

  constructor(cacheBytes: number) {
    this.#cache = new BitmapCache(cacheBytes, this.#builder);
    this.#paging = new Paging(cacheBytes);
    this.#supplier = new Supplier(this.#cache, this.#paging, this.#builder);
  }

  plan(batch: Batch, screen: Trace, published: Box[], now: number): Plan {
    this.#screen = screen;
    this.#supplier.beginFrame(batch.number, now);
    markLive(batch, screen, published, ({ pixels }) => !pixels.exposed && this.#paging.isWhole(pixels));
    batch.entries.forEach((entry, index) => {
      if (entry.target !== screen) this.#followOffScreen(batch, index, now);
      else if (entry.kind === "command") for (const part of entry.live ?? []) this.#replay(batch, index, part, null);
    });
    for (const [copy, boxes] of this.#doubts) for (const box of boxes) copy.coverage.remove(box);
    this.#doubts.clear();
    this.#cache.endFrame();
    return this.#builder.take();
  }

  /** Takes note of a batch that the viewers will never replay. */
  skip(batch: Batch, now: number): void {
    for (const entry of batch.entries) {
      beginWrite(entry.target, now);
      this.#supplier.invalidate(entry.target, entry);
    }
  }

  #followOffScreen(batch: Batch, index: number, now: number): void {
    const entry = batch.entries[index];
    beginWrite(entry.target, now);
    let stale: readonly Box[] = [entry];
    const copy = entry.live && entry.kind !== "unknown" ? this.#copyToDrawOn(entry, batch.number) : null;
    if (copy && entry.live) {
      const drawn =
        entry.kind === "blank" ? stale : entry.live.flatMap((part) => this.#replay(batch, index, part, copy));
      for (const box of drawn) {
        if (entry.overwrites) copy.coverage.add(box);
        stale = without(stale, box);
      }
    }
    for (const box of stale) this.#supplier.invalidate(entry.target, box);
  }

  #copyToDrawOn({ target, overwrites }: Entry, batch: number): Copy | null {
    const { width, height, bytesPerPixel } = target.pixels;
    let copy = copyOf(target, 0) ?? null;
    if (!copy && overwrites) {
      // Surfaces made frame after frame die as fast; those made after a lull, as when a level loads, tend to stay.
      if (batch - this.#createdIn > LULL_BATCHES) this.#lullEndedIn = batch;
      this.#createdIn = batch;
      const lifetime = this.#lullEndedIn === batch ? Lifetime.brief : Lifetime.passing;
      copy = this.#cache.create(width, height, bytesPerPixel, lifetime, null);
    }
    if (!copy) return null;
    this.#cache.use(copy);
    target.pages[0] = copy;
    return copy;
  }

  /** Adds a command for a part of an entry, on a copy or else on the screen, and gives the boxes that it draws. */
  #replay(batch: Batch, index: number, part: Box, target: Copy | null): Box[] {
    const entry = batch.entries[index];
    const { source } = entry;
    if (!source || source.trace === this.#screen) {
      return this.#add(batch, entry, part, target, source ? SCREEN : NO_BITMAP, null) ? [part] : [];
    }
    const read = readBy(entry, batch.words, part);
    const pages = this.#paging.pagesOf(source.trace.pixels, read);
    const aligned = sourceUse(batch.words[entry.at]) === "aligned";
    if (!aligned && pages.length > 1) {
      const gathered = this.#gather(source, pages, read, part.width * part.height);
      return gathered && this.#add(batch, entry, part, target, gathered.id, read) ? [part] : [];
    }

    const drawn: Box[] = [];
    for (const page of pages) {
      const pagePart = pages.length === 1 ? part : moved(intersection(read, page), part.x - read.x, part.y - read.y);
      const held = this.#supplier.held(source, page, pages.length === 1 ? read : intersection(read, page));
      // Before pixels leave the server, make sure that they will be seen.
      for (const piece of held ? [pagePart] : uncovered(batch.entries, index, pagePart)) {
        const copy =
          held ?? this.#supplier.supply(source, page, readBy(entry, batch.words, piece), piece.width * piece.height);
        if (copy && this.#add(batch, entry, piece, target, copy.id, page)) drawn.push(piece);
      }
    }
    return drawn;
  }

  /** A transform reads one bitmap, so a box that spans pages is first copied together. */
  #gather(source: Moment, pages: readonly Page[], box: Box, resultArea: number): Copy | null {
    const { bytesPerPixel } = source.trace.pixels;
    if (!this.#paging.isWhole({ ...box, bytesPerPixel })) return null;
    const gathered = this.#cache.create(box.width, box.height, bytesPerPixel, Lifetime.passing, null);
    if (!gathered) return null;
    for (const page of pages) {
      const part = intersection(box, page);
      const copy = this.#supplier.supply(source, page, part, resultArea);
      const { x, y, width, height } = part;
      const words = [Op.copy, x - box.x, y - box.y, width, height, x - page.x, y - page.y];
      if (!copy || !this.#builder.addWords(gathered.id, copy.id, words)) return null;
    }
    return gathered;
  }

  /** `origin` is where in the entry's source the bitmap `source` begins. */
  #add({ words }: Batch, entry: Entry, part: Box, target: Copy | null, source: number, origin: Box | null): boolean {
    const table = entry.table ? this.#supplier.supplyWhole(entry.table)?.id : NO_BITMAP;
    const at = table === undefined ? -1 : this.#builder.addCommand(target?.id ?? SCREEN, source, table, entry.length);
    if (at < 0) return false;
    const { values } = this.#builder;
    for (let word = 0; word < entry.length; word++) values[at + word] = words[entry.at + word];
    if (part !== entry) narrow(values, at, part);
    if (origin) {
      values[at + Word.sourceX] -= origin.x;
      values[at + Word.sourceY] -= origin.y;
    }
    if (target && entry.source && this.#isDoubtful(entry.source.trace)) {
      const doubted = this.#doubts.get(target) ?? [];
      doubted.push(part);
      this.#doubts.set(target, doubted);
    }
    return true;
  }

  #isDoubtful(source: Trace): boolean {
    const copy = copyOf(source, 0);
    return source === this.#screen || source.pixels.exposed || (copy !== undefined && this.#doubts.has(copy));
  }
}

function beginWrite(trace: Trace, now: number): void {
  trace.changedAt = now;
  // Other surfaces may share a copy that is known by its content.
  if (trace.pages[0]?.content) trace.pages = [];
}

function narrow(values: Int32Array, at: number, { x, y, width, height }: Box): void {
  if (sourceUse(values[at]) === "aligned") {
    values[at + Word.sourceX] += x - values[at + Word.x];
    values[at + Word.sourceY] += y - values[at + Word.y];
  }
  values[at + Word.x] = x;
  values[at + Word.y] = y;
  values[at + Word.width] = width;
  values[at + Word.height] = height;
}
