import type { Box } from "../../../protocol/frame/box.js";
import { Column } from "../../../protocol/frame/command-table.js";
import { MAX_COMMAND_WORDS, MAX_COMMANDS, NO_BITMAP } from "../../../protocol/frame/format.js";
import { MAX_UPLOADS, Plan, STEP_WORDS, Step } from "../plan.js";
import { copyRows, type PixelView } from "../survey.js";

const NO_UPLOADS = new Uint8Array();

/** Writes one plan after another. */
export class PlanBuilder {
  readonly plan = new Plan();
  #steps = 0;
  #rows = 0;
  #uploadCount = 0;
  #uploads = NO_UPLOADS;
  #uploadBytes = 0;

  define(id: number, width: number, height: number, bytesPerPixel: number): void {
    const at = this.#addStep(Step.define, id);
    this.plan.steps[at + 2] = width;
    this.plan.steps[at + 3] = height;
    this.plan.steps[at + 4] = bytesPerPixel;
  }

  drop(id: number): void {
    this.#addStep(Step.drop, id);
  }

  hasRoomForUploads(count: number): boolean {
    return this.#uploadCount + count <= MAX_UPLOADS;
  }

  /** Uploads a box of `view` to a bitmap in which the view's rows begin at `top`. */
  upload(id: number, top: number, view: PixelView, box: Box): void {
    const { x, y, width, height } = box;
    this.plan.steps.set([x, top + y, width, height, view.bytesPerPixel], this.#addStep(Step.pixels, id) + 2);
    const end = this.#uploadBytes + width * height * view.bytesPerPixel;
    if (end > this.#uploads.length) {
      const larger = new Uint8Array(Math.max(end, 2 * this.#uploads.length));
      larger.set(this.#uploads);
      this.#uploads = larger;
    }
    copyRows(view, box, this.#uploads.subarray(this.#uploadBytes, end));
    this.#uploadBytes = end;
    this.#uploadCount++;
  }

  /** Adds a command and says where in the plan's values its words go, or gives -1 if a frame cannot hold more. */
  addCommand(target: number, source: number, table: number, length: number): number {
    const { steps, starts, values } = this.plan;
    const at = starts[this.#rows];
    const end = at + Column.words + length;
    if (this.#rows === MAX_COMMANDS || end > MAX_COMMAND_WORDS) return -1;
    starts[++this.#rows] = end;
    values[at + Column.target] = target;
    values[at + Column.source] = source;
    values[at + Column.table] = table;
    const last = (this.#steps - 1) * STEP_WORDS;
    if (last >= 0 && steps[last] === Step.run) steps[last + 1]++;
    else this.#addStep(Step.run, 1);
    return at + Column.words;
  }

  /** Adds a command that needs no table, and says whether there was room. */
  addWords(target: number, source: number, words: ArrayLike<number>, length = words.length): boolean {
    const at = this.addCommand(target, source, NO_BITMAP, length);
    const { values } = this.plan;
    for (let word = 0; at >= 0 && word < length; word++) values[at + word] = words[word];
    return at >= 0;
  }

  /** Ends the plan, and gives its uploads. */
  seal(): Uint8Array | null {
    const uploads = this.#uploadBytes > 0 ? this.#uploads : null;
    this.plan.seal(this.#steps, this.#rows);
    this.#uploads = NO_UPLOADS;
    this.#steps = this.#rows = this.#uploadCount = this.#uploadBytes = 0;
    return uploads;
  }

  #addStep(kind: number, first: number): number {
    const at = this.#steps++ * STEP_WORDS;
    this.plan.steps[at] = kind;
    this.plan.steps[at + 1] = first;
    return at;
  }
}
