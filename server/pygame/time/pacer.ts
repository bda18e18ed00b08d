// Frames are due on a grid of absolute times, so the lateness of one wake-up is repaid by the next instead of adding
// up. Sleeping for "the rest of this frame", in whole milliseconds, would make 60 fps into 62.5 or 58.
import { rhythm, SHIFT_MS } from "../../threads/rhythm.js";
import { now, showPace } from "../../threads/scheduler.js";
import { wrongKind } from "../arguments.js";

/** In frames. When the game's own work makes it later than this, that is written off: it must not race afterwards. */
const MOST_OWED_FOR_WORK = 2;
/** When a busy machine wakes it late, this much is repaid. More would hold the rate better, and run fast for longer. */
const MOST_OWED_MS = 250;
/** In frames. Repaying never makes a frame shorter than this, so motion stays even and no tick returns 0. */
const SHORTEST_FRAME = 0.75;
/** A shorter period, as of `tick(1000)`, is a game's way to ask for no limit. */
const SHORTEST_PACE_MS = 4;
/** `fps` looks back this far: enough to be steady, little enough to show a change soon. */
const FPS_WINDOW_MS = 500;
const FPS_WINDOW_FRAMES = 120;

/** The arithmetic of a Clock, apart from the sleeping. */
export class Pacer {
  #lastTick = now();
  #due = this.#lastTick;
  #shifts = rhythm.shifts;
  /** Between the last two ticks, and the part of that before `begin`. Ends are rounded, so that times add up. */
  frameMs = 0;
  busyMs = 0;
  readonly #recentTicks: number[] = [];

  /** Begins a tick, and gives the time until which to sleep. */
  begin(framerate: number): number {
    if (typeof framerate !== "number" || Number.isNaN(framerate)) throw wrongKind("Clock.tick", "a rate", framerate);
    const period = framerate > 0 ? 1000 / framerate : 0;
    if (period >= SHORTEST_PACE_MS) showPace();
    const called = now();
    this.busyMs = Math.round(called) - Math.round(this.#lastTick);
    this.#due += period + (period > 0 && rhythm.shifts !== this.#shifts ? SHIFT_MS : 0);
    this.#shifts = rhythm.shifts;
    if (called - this.#lastTick >= period && called - this.#due > period * MOST_OWED_FOR_WORK) this.#due = called;
    return Math.max(this.#due, this.#lastTick + period * SHORTEST_FRAME);
  }

  /** Ends the tick, and gives `frameMs`. */
  end(): number {
    const start = Math.round(this.#lastTick);
    this.#lastTick = now();
    if (this.#lastTick - this.#due > MOST_OWED_MS) this.#due = this.#lastTick;
    this.frameMs = Math.round(this.#lastTick) - start;
    this.#remember(this.#lastTick);
    return this.frameMs;
  }

  #remember(tick: number): void {
    const ticks = this.#recentTicks;
    ticks.push(tick);
    while (ticks.length > FPS_WINDOW_FRAMES || (ticks.length > 2 && tick - ticks[0] > FPS_WINDOW_MS)) ticks.shift();
  }

  /** Ticks a second, averaged over the last half second; 0 before the second tick. */
  get fps(): number {
    const ticks = this.#recentTicks;
    const span = this.#lastTick - ticks[0];
    return span > 0 ? (1000 * (ticks.length - 1)) / span : 0;
  }
}
