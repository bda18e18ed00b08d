import { now } from "../../threads/scheduler.js";
import { PygameError } from "../error.js";
import { Alarm } from "../event/alarms.js";
import { emit } from "../event/queue.js";
import type { Subsystem } from "../lifecycle.js";

/** A game that counts a timer's events loses none to a stall of up to this many intervals. */
const MOST_OWED = 1000;

const timers = new Map<number, Alarm>();
let startedAt: number | undefined;

export const timeSystem: Subsystem = {
  init() {
    startedAt ??= now();
  },
  quit() {
    startedAt = undefined;
    for (const type of timers.keys()) stopTimer(type);
  },
};

export function ticks(): number {
  return startedAt === undefined ? 0 : Math.round(now() - startedAt);
}

export function stopTimer(type: number): void {
  timers.get(type)?.stop();
  timers.delete(type);
}

/** With `loops` at 0 it never ends. */
export function startTimer(type: number, members: object, intervalMs: number, loops: number): void {
  if (startedAt === undefined)
    throw new PygameError("time.set_timer: pygame is not initialized; call pygame.init() first");
  stopTimer(type);
  let rings = 0;
  const alarm = new Alarm(() => {
    emit(type, members);
    if (++rings === loops) stopTimer(type);
  }, MOST_OWED);
  timers.set(type, alarm);
  alarm.start(intervalMs, intervalMs);
}
