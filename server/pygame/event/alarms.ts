// Things that happen at a set time: timers, key repeat. No thread runs them; they ring when the game pumps.
import { now } from "../../threads/scheduler.js";

const running = new Set<Alarm>();

export class Alarm {
  due = Number.POSITIVE_INFINITY;
  #intervalMs = 0;
  readonly #ring: () => void;
  readonly #mostOwed: number;

  /** A repeating alarm that was not pumped in time makes up for at most `mostOwed` rings and drops the rest. */
  constructor(ring: () => void, mostOwed = 1) {
    this.#ring = ring;
    this.#mostOwed = mostOwed;
  }

  /** Rings after `delayMs` and then, given an interval, again and again without drifting. */
  start(delayMs: number, intervalMs = 0): void {
    this.due = now() + delayMs;
    this.#intervalMs = intervalMs;
    running.add(this);
  }

  stop(): void {
    running.delete(this);
  }

  ringAt(time: number): void {
    if (this.#intervalMs > 0) {
      const owed = Math.floor((time - this.due) / this.#intervalMs) + 1;
      this.due += this.#intervalMs * (1 + Math.max(0, owed - this.#mostOwed));
    } else {
      this.stop();
    }
    this.#ring();
  }
}

/** The running alarm that rings next. */
export function nextAlarm(): Alarm | undefined {
  let next: Alarm | undefined;
  for (const alarm of running) if (!next || alarm.due < next.due) next = alarm;
  return next;
}

/** Rings all that is due, in order of time. */
export function ringAlarms(): void {
  if (running.size === 0) return;
  const time = now();
  for (let alarm = nextAlarm(); alarm && alarm.due <= time; alarm = nextAlarm()) alarm.ringAt(time);
}
