import { Column, type CommandRows } from "../../protocol/frame/command-table.js";
import { MAX_BITMAP_ID, MAX_COMMAND_WORDS, MAX_COMMANDS } from "../../protocol/frame/format.js";
import type { DisplayMode } from "./front-buffer.js";

/** What a step does. Each comment names the words that follow. */
export const Step = {
  /** Id, width, height, bytes a pixel. */
  define: 0,
  /** Id. */
  drop: 1,
  /** Id, x, y, width, height, bytes a pixel. The rows come next in the plan's uploads, with no padding. */
  pixels: 2,
  /** How many of the next commands to run. */
  run: 3,
} as const;
export const STEP_WORDS = 7;

export const MAX_UPLOADS = 1 << 17;
/** In one plan an id is dropped, defined and dropped again at most. */
const MAX_STEPS = MAX_UPLOADS + MAX_COMMANDS + 3 * MAX_BITMAP_ID;

const Header = { busy: 0, steps: 1, rows: 2, futile: 3, wrong: 4, unblended: 5, words: 6 } as const;
const STARTS_AT = Header.words + STEP_WORDS * MAX_STEPS;
const VALUES_AT = STARTS_AT + MAX_COMMANDS + 1;

/**
 * The game thread's prediction of how a viewer gets from its last picture to the one just published. Each is written
 * over the last, in memory that both threads see. That has room for the largest, and costs only what has been touched.
 */
export class Plan implements CommandRows {
  readonly steps: Int32Array;
  readonly starts: Int32Array;
  readonly values: Int32Array;
  readonly #header: Int32Array;

  constructor(readonly memory = new SharedArrayBuffer(4 * (VALUES_AT + MAX_COMMAND_WORDS))) {
    this.#header = new Int32Array(memory, 0, Header.words);
    this.steps = new Int32Array(memory, 4 * Header.words, STEP_WORDS * MAX_STEPS);
    this.starts = new Int32Array(memory, 4 * STARTS_AT, MAX_COMMANDS + 1);
    this.values = new Int32Array(memory, 4 * VALUES_AT);
  }

  get stepCount(): number {
    return this.#header[Header.steps];
  }

  get rowCount(): number {
    return this.#header[Header.rows];
  }

  /** The bitmap that a command draws on. */
  targetOf(row: number): number {
    return this.values[this.starts[row] + Column.target];
  }

  /** The pixels of the screen on which the game blended something that the plan lacks. */
  get unblendedArea(): number {
    return this.#header[Header.unblended];
  }

  set unblendedArea(area: number) {
    this.#header[Header.unblended] = area;
  }

  /** Whether the encoder has it. The game thread may then not write the next. */
  get busy(): boolean {
    return Atomics.load(this.#header, Header.busy) === 1;
  }

  /** Whether the encoder found the last one long and of little use. */
  get wasFutile(): boolean {
    return this.#header[Header.futile] === 1;
  }

  /** Whether the last one left any of the picture to be corrected. */
  get wasWrong(): boolean {
    return this.#header[Header.wrong] === 1;
  }

  /** Gives it to the encoder. */
  seal(stepCount: number, rowCount: number): void {
    this.#header[Header.steps] = stepCount;
    this.#header[Header.rows] = rowCount;
    Atomics.store(this.#header, Header.busy, 1);
  }

  /** Gives it back to the game thread. */
  release(wasWrong: boolean, wasFutile: boolean): void {
    this.#header[Header.wrong] = Number(wasWrong);
    this.#header[Header.futile] = Number(wasFutile);
    Atomics.store(this.#header, Header.busy, 0);
  }
}

/** What the game thread tells the encoder, in order. */
export interface EncoderLine {
  /** A display mode was set. `plans` is the memory of the `Plan`. */
  open(mode: DisplayMode, plans: SharedArrayBuffer): void;
  /** The front buffer holds a new picture, which the plan predicts. */
  planned(uploads: Uint8Array | null): void;
  /** The front buffer holds a new picture, and a plan may or may not follow. */
  unplanned(): void;
}
