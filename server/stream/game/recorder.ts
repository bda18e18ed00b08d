// Writes down every change to every surface until the next frame is planned. A change allocates nothing.
import { overwrites } from "../../../protocol/raster/operations.js";
import type { Pixels, Spelling } from "../../pygame/surface/journal.js";
import { type Batch, Entry, Moment, NO_TRACE, Trace } from "./entries.js";
import { MAX_RUN_WORDS, placeOf } from "./plots.js";

// Past any of these the batch is given up, which makes its frame go as pixels.
const MAX_ENTRIES = 1 << 17;
const MAX_WORDS = 1 << 21;
/** Entries keep their stores alive, so this bounds what a loop that never flips can pin. */
const MAX_NEW_BYTES = 48 << 20;

/** What may be saved in one batch of sources that are drawn on after they were read. */
const MAX_SAVED_BYTES = 8 << 20;
/** A starfield goes as commands. Plots that set more than this share of their box are a picture, and cheaper as pixels. */
const DENSE_SHARE = 1 / 8;
const FEWEST_DENSE_PLOTS = 256;
/** Entries that so many batches have not needed, as after loading a level, are let go. */
const TRIM_BATCHES = 256;

export class Recorder {
  /** The display. Viewers have their own, so what was read of it need not be saved. */
  screen: Pixels | null = null;
  /** While paused it writes nothing down, and forgets each store that changes. */
  paused = false;
  readonly #abandon: (batch: Batch) => void;
  #number = 0;
  readonly #entries: Entry[] = [];
  #count = 0;
  #marked = 0;
  #mostEntries = 0;
  #words = new Int32Array(1 << 12);
  #wordCount = 0;
  #newBytes = 0;
  #savedBytes = 0;
  /** The last entry, while it is a run of plots that may go on. */
  #run: Entry | null = null;

  /** `abandon` is given each batch that grows too large. */
  constructor(abandon: (batch: Batch) => void) {
    this.#abandon = abandon;
  }

  /** How near the batch is to being given up, from 0 to 1. */
  get fullness(): number {
    return Math.max(this.#count / MAX_ENTRIES, this.#wordCount / MAX_WORDS, this.#newBytes / MAX_NEW_BYTES);
  }

  traceOf(pixels: Pixels): Trace {
    if (!pixels.note) pixels.note = new Trace(pixels, this.#number);
    return pixels.note as Trace;
  }

  /** Notes that everything so far has been published. */
  mark(): void {
    this.#endRun();
    this.#marked = this.#count;
  }

  /** Ends the batch at the mark and lends it to `use`. What came after the mark begins the next. */
  take<Result>(use: (batch: Batch) => Result): Result {
    this.#endRun();
    const [entries, count] = [this.#entries, this.#marked];
    const batch = { number: this.#number++, entries, count, words: this.#words };
    for (let index = count; index < this.#count; index++) {
      const { kind, target, source, table } = entries[index];
      if (source) source.readIn = this.#number;
      if (table) table.readIn = this.#number;
      if (kind === "blank") target.bornIn = this.#number;
      target.writtenIn = this.#number;
    }
    try {
      return use(batch);
    } finally {
      this.#dropFirst(count);
    }
  }

  #dropFirst(count: number): void {
    const entries = this.#entries;
    for (let index = 0; index < count; index++) {
      const entry = entries[index];
      entry.target = NO_TRACE;
      entry.source = entry.table = entry.liveParts = null;
    }
    const wordsGone = count < this.#count ? entries[count].at : this.#wordCount;
    if (wordsGone < this.#wordCount) this.#words.copyWithin(0, wordsGone, this.#wordCount);
    for (let index = count; index < this.#count; index++) {
      const later = entries[index];
      later.at -= wordsGone;
      entries[index] = entries[index - count];
      entries[index - count] = later;
    }
    this.#mostEntries = Math.max(this.#mostEntries, this.#count);
    if (this.#number % TRIM_BATCHES === 0) [entries.length, this.#mostEntries] = [this.#mostEntries, 0];
    this.#count -= count;
    this.#wordCount -= wordsGone;
    this.#marked = this.#newBytes = this.#savedBytes = 0;
  }

  mayRead(pixels: Pixels): boolean {
    return (pixels.note as Trace | null)?.moment?.readIn === this.#number;
  }

  created(pixels: Pixels): void {
    if (this.paused) return;
    this.#makeRoom(0);
    this.#newBytes += pixels.pitch * pixels.height;
    this.#add("blank", this.traceOf(pixels), true, 0, 0, 0, pixels.width, pixels.height);
  }

  willWrite(target: Pixels): void {
    const trace = target.note as Trace | null;
    if (!trace) return;
    if (this.paused) target.note = null;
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
    if (this.paused) return;
    this.#makeRoom(length);
    const trace = this.traceOf(target);
    const entry = this.#add("command", trace, overwrites(command), length, x, y, width, height);
    if (!entry) return;
    const words = this.#words;
    for (let word = 0, at = entry.at; word < length; word++) words[at + word] = command[word];
    // A command on its own source has already changed what it read.
    entry.source = source === target ? new Moment(trace, this.#number, "lost", null) : this.#read(source);
    entry.table = this.#read(table);
    const from = entry.source?.trace;
    if (from?.isImported && from.bornIn === this.#number && entry.overwrites) trace.isImported = true;
  }

  plotted(target: Pixels, x: number, y: number, value: number): void {
    if (this.paused) return;
    let run = this.#run;
    if (run?.target.pixels !== target || run.length === MAX_RUN_WORDS) {
      this.#makeRoom(2);
      run = this.#run = this.#add("plots", this.traceOf(target), false, 0, x, y, 1, 1) as Entry;
    }
    this.#reserve(2);
    this.#words[this.#wordCount++] = placeOf(x, y);
    this.#words[this.#wordCount++] = value;
    run.length += 2;
    const right = Math.max(run.x + run.width, x + 1);
    const bottom = Math.max(run.y + run.height, y + 1);
    if (x < run.x) run.x = x;
    if (y < run.y) run.y = y;
    run.width = right - run.x;
    run.height = bottom - run.y;
  }

  wrote(target: Pixels, x: number, y: number, width: number, height: number, spelling?: Spelling): void {
    if (this.paused) return;
    this.#makeRoom(0);
    const trace = this.traceOf(target);
    if (spelling) trace.spelling = () => spelling().map(({ words, source }) => ({ words, source: this.#read(source) }));
    else trace.isImported = true;
    this.#add("unknown", trace, true, 0, x, y, width, height);
  }

  #read(pixels: Pixels | null): Moment | null {
    if (!pixels) return null;
    const trace = this.traceOf(pixels);
    trace.moment ??= new Moment(trace, 0, "live", trace.spelling);
    trace.moment.readIn = this.#number;
    return trace.moment;
  }

  #makeRoom(wordCount: number): void {
    this.#endRun();
    if (this.#count >= MAX_ENTRIES || this.#wordCount >= MAX_WORDS || this.#newBytes >= MAX_NEW_BYTES) {
      this.mark();
      this.take(this.#abandon);
    }
    this.#reserve(wordCount);
  }

  #reserve(wordCount: number): void {
    if (this.#wordCount + wordCount <= this.#words.length) return;
    const larger = new Int32Array(2 * (this.#wordCount + wordCount));
    larger.set(this.#words);
    this.#words = larger;
  }

  #endRun(): void {
    const run = this.#run;
    if (!run) return;
    this.#run = null;
    const plots = run.length / 2;
    if (plots < FEWEST_DENSE_PLOTS || plots < DENSE_SHARE * run.width * run.height) return;
    this.#wordCount -= run.length;
    run.kind = "unknown";
    run.length = 0;
  }

  #add(
    kind: Entry["kind"],
    target: Trace,
    overwrites: boolean,
    length: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ): Entry | null {
    if (width <= 0 || height <= 0) return null;
    if (this.#count === this.#entries.length) this.#entries.push(new Entry());
    const entry = this.#entries[this.#count++];
    entry.kind = kind;
    entry.target = target;
    entry.overwrites = overwrites;
    entry.at = this.#wordCount;
    entry.length = length;
    entry.x = x;
    entry.y = y;
    entry.width = width;
    entry.height = height;
    entry.isLive = entry.isLastReader = false;
    this.#wordCount += length;
    target.writtenIn = this.#number;
    target.writes++;
    return entry;
  }
}
