// Sees to it that the viewers hold the pixels a command is about to read, and only those.
import { crc32 } from "node:zlib";
import { areaOf, type Box, contains, intersection, moved, union, wholeOf } from "../../../protocol/frame/box.js";
import { NO_BITMAP, SCREEN } from "../../../protocol/frame/format.js";
import { Op } from "../../../protocol/raster/codes.js";
import { addressOf, COST_OF_CHANGED, costOf, type PixelView } from "../survey.js";
import { SMALL_UPLOAD_BYTES } from "./allowance.js";
import { Appraiser, type Result } from "./appraiser.js";
import { type BitmapCache, type Copy, Lifetime } from "./bitmap-cache.js";
import type { Moment, Trace } from "./entries.js";
import type { Page, Paging } from "./paging.js";
import type { PlanBuilder } from "./plan-builder.js";
import { Sketch } from "./sketch.js";

/** More holes than this are sent as the one box around them all. */
const MAX_HOLES = 64;

const ANY_RESULT: Result = { area: Number.POSITIVE_INFINITY, isOpaque: false, corner: null };
const whole = { x: 0, y: 0, width: 0, height: 0, index: 0 };

export class Supplier {
  readonly #cache: BitmapCache;
  readonly #paging: Paging;
  readonly #builder: PlanBuilder;
  readonly #appraiser = new Appraiser();
  #batch = 0;
  #now = 0;

  constructor(cache: BitmapCache, paging: Paging, builder: PlanBuilder) {
    this.#cache = cache;
    this.#paging = paging;
    this.#builder = builder;
  }

  beginFrame(batch: number, now: number): void {
    this.#batch = batch;
    this.#now = now;
    this.#appraiser.beginFrame(batch, now);
  }

  /** The copy of a page, if it already holds `box` as it was at that moment. */
  held(moment: Moment, page: Page, box: Box): Copy | null {
    const { trace } = moment;
    if (trace.pixels.exposed) this.#checkAgainstShadow(moment, box);
    const copy = trace.copyOf(page.index) ?? this.#adoptByContent(moment);
    if (!copy?.coverage.holds(page.index === 0 ? box : moved(box, -page.x, -page.y))) return null;
    this.#cache.use(copy, this.#lifetimeOf(trace));
    return copy;
  }

  /** A copy of a page that holds `box`. Null if that is impossible or unwise. */
  supply(moment: Moment, page: Page, box: Box, result: Result): Copy | null {
    const copy = this.held(moment, page, box) ?? this.#spell(moment, page, box);
    return copy ?? this.#upload(moment, page, box, result, true);
  }

  /** A bitmap that is all of a small store and nothing else, as for a palette or a glyph. */
  supplyWhole(moment: Moment): Copy | null {
    const { pixels } = moment.trace;
    if (!this.#paging.isWhole(pixels)) return null;
    whole.width = pixels.width;
    whole.height = pixels.height;
    const copy = this.held(moment, whole, whole) ?? this.#upload(moment, whole, whole, ANY_RESULT, false);
    return copy?.holder.sheet ? null : copy;
  }

  /** Makes text of its glyphs, but only if all of it is shown: otherwise the rest could be read too. */
  #spell(moment: Moment, page: Page, box: Box): Copy | null {
    if (!moment.spelling || !contains(box, wholeOf(moment.trace.pixels)) || !this.#paging.isWhole(moment.trace.pixels))
      return null;
    const commands = moment.spelling();
    const sources = commands.map(({ source }) => (source ? this.supplyWhole(source)?.id : NO_BITMAP));
    const copy = sources.includes(undefined) ? null : (moment.trace.copyOf(0) ?? this.#create(moment, page, false));
    if (!copy || copy.holder.sheet) return null;
    this.#cache.use(copy);
    const spelled = commands.every(({ words }, index) =>
      this.#builder.addWords(copy.id, sources[index] as number, words),
    );
    if (spelled) copy.coverage.add(box);
    else copy.coverage.remove(box);
    return spelled ? copy : null;
  }

  #upload(moment: Moment, page: Page, box: Box, result: Result, mayShare: boolean): Copy | null {
    const { trace } = moment;
    const store = viewOf(moment);
    if (!store) return null;
    const view = { ...store, address: addressOf(store, page.x, page.y) };
    const wanted = moved(box, -page.x, -page.y);
    const existing = trace.copyOf(page.index);
    const lacking = existing?.coverage.holes(wanted) ?? [wanted];
    const holes = lacking.length > MAX_HOLES ? [lacking.reduce(union)] : lacking;
    if (!this.#builder.hasRoomForUploads(holes.length)) return null;
    const cost = costOf(view, holes);
    const costOfLacking = COST_OF_CHANGED * areaOf(lacking) * view.bytesPerPixel;
    const costAsChanges = Math.min(cost, costOfLacking, existing?.sketch?.costOf(view, holes) ?? cost);
    if (!this.#appraiser.approves(moment, { area: areaOf(holes), cost, costAsChanges }, result)) return null;

    const copy = existing ?? this.#create(moment, page, mayShare);
    if (!copy) return null;
    this.#cache.use(copy, this.#lifetimeOf(trace));
    if (!existing && cost > SMALL_UPLOAD_BYTES) this.#startFromScreen(copy, page, wanted, result);
    for (const hole of holes) {
      this.#builder.upload(copy.id, copy.top, view, hole);
      copy.coverage.add(hole);
    }
    if (cost > SMALL_UPLOAD_BYTES) copy.sketch ??= new Sketch(page);
    copy.sketch?.remember(view, holes);
    return copy;
  }

  /** The screen may show this picture already, or one like it. The encoder then sends only what differs. */
  #startFromScreen(copy: Copy, page: Page, { x, y, width, height }: Box, { corner }: Result): void {
    if (!corner || copy.holder.sheet) return;
    this.#builder.addWords(copy.id, SCREEN, [
      Op.copy,
      x,
      y,
      width,
      height,
      corner.x + page.x + x,
      corner.y + page.y + y,
    ]);
  }

  /** Notes that a box of a store has changed in a way that its copies did not follow. */
  invalidate(trace: Trace, box: Box): void {
    if (!trace.copy && !trace.pages) return;
    if (this.#paging.isWhole(trace.pixels)) {
      trace.copy?.coverage.remove(box);
      return;
    }
    for (const page of this.#paging.pagesOf(trace.pixels, box)) {
      trace.copyOf(page.index)?.coverage.remove(moved(intersection(box, page), -page.x, -page.y));
    }
  }

  /** A piece of the screen that is put back at once will probably not be wanted again. */
  #lifetimeOf(trace: Trace): number {
    return trace.wasJustSaved(this.#batch) && trace.bornIn === trace.savedIn ? Lifetime.passing : Lifetime.lasting;
  }

  #create(moment: Moment, page: Page, mayShare: boolean): Copy | null {
    const { trace } = moment;
    const content = this.#contentOf(moment);
    const lifetime = content ? Lifetime.brief : this.#lifetimeOf(trace);
    const shape = { width: page.width, height: page.height, bytesPerPixel: trace.pixels.bytesPerPixel };
    const copy = this.#cache[mayShare ? "createShared" : "create"](shape, lifetime, content);
    if (copy) trace.keep(page.index, copy);
    return copy;
  }

  #adoptByContent(moment: Moment): Copy | null {
    const content = this.#contentOf(moment);
    if (!content) return null;
    moment.trace.copy = this.#cache.withContent(content) ?? null;
    return moment.trace.copy;
  }

  /** Names the content of a surface made in this frame. A collision mispredicts, which the encoder corrects. */
  #contentOf(moment: Moment): string | null {
    const { pixels, bornIn } = moment.trace;
    if (bornIn !== this.#batch || pixels.exposed || !this.#paging.isWhole(pixels)) return null;
    const view = viewOf(moment);
    if (view) moment.name ??= `${pixels.width} ${pixels.height} ${pixels.bytesPerPixel} ${crc32(view.bytes)}`;
    return moment.name;
  }

  // A reference array writes unannounced, so its store is compared with what was sent each time it is read.
  #checkAgainstShadow(moment: Moment, box: Box): void {
    const { trace } = moment;
    if (!trace.shadow) {
      trace.shadow = new Uint8Array(trace.pixels.pitch * trace.pixels.height);
      trace.forgetCopies();
    }
    const view = viewOf(moment);
    if (!view) return;
    const { shadow } = trace;
    const { bytes, bytesPerPixel } = view;
    for (let y = box.y; y < box.y + box.height; y++) {
      const rowAt = addressOf(view, 0, y);
      let [start, end] = [rowAt + box.x * bytesPerPixel, rowAt + (box.x + box.width) * bytesPerPixel];
      if (Buffer.prototype.compare.call(bytes, shadow, start, end, start, end) === 0) continue;
      while (bytes[start] === shadow[start]) start++;
      while (bytes[end - 1] === shadow[end - 1]) end--;
      shadow.set(bytes.subarray(start, end), start);
      const x = Math.floor((start - rowAt) / bytesPerPixel);
      this.invalidate(trace, { x, y, width: Math.ceil((end - rowAt) / bytesPerPixel) - x, height: 1 });
      trace.changedAt = this.#now;
    }
  }
}

function viewOf({ trace: { pixels }, content }: Moment): PixelView | null {
  if (content === "lost") return null;
  const bytes = content === "live" ? pixels.peek() : content;
  return { bytes, address: 0, pitch: pixels.pitch, bytesPerPixel: pixels.bytesPerPixel };
}
