// The game thread's ledger of the bitmaps that viewers hold. Viewers never evict by themselves: every bitmap is made
// and dropped by a step of a plan, so both ends always agree.
import { MAX_BITMAP_ID, NO_BITMAP, SCREEN } from "../../../protocol/frame/format.js";
import { Coverage } from "./coverage.js";
import type { PlanBuilder } from "./plan-builder.js";
import type { Sketch } from "./sketch.js";

const MAX_BITMAPS = MAX_BITMAP_ID - SCREEN;
/** Ids are few, so from this many bitmaps on, small pictures share them: each is a cell of a sheet. */
const CROWDED = 1024;
/** Small pictures that cannot share leave the other half of the ids to sheets and large ones. */
const MAX_SMALL_BITMAPS = MAX_BITMAPS >> 1;
const MAX_CELL_PIXELS = 8192;
const SHEET_PIXELS = 2 * MAX_CELL_PIXELS;
/** Frames between two looks at every copy. */
const EXPIRY_INTERVAL = 64;

/**
 * How many frames a copy outlives its last use. Nothing says when a surface has died, and every viewer pays for the cache
 * in memory, so a copy has to earn its place by being used in a second frame.
 */
export const Lifetime = {
  /** Drawn by commands for this frame, as a rotated sprite is. */
  passing: 0,
  /** Of a surface made in this frame that may well be wanted again, such as text. */
  brief: 300,
  lasting: 3600,
} as const;

/** A length rounded up to 4, 6, 8, 12, 16, 24 and so on, so that few sizes serve all. */
export function roundedUp(length: number): number {
  const step = 1 << Math.max(30 - Math.clz32(length - 1), 1);
  return Math.max(Math.ceil(length / step) * step, 4);
}

export const sizeKey = (width: number, height: number, bytesPerPixel: number): number =>
  (((width - 1) << 14) | (height - 1)) * 4 + bytesPerPixel - 1;

/** A bitmap of the viewers'. It holds one copy, or as a sheet a column of cells. */
interface Holder {
  readonly id: number;
  readonly bytes: number;
  copies: number;
  /** Only for a sheet: where its free cells begin, and the sheets of its size that have some. */
  readonly sheet: { readonly freeTops: number[]; readonly open: Set<Holder> } | null;
}

/** What the viewers hold of one surface, or of one page of a large one. */
export class Copy {
  /** NO_BITMAP once it has been dropped. */
  id: number;
  /** Only while large uploads are all that has changed it. */
  sketch: Sketch | null = null;

  constructor(
    readonly holder: Holder,
    /** The row of the bitmap at which it begins. */
    readonly top: number,
    readonly coverage: Coverage,
    /** Set if it stands for any surface with this content. */
    readonly content: string | null,
    public usedIn: number,
    public lifetime: number,
  ) {
    this.id = holder.id;
  }

  /** Whether commands may draw on it. They name no offset, and other surfaces may share a content. */
  get isDrawable(): boolean {
    return this.holder.sheet === null && this.content === null;
  }
}

export interface Shape {
  readonly width: number;
  readonly height: number;
  readonly bytesPerPixel: number;
}

export class BitmapCache {
  readonly #capacity: number;
  readonly #builder: PlanBuilder;
  readonly #copies = new Set<Copy>();
  readonly #byContent = new Map<string, Copy>();
  readonly #openSheets = new Map<number, Set<Holder>>();
  /** The copies made in the last two frames with a passing lifetime. */
  #passing: Copy[] = [];
  /** Those that this frame had not used when it first lacked room, the longest unused last. */
  #evictable: Copy[] | null = null;
  readonly #freeIds: number[] = [];
  #bitmaps = 0;
  #bytes = 0;
  #frame = 0;

  constructor(capacity: number, builder: PlanBuilder) {
    this.#capacity = capacity;
    this.#builder = builder;
  }

  withContent(content: string): Copy | undefined {
    return this.#byContent.get(content);
  }

  use(copy: Copy, lifetime: number = Lifetime.lasting): void {
    if (copy.usedIn === this.#frame) return;
    copy.usedIn = this.#frame;
    copy.lifetime = lifetime;
  }

  /** A new, empty bitmap. Null if only copies that this frame uses could make room: evicting those would thrash. */
  create(shape: Shape, lifetime: number, content: string | null): Copy | null {
    if (isSmall(shape) && this.#bitmaps >= MAX_SMALL_BITMAPS) return null;
    const holder = this.#define(shape, null);
    return holder && this.#enter(holder, 0, shape, lifetime, content);
  }

  /** The same for a copy that is only uploaded to and read, and so may be a cell of a sheet. */
  createShared(shape: Shape, lifetime: number, content: string | null): Copy | null {
    if (!isSmall(shape) || this.#bitmaps < CROWDED) return this.create(shape, lifetime, content);
    const [width, height] = [roundedUp(shape.width), roundedUp(shape.height)];
    const key = sizeKey(width, height, shape.bytesPerPixel);
    const open = this.#openSheets.get(key) ?? new Set();
    this.#openSheets.set(key, open);
    const cells = Math.max(Math.floor(SHEET_PIXELS / (width * height)), 1);
    const sheet = { width, height: cells * height, bytesPerPixel: shape.bytesPerPixel };
    // An eviction that frees a cell of this size is room enough.
    while (open.size === 0 && this.#lacksRoomFor(sheet)) if (!this.#evictOne()) return null;
    const freeTops = () => Array.from({ length: cells }, (_, cell) => (cells - 1 - cell) * height);
    const holder = open.values().next().value ?? this.#define(sheet, { freeTops: freeTops(), open });
    if (!holder?.sheet) return null;
    const top = holder.sheet.freeTops.pop() as number;
    if (holder.sheet.freeTops.length > 0) open.add(holder);
    else open.delete(holder);
    return this.#enter(holder, top, shape, lifetime, content);
  }

  /** Drops the copies whose time is up. */
  endFrame(): void {
    const freeBefore = this.#freeIds.length;
    if (this.#frame % EXPIRY_INTERVAL === 0) for (const copy of this.#copies) this.#expire(copy);
    if (this.#passing.length > 0) {
      for (const copy of this.#passing) this.#expire(copy);
      this.#passing = this.#passing.filter(({ id, lifetime }) => id && lifetime === Lifetime.passing);
    }
    // Lowest first, so that the surfaces a game makes anew each frame get ids in a steady pattern.
    if (this.#freeIds.length > freeBefore) this.#freeIds.sort((a, b) => b - a);
    this.#evictable = null;
    this.#frame++;
  }

  #expire(copy: Copy): void {
    if (copy.id && this.#frame - copy.usedIn > copy.lifetime) this.#drop(copy);
  }

  #lacksRoomFor({ width, height, bytesPerPixel }: Shape): boolean {
    return this.#bytes + width * height * bytesPerPixel > this.#capacity || this.#bitmaps === MAX_BITMAPS;
  }

  /** False if this frame has used all that are left. */
  #evictOne(): boolean {
    this.#evictable ??= [...this.#copies]
      .filter(({ usedIn }) => usedIn < this.#frame)
      .sort((a, b) => b.usedIn - a.usedIn);
    const oldest = this.#evictable.pop();
    if (oldest && oldest.usedIn < this.#frame) this.#drop(oldest);
    return oldest !== undefined;
  }

  #define(shape: Shape, sheet: Holder["sheet"]): Holder | null {
    while (this.#lacksRoomFor(shape)) if (!this.#evictOne()) return null;
    const { width, height, bytesPerPixel } = shape;
    const bytes = width * height * bytesPerPixel;
    const id = this.#freeIds.pop() ?? SCREEN + 1 + this.#bitmaps;
    this.#bitmaps++;
    this.#bytes += bytes;
    this.#builder.define(id, width, height, bytesPerPixel);
    return { id, bytes, copies: 0, sheet };
  }

  #enter(holder: Holder, top: number, { width, height }: Shape, lifetime: number, content: string | null): Copy {
    const copy = new Copy(holder, top, new Coverage(width, height), content, this.#frame, lifetime);
    holder.copies++;
    this.#copies.add(copy);
    if (content) this.#byContent.set(content, copy);
    if (lifetime === Lifetime.passing) this.#passing.push(copy);
    return copy;
  }

  #drop(copy: Copy): void {
    const { holder } = copy;
    copy.id = NO_BITMAP;
    this.#copies.delete(copy);
    if (copy.content) this.#byContent.delete(copy.content);
    holder.sheet?.freeTops.push(copy.top);
    holder.sheet?.open.add(holder);
    if (--holder.copies > 0) return;
    holder.sheet?.open.delete(holder);
    this.#builder.drop(holder.id);
    this.#freeIds.push(holder.id);
    this.#bitmaps--;
    this.#bytes -= holder.bytes;
  }
}

/** The limit on a side keeps a sheet within the largest bitmap. */
const isSmall = ({ width, height }: Shape): boolean => width * height <= MAX_CELL_PIXELS && height <= SHEET_PIXELS / 4;
