// Adds one of the game's commands to the plan: cut to its live parts, and reading from the viewers' bitmaps.
import { areaOf, type Box, intersection, moved } from "../../../protocol/frame/box.js";
import { NO_BITMAP, SCREEN } from "../../../protocol/frame/format.js";
import { Op } from "../../../protocol/raster/codes.js";
import { Word } from "../../../protocol/raster/command.js";
import { sourceUse } from "../../../protocol/raster/operations.js";
import type { Result } from "./appraiser.js";
import { type BitmapCache, type Copy, Lifetime } from "./bitmap-cache.js";
import { type Batch, type Entry, type Moment, NO_TRACE, type Trace } from "./entries.js";
import { readBy, uncovered } from "./liveness.js";
import { FIRST_PAGE, type Page, type Paging } from "./paging.js";
import type { PlanBuilder } from "./plan-builder.js";
import type { Supplier } from "./supplier.js";

export class Replayer {
  /** Whether the latest `replay` drew all of its entry in one piece. If not, `drawn` has the boxes that it did draw. */
  drewWhole = false;
  drawn: Box[] = [];
  readonly #cache: BitmapCache;
  readonly #paging: Paging;
  readonly #supplier: Supplier;
  readonly #builder: PlanBuilder;
  #batch!: Batch;
  #screen = NO_TRACE;
  /** The bitmap that is being drawn on. */
  #target = SCREEN;

  constructor(cache: BitmapCache, paging: Paging, supplier: Supplier, builder: PlanBuilder) {
    this.#cache = cache;
    this.#paging = paging;
    this.#supplier = supplier;
    this.#builder = builder;
  }

  beginFrame(batch: Batch, screen: Trace): void {
    this.#batch = batch;
    this.#screen = screen;
  }

  /** Draws the live parts of an entry on a bitmap, and says whether all that will be seen of them could be. */
  replay(index: number, target: number): boolean {
    const entry = this.#batch.entries[index];
    this.#target = target;
    this.drewWhole = false;
    if (this.drawn.length > 0) this.drawn = [];
    if (!entry.liveParts) return this.#replayPart(index, entry);
    if (entry.source?.trace === entry.target) return this.#replayInPlace(entry, entry.source, entry.liveParts);
    let isComplete = true;
    for (const part of entry.liveParts) isComplete = this.#replayPart(index, part) && isComplete;
    return isComplete;
  }

  /** Of a copy within one surface, one part could overwrite what the next reads. So all of it is run, right or not. */
  #replayInPlace(entry: Entry, source: Moment, parts: readonly Box[]): boolean {
    const isHeld = (part: Box) => this.#supplier.held(source, FIRST_PAGE, readBy(entry, this.#batch.words, part));
    const hasSource = source.trace === this.#screen || source.trace.scratch !== null || parts.every(isHeld);
    if (!hasSource || !this.#add(entry, entry, this.#target, 0, 0)) return false;
    this.drewWhole = false;
    this.drawn = [...parts];
    return true;
  }

  #replayPart(index: number, part: Box): boolean {
    const { entries, words } = this.#batch;
    const entry = entries[index];
    const { source } = entry;
    if (!source) return this.#add(entry, part, NO_BITMAP, 0, 0);
    const { trace } = source;
    if (trace === this.#screen) return this.#add(entry, part, SCREEN, 0, 0);
    if (trace.scratch) return this.#add(entry, part, trace.scratch.id, 0, 0);
    const held =
      this.#paging.isWhole(trace.pixels) && this.#supplier.held(source, FIRST_PAGE, readBy(entry, words, part));
    return held ? this.#add(entry, part, held.id, 0, held.top) : this.#supplyAndAdd(index, part, source);
  }

  #supplyAndAdd(index: number, part: Box, source: Moment): boolean {
    const { entries, words } = this.#batch;
    const entry = entries[index];
    const read = { ...readBy(entry, words, part) };
    const pages = this.#paging.pagesOf(source.trace.pixels, read);
    if (sourceUse(words[entry.at]) !== "aligned" && pages.length > 1) {
      const gathered = this.#gather(source, pages, read, this.#resultOf(entry, part));
      return gathered !== null && this.#add(entry, part, gathered.id, -read.x, -read.y);
    }

    let isComplete = true;
    for (const page of pages) {
      const pagePart = pages.length === 1 ? part : moved(intersection(read, page), part.x - read.x, part.y - read.y);
      const held = this.#supplier.held(source, page, pages.length === 1 ? read : intersection(read, page));
      // Before pixels leave the server, make sure that they will be seen.
      const pieces = held ? [pagePart] : uncovered(this.#batch, index, pagePart);
      const supply = (piece: Box) =>
        held ?? this.#supplier.supply(source, page, { ...readBy(entry, words, piece) }, this.#resultOf(entry, piece));
      isComplete = this.#addPieces(entry, pagePart, pieces, pieces.map(supply), page) && isComplete;
    }
    return isComplete;
  }

  #resultOf({ at, overwrites }: Entry, part: Box): Result {
    const { words } = this.#batch;
    const isShown = this.#target === SCREEN && words[at + Word.operation] === Op.copy;
    const corner = {
      x: words[at + Word.x] - words[at + Word.sourceX],
      y: words[at + Word.y] - words[at + Word.sourceY],
    };
    return { area: areaOf([part]), isOpaque: overwrites, corner: isShown ? corner : null };
  }

  /** If all the pieces can be drawn, one command draws them, and with them whatever is about to be covered. */
  #addPieces(entry: Entry, part: Box, pieces: readonly Box[], copies: ReadonlyArray<Copy | null>, page: Page): boolean {
    const add = (box: Box, copy: Copy | null) =>
      copy !== null && this.#add(entry, box, copy.id, -page.x, copy.top - page.y);
    if (pieces.length < 2 || copies.some((copy) => copy !== copies[0])) {
      return pieces.filter((piece, at) => add(piece, copies[at])).length === pieces.length;
    }
    const drawn = [...this.drawn, ...pieces];
    if (!add(part, copies[0])) return false;
    this.drewWhole = false;
    this.drawn = drawn;
    return true;
  }

  /** A transform reads one bitmap, so a box that spans pages is first copied together. */
  #gather(source: Moment, pages: readonly Page[], box: Box, result: Result): Copy | null {
    const shape = { ...box, bytesPerPixel: source.trace.pixels.bytesPerPixel };
    const gathered = this.#paging.isWhole(shape) ? this.#cache.create(shape, Lifetime.passing, null) : null;
    if (!gathered) return null;
    for (const page of pages) {
      const part = intersection(box, page);
      const copy = this.#supplier.supply(source, page, part, result);
      if (!copy) return null;
      const { x, y, width, height } = part;
      const words = [Op.copy, x - box.x, y - box.y, width, height, x - page.x, copy.top + y - page.y];
      if (!this.#builder.addWords(gathered.id, copy.id, words)) return null;
    }
    return gathered;
  }

  /** `dx` and `dy` lead from a pixel of the entry's source to its place in the bitmap `source`. */
  #add(entry: Entry, part: Box, source: number, dx: number, dy: number): boolean {
    const table = entry.table ? this.#supplier.supplyWhole(entry.table)?.id : NO_BITMAP;
    const at = table === undefined ? -1 : this.#builder.addCommand(this.#target, source, table, entry.length);
    if (at < 0) return false;
    const { words } = this.#batch;
    const { values } = this.#builder.plan;
    for (let word = 0, from = entry.at; word < entry.length; word++) values[at + word] = words[from + word];
    if (source !== NO_BITMAP) {
      values[at + Word.sourceX] += dx;
      values[at + Word.sourceY] += dy;
    }
    if (part === entry) {
      this.drewWhole = true;
    } else {
      narrow(values, at, part);
      this.drawn.push(part);
    }
    return true;
  }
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
