// Decides which of the game's flips become frames.
//
// Every flip reaches the front buffer at once, and waits neither for a viewer nor for the encoder. A frame is planned
// only when one is wanted and due; otherwise the drawing stays in the journal and goes with the next, so a game without
// a clock costs no more bytes than one at 60 fps.
import type { Box } from "../../../protocol/frame/box.js";
import type { Appearance } from "../../../protocol/raster/present.js";
import { Repainter } from "../../../protocol/raster/repainter.js";
import type { Journal, Pixels } from "../../pygame/surface/journal.js";
import { FrontBuffer } from "../front-buffer.js";
import type { EncoderLine } from "../plan.js";
import type { Batch } from "./entries.js";
import { Governor } from "./governor.js";
import { Planner } from "./planner.js";
import { Recorder } from "./recorder.js";
import { Region } from "./region.js";

/** A little under a sixtieth of a second, so that a game at 60 fps never loses a frame to it. */
const FRAME_INTERVAL_MS = 16;
/** How many frames may come at once after a lull, as when a late frame is followed by a punctual one. */
const BURST = 3;
/** A game that has rested this recently is expected to rest again soon. */
const RHYTHM_MS = 50;
/** The drawing of so many flips that change nothing waits for the next frame: a fade begins with a copy of the screen. */
const KEPT_STILL_FLIPS = 3;
/** Past this many boxes between two frames, the commands are not worth cutting to them. */
const MAX_BOXES = 1 << 15;

export interface PublisherOptions {
  readonly pixelsOnly: boolean;
  readonly cacheBytes: number;
}

export class Publisher {
  /** What the pygame API reports to. */
  readonly journal: Journal;
  readonly #line: EncoderLine;
  readonly #planner: Planner;
  readonly #recorder: Recorder;
  readonly #governor = new Governor();
  readonly #pixelsOnly: boolean;
  #display: { readonly pixels: Pixels; readonly front: FrontBuffer } | null = null;
  /** What has been published since the last frame; null for all of the display. */
  #boxes: Box[] | null = [];
  /** Whether a batch has been given up since the last frame. */
  #overflowed = false;
  /** Whether the encoder has been told of a picture that has no plan yet. */
  #announced = false;
  #nextFrameAt = Number.NEGATIVE_INFINITY;
  #restedAt = Number.NEGATIVE_INFINITY;
  #updatesSinceRest = 0;
  /** How many flips have changed nothing since the last frame. */
  #stillFlips = 0;
  /** Whether the game publishes each frame in several updates, so that its rest is what ends one. */
  #updatesPiecemeal = false;

  constructor(line: EncoderLine, options: PublisherOptions) {
    this.#line = line;
    this.#planner = new Planner(options.cacheBytes);
    const recorder = new Recorder((batch) => {
      this.#overflowed = true;
      this.#skipBatch(batch);
    });
    this.#recorder = recorder;
    recorder.paused = this.#pixelsOnly = options.pixelsOnly;
    this.journal = {
      created: recorder.created.bind(recorder),
      willWrite: recorder.willWrite.bind(recorder),
      drew: recorder.drew.bind(recorder),
      plotted: recorder.plotted.bind(recorder),
      wrote: recorder.wrote.bind(recorder),
      mayRead: recorder.mayRead.bind(recorder),
      published: (display, boxes) => this.#published(display, boxes),
      presented: (display, appearance) => this.#presented(display, appearance),
    };
  }

  /** The game is about to sleep, so what it has published is a whole frame. */
  rest(): void {
    if (this.#updatesSinceRest > 0) this.#updatesPiecemeal = this.#updatesSinceRest > 1;
    if (this.#updatesPiecemeal) this.#restedAt = performance.now();
    this.#updatesSinceRest = 0;
    this.settle();
  }

  /** Plans a picture that was published when no frame was wanted or due, if one is now. False if it is still owed. */
  settle(): boolean {
    return !this.#announced || !this.#display?.front.untaken || this.#planIfDue(performance.now());
  }

  #presented(pixels: Pixels, appearance: Appearance): void {
    if (this.#display?.pixels !== pixels) {
      const { width, height, bytesPerPixel } = pixels;
      this.#display = { pixels, front: FrontBuffer.create({ width, height, bytesPerPixel, masks: appearance.masks }) };
      this.#recorder.screen = pixels;
      pixels.repainter = new Repainter(width, height);
      this.#line.open(this.#display.front.mode, this.#planner.plan.memory);
      this.#announced = false;
      this.#boxes = [];
    }
    this.#forgetIfOvertaken(this.#display.front);
    this.#display.front.recolour(appearance);
    this.#announce();
  }

  #published(pixels: Pixels, corners: readonly number[] | null): void {
    const front = this.#display?.front;
    if (!front) return;
    this.#forgetIfOvertaken(front);
    const changed = corners ? front.publish(pixels.peek(), corners, corners.length) : publishChanges(front, pixels);
    this.#recorder.mark();
    this.#updatesSinceRest++;
    if (!corners) this.#boxes = null;
    else if (changed && this.#boxes && !this.#recorder.paused) addBoxes(this.#boxes, corners);

    const now = performance.now();
    const restIsComing = corners && this.#updatesPiecemeal && now - this.#restedAt < RHYTHM_MS;
    if (changed || this.#announced) {
      if (restIsComing || !this.#planIfDue(now)) this.#announce();
    } else if (!corners && ++this.#stillFlips > KEPT_STILL_FLIPS) {
      this.#skip();
    }
    const paused = this.#pixelsOnly || !this.#governor.records(front.watched, now);
    // Better between two frames than in the middle of the one that is wanted.
    if (this.#recorder.fullness > 0.5 || paused !== this.#recorder.paused) this.#skip();
    this.#recorder.paused = paused;
  }

  #planIfDue(now: number): boolean {
    const [display, { plan }] = [this.#display, this.#planner];
    if (!display?.front.wanted || now < this.#nextFrameAt || plan.busy || !display.front.take()) return false;
    this.#nextFrameAt = Math.max(this.#nextFrameAt, now - BURST * FRAME_INTERVAL_MS) + FRAME_INTERVAL_MS;
    if (!this.#recorder.paused) this.#governor.judge(plan.wasFutile || this.#overflowed, now);
    const screen = this.#recorder.traceOf(display.pixels);
    const published = this.#boxes ? new Region(this.#boxes) : Region.everything;
    this.#line.planned(this.#recorder.take((batch) => this.#planner.write(batch, screen, published, Math.floor(now))));
    this.#boxes = [];
    this.#stillFlips = 0;
    this.#announced = this.#overflowed = false;
    return true;
  }

  #announce(): void {
    if (!this.#announced) this.#line.unplanned();
    this.#announced = true;
  }

  /** The encoder did not wait for a plan, and has sent the announced picture as pixels. */
  #forgetIfOvertaken(front: FrontBuffer): void {
    if (!this.#announced || front.untaken > 0) return;
    this.#announced = false;
    this.#skip();
  }

  readonly #skipBatch = (batch: Batch): void => this.#planner.skip(batch, Math.floor(performance.now()));

  #skip(): void {
    this.#recorder.take(this.#skipBatch);
    this.#boxes = [];
  }
}

/** Publishes all of the display, by copying what may have changed since that was last done. */
function publishChanges(front: FrontBuffer, display: Pixels): boolean {
  const patches = display.exposed ? undefined : display.repainter?.changed;
  const rows = display.peek();
  const changed =
    !patches || patches.isAll ? front.publishAll(rows) : front.publish(rows, patches.words, patches.length);
  patches?.clear();
  return changed;
}

function addBoxes(boxes: Box[], corners: readonly number[]): void {
  for (let at = 0; at < corners.length && boxes.length < MAX_BOXES; at += 4) {
    boxes.push({ x: corners[at], y: corners[at + 1], width: corners[at + 2], height: corners[at + 3] });
  }
}
