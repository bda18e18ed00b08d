// The clock of a game under test. Waiting takes no real time, and the game pauses when it has run as far as asked.
//
// A frame is a flip or an update. A rest with no flip since the previous rest counts as one too, so that a paused
// game, or one asleep in `event.wait`, still comes to the end of a step.
import type { Timeline } from "../threads/scheduler.js";

export interface Goal {
  readonly frames?: number;
  readonly ms?: number;
  /** Also stop at a picture, or when only input could wake the game. */
  readonly opening?: boolean;
}

/** A game that polls the clock and never sleeps sees a millisecond pass after this many looks. */
const LOOKS_PER_MS = 1000;

export class VirtualTime implements Timeline {
  frame = 0;
  time = 0;
  readonly #pause: () => Goal;
  #lastFrame = 0;
  #lastTime = 0;
  #opening = false;
  #looks = 0;
  #flippedSinceRest = false;
  #rested = true;
  /** Input may have come in a pause, so the wait that follows one must not sleep through it. */
  #justPaused = false;

  /** `pause` blocks until the test wants the game to go on, and says how far. */
  constructor(pause: () => Goal, goal: Goal) {
    this.#pause = pause;
    this.#aim(goal);
  }

  now(): number {
    if (++this.#looks >= LOOKS_PER_MS) this.#moveTo(this.time + 1);
    return this.time;
  }

  wait(ms: number, wakeOnMail: boolean): void {
    if (wakeOnMail && this.#justPaused) return;
    const end = Math.min(this.time + ms, this.#lastTime);
    if (ms === Number.POSITIVE_INFINITY && this.#opening) this.#stop();
    else if (Number.isFinite(end)) this.#moveTo(end);
  }

  /** The game has flipped or updated. */
  flipped(): void {
    // A game with no clock would otherwise never see time pass.
    if (!this.#rested) this.time++;
    this.#rested = false;
    this.#flippedSinceRest = true;
    if (++this.frame >= this.#lastFrame || this.#opening || this.time >= this.#lastTime) this.#stop();
  }

  /** The game is about to sleep. */
  resting(): void {
    const isFrame = !this.#flippedSinceRest && !this.#opening;
    this.#rested = true;
    this.#flippedSinceRest = this.#justPaused = false;
    if (isFrame && ++this.frame >= this.#lastFrame) this.#stop();
  }

  #moveTo(time: number): void {
    this.time = time;
    this.#looks = 0;
    if (time >= this.#lastTime) this.#stop();
  }

  #stop(): void {
    // What the test evaluates during the pause must not pause again.
    this.#aim({});
    this.#aim(this.#pause());
    this.#justPaused = true;
  }

  #aim({ frames = Number.POSITIVE_INFINITY, ms = Number.POSITIVE_INFINITY, opening = false }: Goal): void {
    this.#lastFrame = this.frame + frames;
    this.#lastTime = this.time + ms;
    this.#opening = opening;
  }
}
