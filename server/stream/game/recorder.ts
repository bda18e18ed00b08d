// Writes down every change to every surface until the next frame is planned.
import { wholeOf } from "../../../protocol/frame/box.js";
import { fillCommand } from "../../../protocol/raster/command.js";
import { overwrites } from "../../../protocol/raster/operations.js";
import type { Pixels, Spelling } from "../../pygame/surface/journal.js";
import { type Batch, type Entry, type Moment, Trace } from "./entries.js";

// Past any of these the batch is given up, which makes its frame go as pixels.
const MAX_ENTRIES = 40_000;
const MAX_WORDS = 1 << 19;
/** Entries keep their stores alive, so this bounds what a loop that never flips can pin. */
const MAX_NEW_BYTES = 48 << 20;

/** What may be saved in one batch of sources that are drawn on after they were read. */
const MAX_SAVED_BYTES = 8 << 20;
/** A starfield goes as commands; a picture made with `set_at` is cheaper as pixels. */
const MAX_PLOTS = 8000;

export class Recorder {
  /** The display. Viewers have their own, so what was read of it need not be saved. */
  screen: Pixels | null = null;
  readonly #abandon: (batch: Batch) => void;
  readonly #plot = new Int32Array(8);
  #number = 0;
  #entries: Entry[] = [];
  #marked = 0;
  #words = new Int32Array(1 << 12);
  #wordCount = 0;
  #newBytes = 0;
  #savedBytes = 0;
  #plots = 0;
  /** Plots past the limit, as one growing box. */
  #smudge: { target: Trace; left: number; top: number; right: number; bottom: number } | null = null;

  /** `abandon` is given each batch that grows too large. */
  constructor(abandon: (batch: Batch) => void) {
    this.#abandon = abandon;
  }

  /** How near the batch is to being given up, from 0 to 1. */
  get fullness(): number {
    return Math.max(this.#entries.length / MAX_ENTRIES, this.#wordCount / MAX_WORDS, this.#newBytes / MAX_NEW_BYTES);
  }

  traceOf(pixels: Pixels): Trace {
    if (!pixels.note) {
      pixels.note = new Trace(pixels, this.#number);
      this.#newBytes += pixels.pitch * pixels.height;
    }
    return pixels.note as Trace;
  }

  /** Notes that everything so far has been published. */
  mark(): void {
    this.#endSmudge();
    this.#marked = this.#entries.length;
  }

  /** Ends the batch at the mark; what came after it begins the next. The words hold until the next change. */
  take(): Batch {
    const later = this.#entries.splice(this.#marked);
    const batch = { number: this.#number++, entries: this.#entries, words: this.#words };
    this.#entries = [];
    this.#marked = this.#wordCount = this.#newBytes = this.#savedBytes = this.#plots = 0;
    if (later.length > 0) this.#words = new Int32Array(batch.words.length);
    for (const { kind, target, overwrites, source, table, at, length, x, y, width, height } of later) {
      this.#words.set(batch.words.subarray(at, at + length), this.#wordCount);
      for (const moment of [source, table]) if (moment) moment.readIn = this.#number;
      if (kind === "blank") target.bornIn = this.#number;
      target.writes--;
      this.#add(kind, target, overwrites, source, table, length, x, y, width, height);
    }
    return batch;
  }

  created(pixels: Pixels): void {
    this.#makeRoom();
    const { x, y, width, height } = wholeOf(pixels);
    this.#add("blank", this.traceOf(pixels), true, null, null, 0, x, y, width, height);
  }

  willWrite(target: Pixels): void {
    const trace = target.note as Trace | null;
    if (!trace) return;
    trace.spelling = null;
    const { moment } = trace;
    if (!moment) return;
    trace.moment = null;
    const bytes = target.pitch * target.height;
    const saves =
      target !== this.screen && moment.readIn === this.#number && this.#savedBytes + bytes <= MAX_SAVED_BYTES;
    moment.content = saves ? target.peek().slice() : "lost";
    if (saves) this.#savedBytes += bytes;
  }

  drew(
    command: Int32Array,
    length: number,
    target: Pixels,
    source: Pixels | null,
    table: Pixels | null,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void {
    this.#makeRoom();
    const at = this.#wordCount;
    if (at + length > this.#words.length) {
      const larger = new Int32Array(2 * (at + length));
      larger.set(this.#words);
      this.#words = larger;
    }
    const words = this.#words;
    for (let word = 0; word < length; word++) words[at + word] = command[word];
    const trace = this.traceOf(target);
    // A command on its own source has already changed what it read.
    const read: Moment | null =
      source === target ? { trace, readIn: this.#number, content: "lost" } : this.#read(source);
    this.#add("command", trace, overwrites(command), read, this.#read(table), length, x, y, width, height);
  }

  plotted(target: Pixels, x: number, y: number, value: number): void {
    const smudge = this.#smudge;
    if (smudge?.target.pixels === target) {
      smudge.left = Math.min(smudge.left, x);
      smudge.top = Math.min(smudge.top, y);
      smudge.right = Math.max(smudge.right, x);
      smudge.bottom = Math.max(smudge.bottom, y);
    } else if (this.#plots++ < MAX_PLOTS) {
      this.drew(this.#plot, fillCommand(this.#plot, x, y, 1, 1, value), target, null, null, x, y, 1, 1);
    } else {
      this.#makeRoom();
      this.#smudge = { target: this.traceOf(target), left: x, top: y, right: x, bottom: y };
    }
  }

  wrote(target: Pixels, x: number, y: number, width: number, height: number, spelling?: Spelling): void {
    this.#makeRoom();
    const trace = this.traceOf(target);
    if (spelling) trace.spelling = () => spelling().map(({ words, source }) => ({ words, source: this.#read(source) }));
    this.#add("unknown", trace, true, null, null, 0, x, y, width, height);
  }

  #read(pixels: Pixels | null): Moment | null {
    if (!pixels) return null;
    const trace = this.traceOf(pixels);
    trace.moment ??= { trace, readIn: 0, content: "live", spelling: trace.spelling };
    trace.moment.readIn = this.#number;
    return trace.moment;
  }

  #makeRoom(): void {
    this.#endSmudge();
    if (this.fullness < 1) return;
    this.mark();
    this.#abandon(this.take());
  }

  #endSmudge(): void {
    if (!this.#smudge) return;
    const { target, left, top, right, bottom } = this.#smudge;
    this.#smudge = null;
    this.#add("unknown", target, false, null, null, 0, left, top, right - left + 1, bottom - top + 1);
  }

  #add(
    kind: Entry["kind"],
    target: Trace,
    overwrites: boolean,
    source: Moment | null,
    table: Moment | null,
    length: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void {
    if (width <= 0 || height <= 0) return;
    const at = this.#wordCount;
    this.#entries.push({ kind, target, overwrites, source, table, at, length, x, y, width, height, live: null });
    this.#wordCount += length;
    target.writtenIn = this.#number;
    target.writes++;
  }
}
