import { sleepUntil } from "../../threads/scheduler.js";
import { Pacer } from "./pacer.js";

/** Paces a game's frames and measures them. */
export class Clock {
  readonly #pacer = new Pacer();

  /** Call once a frame. It sleeps to hold `framerate`, if given, and returns the milliseconds since the last call. */
  tick(framerate = 0): number {
    sleepUntil(this.#pacer.begin(framerate));
    return this.#pacer.end();
  }

  /** The same as `tick`, which is exact without spinning. */
  tick_busy_loop(framerate = 0): number {
    return this.tick(framerate);
  }

  /** The milliseconds between the last two ticks. */
  get_time(): number {
    return this.#pacer.frameMs;
  }

  /** Like `get_time`, without the time that `tick` slept. */
  get_rawtime(): number {
    return this.#pacer.busyMs;
  }

  /** Ticks a second, averaged over the last half second; 0 before the second tick. */
  get_fps(): number {
    return this.#pacer.fps;
  }
}
