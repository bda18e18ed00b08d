// Builds a shape's command, word by word, and runs it.
import { Format, Op, Pen, VARIANT_SHIFT, Variant } from "../../../protocol/raster/codes.js";
import { begin, variantBits, Word } from "../../../protocol/raster/command.js";
import { dialect } from "../dialect.js";
import { Rect } from "../rect/rect.js";
import type { WideBox } from "../rect/wide.js";
import type { SurfaceState } from "../surface/state.js";
import { core, execute, type PixelStore } from "../surface/store.js";
import { type Paint, type Surface, stateOf } from "../surface/surface.js";
import { Spans } from "./exact/spans.js";

/** Below this, a number fits in a word with the corner of any subsurface added. */
export const FAR = 2 ** 30;
const MAPPED_VALUE = 5;
/** Of `Op.smoothLines`. */
const PEN = 7;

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

export class Shape {
  /** Whether a point or a length is too large for the kernels, so that the shape must be traced. */
  isFar = false;
  #words = new Int32Array(64);
  #length = 0;
  #target!: SurfaceState;
  #table: PixelStore | null = null;

  /** The area is the clip rather than the shape's own box: it stays the same from frame to frame, and so is free. */
  start(call: string, operation: Op, target: SurfaceState, value: number): this {
    target.checkDrawable(call);
    const { clipLeft, clipTop, clipRight, clipBottom } = target;
    begin(this.#words, operation, target.x + clipLeft, target.y + clipTop, clipRight - clipLeft, clipBottom - clipTop);
    this.isFar = false;
    this.#target = target;
    this.#table = null;
    this.#length = MAPPED_VALUE;
    return this.word(value);
  }

  /** Starts an `Op.smoothLines` that mixes in a colour. `pen` is its word of flags. */
  startTinted(call: string, target: SurfaceState, color: number, pen: number): this {
    this.start(call, Op.smoothLines, target, color).word(target.format.word);
    this.#table = target.palette?.table ?? null;
    return this.word(pen | dialect.widening);
  }

  /** Starts a variant of `Op.smoothLines` that stores a mapped value. */
  startSolid(call: string, target: SurfaceState, value: number, variant: Variant): this {
    // Any format but an indexed one, which would need its table.
    return this.start(call, Op.smoothLines, target, value)
      .word(Format.xrgb)
      .word(Pen.solid | variantBits(variant));
  }

  word(value: number): this {
    if (this.#length === this.#words.length) this.#grow();
    this.#words[this.#length++] = value;
    return this;
  }

  /** A whole number of any size. */
  length(value: number): this {
    if (value >= FAR || value <= -FAR) this.isFar = true;
    return this.word(value);
  }

  /** A point of the surface, in `unit`ths of a pixel. */
  point(x: number, y: number, unit = 1): this {
    return this.length(x + this.#target.x * unit).length(y + this.#target.y * unit);
  }

  box({ x, y, w, h }: WideBox): this {
    return this.point(x, y).length(w).length(h);
  }

  /** Narrows the area to what is on one side of a column and of a row: before them, or from them on. */
  quarter(x: number, y: number, isLeft: boolean, isTop: boolean): this {
    const narrow = (axis: number, cut: number, keepsStart: boolean) => {
      const start = this.#words[Word.x + axis];
      const end = start + this.#words[Word.width + axis];
      const middle = Math.min(Math.max(cut, start), end);
      this.#words[Word.x + axis] = keepsStart ? start : middle;
      this.#words[Word.width + axis] = keepsStart ? middle - start : end - middle;
    };
    narrow(0, x + this.#target.x, isLeft);
    narrow(1, y + this.#target.y, isTop);
    return this;
  }

  /** Replaces the shape by what `trace` finds that it covers. The area and the paint stay. */
  retrace(trace: (spans: Spans) => void): this {
    const spans = new Spans(this.#target);
    trace(spans);
    const words = this.#words;
    const pen = words[Word.operation] === Op.smoothLines ? words[PEN] & ((1 << VARIANT_SHIFT) - 1) : Pen.solid;
    if (pen & Pen.solid) words[PEN - 1] = Format.xrgb;
    words[Word.operation] = Op.smoothLines;
    this.#length = PEN;
    this.word(pen | variantBits(Variant.boxes)).word(0);
    const { boxes } = spans;
    if (boxes.length === 0) words[Word.width] = 0;
    for (let at = 0; at < boxes.length; at += 2) this.point(boxes[at], boxes[at + 1]);
    return this;
  }

  /** Draws the shape, and says whether it set any pixel. */
  run(): boolean {
    if (this.#words[Word.width] <= 0 || this.#words[Word.height] <= 0) return false;
    execute(this.#words, this.#length, this.#target.store, null, this.#table, measureInk);
    return ink[Word.width] > 0;
  }

  /** Returns the bounding box of the pixels that were set; if there are none, an empty one at `x`, `y`. */
  draw(x: number, y: number): Rect {
    if (!this.run()) return new Rect(x, y, 0, 0);
    return new Rect(ink[Word.x] - this.#target.x, ink[Word.y] - this.#target.y, ink[Word.width], ink[Word.height]);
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

/** The box around all that several shapes set; if that is nothing, an empty one at `x`, `y`. */
export function joinInk(boxes: readonly Rect[], x: number, y: number): Rect {
  const [first, ...others] = boxes.filter(({ w }) => w > 0);
  return first?.unionall(others) ?? new Rect(x, y, 0, 0);
}
