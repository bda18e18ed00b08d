// Time on the game thread. Every pygame call that tells the time or waits goes through here, so that a test can
// swap in a virtual clock and the stream can tell when a frame is finished.
import { signals, waitForSignal } from "./bridge.js";
import { nextChoreAt, runDueChores } from "./chores.js";
import { Signal } from "./signals.js";

/** A source of time. */
export interface Timeline {
  /** Milliseconds since an arbitrary start. */
  now(): number;
  /** Blocks for up to `ms`, which may be infinite. It may return early, and must if mail comes and `wakeOnMail`. */
  wait(ms: number, wakeOnMail: boolean): void;
}

export const realTime: Timeline = {
  now: () => performance.now(),
  wait(ms, wakeOnMail) {
    if (wakeOnMail) waitForSignal(Signal.mailPosted, signals[Signal.mailRead], ms);
    else waitForSignal(Signal.still, 0, ms);
  },
};

let timeline = realTime;
const restListeners: Array<() => void> = [];

/** Replaces real time, for tests of games. */
export function useTimeline(replacement: Timeline): void {
  timeline = replacement;
}

export const isRealTime = (): boolean => timeline === realTime;

/** Milliseconds since an arbitrary start, with fractions. */
export function now(): number {
  return timeline.now();
}

/** Tells the watchdog that the game is still calling pygame. Cheap enough for every drawing call. */
export function showLife(): void {
  signals[Signal.heartbeat]++;
}

/** Like `showLife`, for the calls that a game makes each time round its loop. */
export function showRound(): void {
  showLife();
  signals[Signal.rounds]++;
}

/** Tells the room that the game holds itself to a frame rate, even if it is behind and has no time to sleep. */
export function showPace(): void {
  signals[Signal.paced]++;
}

/** Calls `listener` each time the game is about to rest, even if no time is left to rest for. */
export function beforeRest(listener: () => void): void {
  restListeners.push(listener);
}

function announceRest(): void {
  showLife();
  for (const listener of restListeners) listener();
}

/** Sleeps until `now()` reaches `deadline`, doing chores as they fall due. */
export function sleepUntil(deadline: number): void {
  runDueChores();
  announceRest();
  for (let time = now(); time < deadline; time = now()) {
    timeline.wait(Math.max(0, Math.min(deadline, nextChoreAt()) - time), false);
    // A chore may have published a frame. On a virtual clock, one more rest would count as one more frame.
    if (runDueChores() && isRealTime()) announceRest();
  }
}

/** Sleeps until mail is waiting, a chore is due or `now()` reaches `deadline`. It may return early, so callers loop. */
export function waitForMail(deadline: number): void {
  announceRest();
  timeline.wait(Math.max(0, Math.min(deadline, nextChoreAt()) - now()), true);
  runDueChores();
}
