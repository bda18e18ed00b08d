import type { Box } from "../../../protocol/frame/box.js";
import type { Pixels, Spelling } from "../../pygame/surface/journal.js";
import type { Copy } from "./bitmap-cache.js";
import type { Region } from "./region.js";
import type { Stake } from "./stakes.js";
import type { SizeClass } from "./temporaries.js";

/** Long before any batch or time. Unlike infinity, it takes no memory of its own. */
export const NEVER = -(2 ** 30);

/** What the stream knows of one pixel store. The store holds it, so the two are collected together. */
export class Trace {
  /** The viewers' copy of the store, or of its first page, and those of the other pages. */
  copy: Copy | null = null;
  pages: Map<number, Copy> | null = null;
  /** The bitmap that it has borrowed for a part of this frame. */
  scratch: Copy | null = null;
  /** Set if it was taken for a temporary. */
  sizeClass: SizeClass | null = null;
  /** The present content, once something has read it. */
  moment: Moment | null = null;
  /** Commands that would make the present content. */
  spelling: Spelling<Moment> | null = null;
  /** The latest batch that wrote to it. */
  writtenIn = NEVER;
  /** How many entries have written to it. */
  writes = 0;
  /** Whether it has had pixels that no command makes, such as a file's, or was made of a new surface that had. */
  isImported = false;
  /** When its content was last seen to change, in whole ms. */
  changedAt = NEVER;
  /** The batch in which an upload of it was last put off for being larger than its result. */
  putOffIn = NEVER;
  stake: Stake | null = null;
  /** The latest batch in which it was drawn from something that the viewers only probably have right. */
  doubtedIn = NEVER;
  /** The latest batch in which it was copied from the screen, and whether the viewers' copy is a guess (see guesses.ts). */
  savedIn = NEVER;
  isGuess = false;
  /** What later entries of the batch `neededIn` read of it. Only `markLive` uses these. */
  needed: Region | null = null;
  neededIn = NEVER;
  /** With a reference array about: the bytes that the copies were last checked against. */
  shadow: Uint8Array | null = null;

  constructor(
    readonly pixels: Pixels,
    /** The batch in which it was first seen. */
    public bornIn: number,
  ) {}

  /** The viewers' copy of a page, unless it has been dropped. */
  copyOf(page: number): Copy | null {
    const copy = page === 0 ? this.copy : this.pages?.get(page);
    return copy?.id ? copy : null;
  }

  wasJustSaved(batch: number): boolean {
    return this.savedIn === batch - 1;
  }

  keep(page: number, copy: Copy): void {
    if (page === 0) this.copy = copy;
    else this.pages = (this.pages ?? new Map()).set(page, copy);
  }

  forgetCopies(): void {
    this.copy = this.pages = null;
  }
}

/** A store's content between two writes. Commands are planned later than they ran, when it may have moved on. */
export class Moment {
  /** A name for the content, once one has been needed. */
  name: string | null = null;

  constructor(
    readonly trace: Trace,
    /** The latest batch that reads it. */
    public readIn: number,
    /** "live" while the store still holds it; after that its saved bytes, or "lost". */
    public content: "live" | "lost" | Uint8Array,
    readonly spelling: Spelling<Moment> | null,
  ) {}
}

/** What entries point to between two uses, so that they keep no store alive. */
export const NO_TRACE = new Trace(null as never, NEVER);

/** One change to a store. The box bounds the pixels that changed. Entries are used again, batch after batch. */
export class Entry implements Box {
  /** "plots": single pixels (see plots.ts). "blank": the store was made. "unknown": no command describes the change. */
  kind: "command" | "plots" | "blank" | "unknown" = "command";
  target = NO_TRACE;
  /** Whether every pixel of the box was replaced. */
  overwrites = false;
  source: Moment | null = null;
  table: Moment | null = null;
  /** Where its words are in the batch. */
  at = 0;
  length = 0;
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  /** Whether any of it can reach the published picture; and which parts, unless that is all of it. */
  isLive = false;
  liveParts: readonly Box[] | null = null;
  /** Whether no later command that is live reads its source. */
  isLastReader = false;

  get coversTarget(): boolean {
    return this.overwrites && this.width === this.target.pixels.width && this.height === this.target.pixels.height;
  }
}

/** The changes between two frames: the first `count` entries. */
export interface Batch {
  readonly number: number;
  readonly entries: readonly Entry[];
  readonly count: number;
  readonly words: Int32Array;
}
