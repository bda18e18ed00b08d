// Events as plain values. The members of one that Python posts stay in Python, and the core's event has their ticket.
import * as event from "../../../pygame/event/index.js";
import { isBlocked, take } from "../../../pygame/event/queue.js";
import { set_timer } from "../../../pygame/time/index.js";
import { requireVideo } from "../../../pygame/window/state.js";

type PlainEvent = [type: number, members: object];

const plain = ({ type, dict }: event.Event): PlainEvent => [type, dict];

/** Removes the events of `types`, or with `except` those of all other types. */
export function takeEvents(types: readonly number[], except: boolean, pump: boolean): PlainEvent[] {
  requireVideo("event.get");
  if (pump) event.pump();
  return take(({ type }) => types.includes(type) !== except).map(plain);
}

export const pollEvent = (): PlainEvent => plain(event.poll());

export const peekEvent = (): PlainEvent => plain(event.peek());

/** Gives whether the type is allowed. */
export function postEvent(type: number, ticket: number): boolean {
  event.post(new event.Event(type, { ticket }));
  return !isBlocked(type);
}

export function setTimer(type: number, ms: number, loops: number): void {
  set_timer(new event.Event(type, { timer: type }), ms, loops);
}
