// Decides which of the game's flips become frames.
//
// Every flip reaches the front buffer at once and never waits for a viewer. A frame is planned only when one is wanted
// and due; otherwise the drawing stays in the journal and goes with the next, so a game without a clock costs no more
// bytes than one at 60 fps.
import { type Box, wholeOf } from "../../../protocol/frame/box.js";
import type { Appearance } from "../../../protocol/raster/present.js";
import type { Journal, Pixels } from "../../pygame/surface/journal.js";
import { FrontBuffer } from "../front-buffer.js";
import type { EncoderLine } from "../plan.js";
import { Planner } from "./planner.js";
import { Recorder } from "./recorder.js";

/** A little under a sixtieth of a second, so that a game at 60 fps never loses a frame to it. */
const FRAME_INTERVAL_MS = 16;
/** How many frames may come at once after a lull, as when a late frame is followed by a punctual one. */
const BURST = 3;
/** A game that has rested this recently is expected to rest again soon. */
const RHYTHM_MS = 50;
/** Past this many boxes between two frames, the commands are not worth cutting to them. */
const MAX_BOXES = 4096;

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
  #display: { readonly pixels: Pixels; readonly front: FrontBuffer } | null = null;
  /** What has been published since the last frame. */
  #boxes: Box[] = [];
  /** Whether the encoder has been told of a picture that has no plan yet. */
  #announced = false;
  #nextFrameAt = Number.NEGATIVE_INFINITY;
  #restedAt = Number.NEGATIVE_INFINITY;
  #updatesSinceRest = 0;
  /** Whether the game publishes each frame in several updates, so that its rest is what ends one. */
  #updatesPiecemeal = false;

  constructor(line: EncoderLine, options: PublisherOptions) {
    this.#line = line;
    this.#planner = new Planner(options.cacheBytes);
    const recorder = new Recorder((batch) => this.#planner.skip(batch, performance.now()));
    const unlessPixelsOnly = <Args extends unknown[]>(record: (...args: Args) => void) =>
      options.pixelsOnly ? () => {} : record.bind(recorder);
    this.#recorder = recorder;
    this.journal = {
      created: unlessPixelsOnly(recorder.created),
      willWrite: unlessPixelsOnly(recorder.willWrite),
      drew: unlessPixelsOnly(recorder.drew),
      plotted: unlessPixelsOnly(recorder.plotted),
      wrote: unlessPixelsOnly(recorder.wrote),
      published: (display, boxes) => this.#published(display, boxes),
      presented: (display, appearance) => this.#presented(display, appearance),
    };
  }

  /** The game is about to sleep, so what it has published is a whole frame. */
  rest(): void {
    this.#restedAt = performance.now();
    if (this.#updatesSinceRest > 0) this.#updatesPiecemeal = this.#updatesSinceRest > 1;
    this.#updatesSinceRest = 0;
    this.settle();
  }

  /** Plans a picture that was published when no frame was wanted or due, if one is now. False if it is still owed. */
  settle(): boolean {
    return !this.#announced || !this.#display?.front.untaken || this.#planIfDue();
  }

  #presented(pixels: Pixels, appearance: Appearance): void {
    if (this.#display?.pixels !== pixels) {
      const { width, height, bytesPerPixel } = pixels;
      this.#display = { pixels, front: FrontBuffer.create({ width, height, bytesPerPixel, masks: appearance.masks }) };
      this.#recorder.screen = pixels;
      this.#line.open(this.#display.front.mode);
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
    const boxes = corners && toBoxes(corners);
    const changed = front.publish(pixels.peek(), boxes);
    this.#recorder.mark();
    this.#updatesSinceRest++;
    if (!boxes) this.#boxes = [wholeOf(pixels)];
    else if (changed && this.#boxes.length < MAX_BOXES) this.#boxes.push(...boxes.slice(0, MAX_BOXES));

    const restIsComing = boxes && this.#updatesPiecemeal && performance.now() - this.#restedAt < RHYTHM_MS;
    if (changed || this.#announced) {
      if (restIsComing || !this.#planIfDue()) this.#announce();
    } else if (!boxes) {
      this.#skip();
    }
    // Better between two frames than in the middle of the one that is wanted.
    if (this.#recorder.fullness > 0.5) this.#skip();
  }

  #planIfDue(): boolean {
    const now = performance.now();
    if (!this.#display?.front.wanted || now < this.#nextFrameAt) return false;
    this.#nextFrameAt = Math.max(this.#nextFrameAt, now - BURST * FRAME_INTERVAL_MS) + FRAME_INTERVAL_MS;
    this.#display.front.holdForPlan();
    const screen = this.#recorder.traceOf(this.#display.pixels);
    this.#line.planned(this.#planner.plan(this.#recorder.take(), screen, this.#boxes, now));
    this.#boxes = [];
    this.#announced = false;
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

  #skip(): void {
    this.#planner.skip(this.#recorder.take(), performance.now());
    this.#boxes = [];
  }
}

function toBoxes(corners: readonly number[]): Box[] {
  const boxes: Box[] = [];
  for (let at = 0; at < corners.length; at += 4) {
    boxes.push({ x: corners[at], y: corners[at + 1], width: corners[at + 2], height: corners[at + 3] });
  }
  return boxes;
}
