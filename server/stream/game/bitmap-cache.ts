// The game thread's ledger of the bitmaps that viewers hold. Viewers never evict by themselves: every bitmap is made
// and dropped by a step of a plan, so both ends always agree.
import { NO_BITMAP, SCREEN } from "../../../protocol/frame/format.js";
import { Coverage } from "./coverage.js";
import type { PlanBuilder } from "./plan-builder.js";

const MAX_BITMAPS = 4096;

/**
 * How many frames a copy outlives its last use. Nothing says when a surface has died, and a small cache makes joining
 * quick, so a copy has to earn its place by being used in a second frame.
 */
export const Lifetime = {
  /** Drawn by commands for this frame, as a rotated sprite is. */
  passing: 0,
  /** Of a surface made in this frame that may well be wanted again, such as text. */
  brief: 300,
  lasting: 3600,
} as const;

/** What the viewers hold of one surface, or of one page of a large one. */
export interface Copy {
  /** NO_BITMAP once it has been dropped. */
  id: number;
  readonly coverage: Coverage;
  readonly bytes: number;
  /** Set if it stands for any surface with this content. Such a copy is never drawn on. */
  readonly content: string | null;
  usedIn: number;
  lifetime: number;
}

export class BitmapCache {
  readonly capacity: number;
  readonly #builder: PlanBuilder;
  /** Least recently used first. */
  readonly #copies = new Set<Copy>();
  readonly #byContent = new Map<string, Copy>();
  readonly #freeIds: number[] = [];
  #bytes = 0;
  #frame = 0;

  constructor(capacity: number, builder: PlanBuilder) {
    this.capacity = capacity;
    this.#builder = builder;
  }

  withContent(content: string): Copy | undefined {
    return this.#byContent.get(content);
  }

  use(copy: Copy): void {
    if (copy.usedIn === this.#frame) return;
    copy.usedIn = this.#frame;
    copy.lifetime = Lifetime.lasting;
    this.#copies.delete(copy);
    this.#copies.add(copy);
  }

  /** A new, empty copy. Null if only copies that this frame uses could make room: evicting those would thrash. */
  create(width: number, height: number, bytesPerPixel: number, lifetime: number, content: string | null): Copy | null {
    const bytes = width * height * bytesPerPixel;
    while (this.#bytes + bytes > this.capacity || this.#copies.size === MAX_BITMAPS) {
      const [oldest] = this.#copies;
      if (!oldest || oldest.usedIn === this.#frame) return null;
      this.#drop(oldest);
    }
    const id = this.#freeIds.pop() ?? SCREEN + 1 + this.#copies.size;
    const copy = { id, coverage: new Coverage(width, height), bytes, content, usedIn: this.#frame, lifetime };
    this.#copies.add(copy);
    if (content) this.#byContent.set(content, copy);
    this.#bytes += bytes;
    this.#builder.add({ kind: "define", id, width, height, bytesPerPixel });
    return copy;
  }

  /** Drops the copies whose time is up. */
  endFrame(): void {
    for (const copy of this.#copies) if (this.#frame - copy.usedIn > copy.lifetime) this.#drop(copy);
    // Lowest first, so that the surfaces a game makes anew each frame get ids in a steady pattern.
    this.#freeIds.sort((a, b) => b - a);
    this.#frame++;
  }

  #drop(copy: Copy): void {
    this.#builder.add({ kind: "drop", id: copy.id });
    this.#freeIds.push(copy.id);
    this.#copies.delete(copy);
    if (copy.content) this.#byContent.delete(copy.content);
    this.#bytes -= copy.bytes;
    copy.id = NO_BITMAP;
  }
}
