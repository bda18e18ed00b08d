// Builds a shape's command, word by word, and runs it.
import type { Op } from "../../../protocol/raster/codes.js";
import { begin, Word } from "../../../protocol/raster/command.js";
import { Rect } from "../rect/rect.js";
import type { SurfaceState } from "../surface/state.js";
import { core, execute, type PixelStore } from "../surface/store.js";
import { type Paint, type Surface, stateOf } from "../surface/surface.js";

const INT32_MAX = 0x7fff_ffff;
const MAPPED_VALUE = 5;

/** The box of the pixels that the latest shape set, laid out like a command's area. */
const ink = new Int32Array(Word.height + 1);
let inkIndex = 0;

function measureInk(): Int32Array {
  inkIndex ||= core().exports.inkAddress() >> 2;
  const { words } = core();
  const left = words[inkIndex];
  const top = words[inkIndex + 1];
  ink[Word.x] = left;
  ink[Word.y] = top;
  ink[Word.width] = Math.max(words[inkIndex + 2] + 1 - left, 0);
  ink[Word.height] = words[inkIndex + 3] + 1 - top;
  return ink;
}

class Shape {
  #words = new Int32Array(64);
  #length = 0;
  #target!: SurfaceState;

  /** The area is the clip rather than the shape's own box: it stays the same from frame to frame, and so is free. */
  start(call: string, operation: Op, target: SurfaceState, value: number): this {
    target.checkDrawable(call);
    const { clipLeft, clipTop, clipRight, clipBottom } = target;
    begin(this.#words, operation, target.x + clipLeft, target.y + clipTop, clipRight - clipLeft, clipBottom - clipTop);
    this.#target = target;
    this.#length = MAPPED_VALUE;
    return this.word(value);
  }

  word(value: number): this {
    if (this.#length === this.#words.length) this.#grow();
    this.#words[this.#length++] = value;
    return this;
  }

  /** A point of the surface, in `unit`ths of a pixel. */
  point(x: number, y: number, unit = 1): this {
    this.word(Math.min(x + this.#target.x * unit, INT32_MAX));
    return this.word(Math.min(y + this.#target.y * unit, INT32_MAX));
  }

  box({ x, y, w, h }: Rect): this {
    return this.point(x, y).word(w).word(h);
  }

  /** Returns the bounding box of the pixels that were set; if there are none, an empty one at `x`, `y`. */
  draw(x: number, y: number, table: PixelStore | null = null): Rect {
    const target = this.#target;
    if (this.#words[Word.width] <= 0 || this.#words[Word.height] <= 0) return new Rect(x, y, 0, 0);
    execute(this.#words, this.#length, target.store, null, table, measureInk);
    if (ink[Word.width] === 0) return new Rect(x, y, 0, 0);
    return new Rect(ink[Word.x] - target.x, ink[Word.y] - target.y, ink[Word.width], ink[Word.height]);
  }

  #grow(): void {
    const words = new Int32Array(2 * this.#words.length);
    words.set(this.#words);
    this.#words = words;
  }
}

/** The one builder. A shape is started and drawn within a single call. */
export const shape = new Shape();

/** Starts a shape of one mapped value, from the first two arguments of a draw call. */
export function startShape(call: string, operation: Op, surface: Surface, color: Paint): Shape {
  const target = stateOf(call, surface);
  return shape.start(call, operation, target, target.readMapped(call, color));
}
