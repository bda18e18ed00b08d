import type { BitmapVersion } from "../picture-link.js";

/** By id, the version of each bitmap that a viewer was never sent. */
export type Lacks = Uint32Array;

export const NO_LACKS: Lacks = new Uint32Array();

/** Some frames, and what a viewer has gained once it has been sent them. */
export interface Step {
  readonly frames: readonly Uint8Array[];
  readonly bitmap?: BitmapVersion;
  readonly serial?: number;
  /** Only at the end of a checkpoint. */
  readonly lacks?: Lacks;
}

/** What one viewer's decoder holds. It stays true if a journey is given up half way, so that none of it is sent twice. */
export class Holdings {
  /** Whether it has yet to be sent a fresh picture. */
  blank = true;
  #serial = 0;
  #lacks = NO_LACKS;
  /** The versions of bitmaps that it has been sent ahead of their frames. */
  readonly #ahead = new Map<number, number>();

  /** The last frame that it has all of. */
  get serial(): number {
    return this.#serial;
  }

  get lacks(): Lacks {
    return this.#lacks;
  }

  has({ id, version }: BitmapVersion): boolean {
    return version <= this.#serial ? this.#lacks[id] !== version : this.#ahead.get(id) === version;
  }

  gain({ bitmap, serial, lacks }: Step): void {
    if (bitmap) {
      if (bitmap.id < this.#lacks.length) this.#lacks[bitmap.id] = 0;
      this.#ahead.set(bitmap.id, bitmap.version);
    }
    if (serial === undefined) return;
    this.#serial = serial;
    this.#lacks = lacks ?? this.#lacks;
    if (this.#ahead.size > 0) this.#ahead.clear();
  }
}
