// Most games begin each frame by covering the screen with the backdrop that they covered it with last time. That changes
// only what has been drawn since, so only that is drawn again. The result is the same to the bit; the work, here and for
// whoever asks what has changed, follows the sprites rather than the size of the screen.
import { Op } from "./codes.js";
import { type Bitmap, Word } from "./command.js";
import type { Raster } from "./raster.js";

/** Past either, one pass over everything is quicker. */
const MAX_BOXES = 128;
const MAX_SHARE = 1 / 4;

/** A few boxes of a bitmap, which may overlap; or else all of it. */
export class Patches {
  isAll = true;
  /** X, y, width and height of each, in the first `length`. */
  readonly words = new Int32Array(4 * MAX_BOXES);
  length = 0;
  readonly #maxArea: number;
  #area = 0;

  constructor(width: number, height: number) {
    this.#maxArea = MAX_SHARE * width * height;
  }

  add(x: number, y: number, width: number, height: number): void {
    if (this.isAll) return;
    const { words, length } = this;
    this.#area += width * height;
    this.isAll = length === words.length || this.#area > this.#maxArea;
    if (this.isAll) return;
    words[length] = x;
    words[length + 1] = y;
    words[length + 2] = width;
    words[length + 3] = height;
    this.length += 4;
  }

  clear(): void {
    this.isAll = false;
    this.length = this.#area = 0;
  }
}

/** Follows one bitmap. It must hear of every change: from `repaint` if that takes it, and otherwise from `note`. */
export class Repainter {
  /** What may have changed since this was last cleared. */
  readonly changed: Patches;
  readonly #sinceBackdrop: Patches;
  /** The latest command that covered the bitmap, and the name of what it read. */
  readonly #backdrop = new Int32Array(Word.sourceY + 1);
  #content = 0;
  readonly #part = new Int32Array(Word.sourceY + 1);

  constructor(width: number, height: number) {
    this.changed = new Patches(width, height);
    this.#sinceBackdrop = new Patches(width, height);
  }

  note(x: number, y: number, width: number, height: number): void {
    this.changed.add(x, y, width, height);
    this.#sinceBackdrop.add(x, y, width, height);
  }

  /**
   * Runs a command if it is a fill or a copy that covers the bitmap, and says whether it was. `content` names what the
   * source holds: a number that no other content has had.
   */
  repaint(raster: Raster, words: Int32Array, target: Bitmap, source: Bitmap | null, content: number): boolean {
    const operation = words[Word.operation];
    if (words[Word.width] !== target.width || words[Word.height] !== target.height) return false;
    if (operation !== Op.fill && operation !== Op.copy) return false;
    const length = operation === Op.fill ? 6 : 7;
    let isSame = content === this.#content && !this.#sinceBackdrop.isAll;
    for (let word = 0; word < length; word++) {
      isSame &&= words[word] === this.#backdrop[word];
      this.#backdrop[word] = this.#part[word] = words[word];
    }
    if (isSame) this.#patch(raster, length, target, source);
    else raster.run(words, length, target, source, null);
    this.changed.isAll ||= !isSame;
    this.#content = content;
    this.#sinceBackdrop.clear();
    return true;
  }

  #patch(raster: Raster, length: number, target: Bitmap, source: Bitmap | null): void {
    const { words } = this.#sinceBackdrop;
    const part = this.#part;
    for (let at = 0; at < this.#sinceBackdrop.length; at += 4) {
      for (let word = 0; word < 4; word++) part[Word.x + word] = words[at + word];
      if (source) {
        part[Word.sourceX] = this.#backdrop[Word.sourceX] + words[at];
        part[Word.sourceY] = this.#backdrop[Word.sourceY] + words[at + 1];
      }
      raster.run(part, length, target, source, null);
      this.changed.add(words[at], words[at + 1], words[at + 2], words[at + 3]);
    }
  }
}
