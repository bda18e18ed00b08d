import { now, showLife, sleepUntil } from "../../threads/scheduler.js";
import { readCoordinate } from "../arguments.js";
import { Event } from "../event/event.js";
import { readEventType } from "../event/types.js";
import { startTimer, stopTimer, ticks } from "./timers.js";

export { Clock } from "./clock.js";

function sleep(call: string, milliseconds: number): number {
  const start = now();
  sleepUntil(start + readCoordinate(call, milliseconds));
  return Math.round(now() - start);
}

/** Milliseconds since `pygame.init`; 0 before it. */
export function get_ticks(): number {
  showLife();
  return ticks();
}

/** Sleeps, and returns the milliseconds that really passed. */
export function wait(milliseconds: number): number {
  return sleep("time.wait", milliseconds);
}

/** The same as `wait`, which is exact without spinning. */
export function delay(milliseconds: number): number {
  return sleep("time.delay", milliseconds);
}

/** Queues an event every `milliseconds`, for ever or `loops` times. Each type has one timer; 0 or less stops it. */
export function set_timer(event: number | Event, milliseconds: number, loops = 0): void {
  const call = "time.set_timer";
  const { type, dict } = event instanceof Event ? event : { type: readEventType(call, event), dict: { code: 0 } };
  const intervalMs = readCoordinate(call, milliseconds);
  if (milliseconds > 0) startTimer(type, dict, Math.max(1, intervalMs), readCoordinate(call, loops));
  else stopTimer(type);
}
