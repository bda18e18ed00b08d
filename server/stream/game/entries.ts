import type { Box } from "../../../protocol/frame/box.js";
import type { Pixels, Spelling } from "../../pygame/surface/journal.js";
import type { Copy } from "./bitmap-cache.js";

/** What the stream knows of one pixel store. The store holds it, so the two are collected together. */
export class Trace {
  /** The viewers' copies, by page. */
  pages: Array<Copy | undefined> = [];
  /** The present content, once something has read it. */
  moment: Moment | null = null;
  /** Commands that would make the present content. */
  spelling: Spelling<Moment> | null = null;
  /** The latest batch that wrote to it. */
  writtenIn = -1;
  /** How many entries have written to it. */
  writes = 0;
  /** When its content was last seen to change, in ms. */
  changedAt = Number.NEGATIVE_INFINITY;
  /** The batch in which an upload of it was last put off for being larger than its result. */
  putOffIn = Number.NEGATIVE_INFINITY;
  /** With a reference array about: the bytes that the copies were last checked against. */
  shadow: Uint8Array | null = null;

  constructor(
    readonly pixels: Pixels,
    /** The batch in which it was first seen. */
    public bornIn: number,
  ) {}
}

/** A store's content between two writes. Commands are planned later than they ran, when it may have moved on. */
export interface Moment {
  readonly trace: Trace;
  /** The latest batch that reads it. */
  readIn: number;
  /** "live" while the store still holds it; after that its saved bytes, or "lost". */
  content: "live" | "lost" | Uint8Array;
  readonly spelling?: Spelling<Moment> | null;
  /** A name for the content, once one has been needed. */
  name?: string;
}

/** One change to a store. The box bounds the pixels that changed. */
export interface Entry extends Box {
  /** "blank": the store was made. "unknown": no command describes the change. */
  readonly kind: "command" | "blank" | "unknown";
  readonly target: Trace;
  /** Whether every pixel of the box was replaced. */
  readonly overwrites: boolean;
  readonly source: Moment | null;
  readonly table: Moment | null;
  /** Where a command's words are in its batch. */
  readonly at: number;
  readonly length: number;
  /** The parts of the box that can reach the published picture; null for none. */
  live: readonly Box[] | null;
}

/** The changes between two frames. */
export interface Batch {
  readonly number: number;
  readonly entries: readonly Entry[];
  readonly words: Int32Array;
}
