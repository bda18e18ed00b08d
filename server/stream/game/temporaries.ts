// Surfaces that are made, drawn and dropped within a frame get no copy of their own. Viewers draw each on a scratch
// bitmap, which the next one borrows as soon as the last blit has read it.
//
// Nothing says that a surface has died, so it is a guess: a new surface is taken for a temporary if the frames just
// before also made some of about its size, or this one has made many. A wrong guess costs an upload.
import { type BitmapCache, type Copy, roundedUp, sizeKey } from "./bitmap-cache.js";
import { NEVER, type Trace } from "./entries.js";

/** Frames for which a size stays in fashion, and for which an unused scratch bitmap is kept. */
const RECENT_FRAMES = 4;
const SCRATCH_LIFETIME = 60;
const MANY = 16;
/** Longer sides are not rounded up: such surfaces mostly have one size, and the slack would be megabytes. */
const MAX_ROUNDED_SIDE = 512;
/** A guess earns a size one credit, up to the most, and a wrong one costs this many. In debt, a frame earns one. */
const MOST_CREDIT = 64;
const COST_OF_WRONG_GUESS = 16;

export class SizeClass {
  readonly free: Copy[] = [];
  /** The latest frame that made a surface of this size, and the one before that. */
  madeIn = NEVER;
  madeBeforeIn = NEVER;
  /** How many the latest made. */
  made = 0;
  credit = 0;

  constructor(
    readonly width: number,
    readonly height: number,
    readonly bytesPerPixel: number,
  ) {}
}

const classSide = (side: number): number => (side > MAX_ROUNDED_SIDE ? side : roundedUp(side));

export class Temporaries {
  readonly #cache: BitmapCache;
  readonly #classes = new Map<number, SizeClass>();
  #frame = 0;

  constructor(cache: BitmapCache) {
    this.#cache = cache;
  }

  beginFrame(): void {
    if (++this.#frame % SCRATCH_LIFETIME !== 0) return;
    for (const [key, { madeIn }] of this.#classes)
      if (this.#frame - madeIn > SCRATCH_LIFETIME) this.#classes.delete(key);
  }

  /** Lends a scratch bitmap to a new surface, if it looks like a temporary. */
  lend(trace: Trace): Copy | null {
    const size = this.#classOf(trace);
    if (size.madeIn !== this.#frame) {
      size.madeBeforeIn = size.madeIn;
      size.madeIn = this.#frame;
      size.made = 0;
      if (size.credit < 0) size.credit++;
    }
    const isUsual = ++size.made > MANY || this.#frame - size.madeBeforeIn <= RECENT_FRAMES;
    if (!isUsual || size.credit < 0) return null;

    let scratch = size.free.pop() ?? null;
    while (scratch && !scratch.id) scratch = size.free.pop() ?? null;
    scratch ??= this.#cache.create(size, SCRATCH_LIFETIME, null);
    if (!scratch) return null;
    this.#cache.use(scratch, SCRATCH_LIFETIME);
    if (size.credit < MOST_CREDIT) size.credit++;
    trace.sizeClass = size;
    trace.scratch = scratch;
    return scratch;
  }

  takeBack(trace: Trace): void {
    if (trace.scratch) trace.sizeClass?.free.push(trace.scratch);
    trace.scratch = null;
  }

  /** Notes that a surface is wanted after it has given its scratch bitmap back. */
  outlived(trace: Trace): void {
    const size = trace.sizeClass;
    if (size) size.credit = Math.max(size.credit - COST_OF_WRONG_GUESS, -4 * MOST_CREDIT);
    trace.sizeClass = null;
  }

  #classOf({ pixels }: Trace): SizeClass {
    const width = classSide(pixels.width);
    const height = classSide(pixels.height);
    const key = sizeKey(width, height, pixels.bytesPerPixel);
    let size = this.#classes.get(key);
    if (!size) {
      size = new SizeClass(width, height, pixels.bytesPerPixel);
      this.#classes.set(key, size);
    }
    return size;
  }
}
