import { Chore } from "../../threads/chores.js";
import { now } from "../../threads/scheduler.js";
import { dialect } from "../dialect.js";
import { PygameError } from "../error.js";
import { emit } from "../event/queue.js";
import type { Subsystem } from "../lifecycle.js";

/** A game that counts a timer's events loses none to a stall of up to this many intervals. */
const MOST_OWED = 1000;

const timers = new Map<number, Chore>();
let startedAt: number | undefined;
let ready = false;

export const timeSystem: Subsystem = {
  init() {
    startedAt ??= now();
    ready = true;
  },
  quit() {
    startedAt = undefined;
    ready = false;
    for (const type of timers.keys()) stopTimer(type);
  },
};

export function ticks(): number {
  if (!dialect.ticksAwaitInit) startedAt ??= now();
  return startedAt === undefined ? 0 : Math.round(now() - startedAt);
}

export function stopTimer(type: number): void {
  timers.get(type)?.runAt(Number.POSITIVE_INFINITY);
  timers.delete(type);
}

/** With `loops` at 0 it never ends. */
export function startTimer(type: number, members: object, intervalMs: number, loops: number): void {
  if (!ready) throw new PygameError("time.set_timer: pygame is not initialized; call pygame.init() first");
  stopTimer(type);
  let due = now() + intervalMs;
  let rings = 0;
  const timer = new Chore(() => {
    emit(type, members);
    due += intervalMs * Math.max(1, Math.floor((now() - due) / intervalMs) + 2 - MOST_OWED);
    if (++rings === loops) stopTimer(type);
    else timer.runAt(due);
  });
  timers.set(type, timer);
  timer.runAt(due);
}
