// Work that seems to go on in the background, but must happen on the game thread: ending a sound, drawing a movie's
// frame. A chore is done when its time has come and the game sleeps, pumps events or awaits.
import { now } from "./scheduler.js";

/** Node's timers take no longer delay. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

const pending = new Map<Chore, number>();
let running = false;
let timer: { readonly due: number; readonly handle: NodeJS.Timeout } | undefined;

export class Chore {
  constructor(readonly run: () => void) {}

  /** Sets the one time, by `now()`, at which to run. Infinity means never. */
  runAt(time: number): void {
    if (time === Number.POSITIVE_INFINITY) pending.delete(this);
    else pending.set(this, time);
    wakeBy(time);
  }
}

/** For a game that awaits. The timer keeps no process alive, and in a blocking loop is seldom set twice. */
function wakeBy(due: number): void {
  if (due >= (timer?.due ?? Number.POSITIVE_INFINITY)) return;
  clearTimeout(timer?.handle);
  const ring = (): void => {
    timer = undefined;
    runDueChores();
    wakeBy(nextChoreAt());
  };
  timer = { due, handle: setTimeout(ring, Math.max(1, Math.min(due - now(), LONGEST_TIMER_MS))).unref() };
}

export function nextChoreAt(): number {
  let next = Number.POSITIVE_INFINITY;
  for (const time of pending.values()) next = Math.min(next, time);
  return next;
}

/** Runs the chores that are due, in order of time, and says whether there were any. */
export function runDueChores(): boolean {
  if (pending.size === 0 || running) return false;
  const time = now();
  if (nextChoreAt() > time) return false;
  running = true;
  try {
    for (let due = nextChoreAt(); due <= time; due = nextChoreAt()) {
      const [chore] = [...pending].find(([, at]) => at === due) as [Chore, number];
      pending.delete(chore);
      chore.run();
    }
  } finally {
    running = false;
  }
  return true;
}
