// Python sleeps by itself, so that its other threads run and signals are heard. The core says for how long.
import { nextRepeatAt } from "../../../pygame/key/keyboard.js";
import { nextChoreAt } from "../../../threads/chores.js";
import { isRealTime, now, sleepUntil, waitForMail } from "../../../threads/scheduler.js";

export { Pacer } from "../../../pygame/time/pacer.js";
export { now };

/** Python hears no signal while the core waits, so Ctrl-C takes up to this long. */
const LONGEST_WAIT_MS = 200;

/** Does what is due before a sleep. Gives the milliseconds to sleep, and whether those reach the deadline. */
export function rest(deadline: number): [ms: number, isLast: boolean] {
  sleepUntil(isRealTime() ? 0 : deadline);
  const wakeAt = Math.min(deadline, nextChoreAt());
  return isRealTime() ? [wakeAt - now(), wakeAt === deadline] : [0, true];
}

/** Waits a while for input, unless other threads need to run. Gives whether it waited. */
export function awaitInput(deadline: number, hasThreads: boolean): boolean {
  if (isRealTime() && hasThreads) return false;
  waitForMail(Math.min(deadline, nextRepeatAt(), isRealTime() ? now() + LONGEST_WAIT_MS : deadline));
  return true;
}
