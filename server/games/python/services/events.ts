// Events as plain values. The members of one that Python posts stay in Python, and the core's event has their ticket.
import { NOEVENT } from "../../../pygame/constants/events.js";
import * as event from "../../../pygame/event/index.js";
import { isBlocked } from "../../../pygame/event/queue.js";
import { changes, heldKeys, type Stroke } from "../../../pygame/key/keyboard.js";
import { screen } from "../../../pygame/surface/state.js";
import { set_timer } from "../../../pygame/time/index.js";
import { requireVideo } from "../../../pygame/window/state.js";

type PlainEvent = [type: number, members: object];
/**
 * What a call that pumps gives, after whether the pump resized the display: Python keeps a Surface's size itself. Null
 * stands for no resize and no result, the usual answer.
 */
type Pumped<Result> = [resized: boolean, result: Result] | null;

const plain = ({ type, dict }: event.Event): PlainEvent => [type, dict];

function pumping<Args extends unknown[], Result>(read: (...args: Args) => Result): (...args: Args) => Pumped<Result> {
  return (...args) => {
    const before = screen.state;
    const result = read(...args);
    const resized = screen.state !== before;
    return resized || result ? [resized, result] : null;
  };
}

export const pumpEvents = pumping(event.pump);

export const takeEvents = pumping((types: number[] | null, pump: boolean, exclude: number[] | null) => {
  const events = event.get(types, pump, exclude);
  return events.length > 0 && events.map(plain);
});

export const pollEvent = pumping(() => {
  const first = event.poll();
  return first.type !== NOEVENT && plain(first);
});

export const peekEvent = pumping((pump: boolean) => plain(event.peek(null, pump)));

export const hasEvent = pumping((types: number[], pump: boolean) => event.peek(types, pump));

/** Gives whether the type is allowed. */
export function postEvent(type: number, ticket: number): boolean {
  event.post(new event.Event(type, { ticket }));
  return !isBlocked(type);
}

export function setTimer(type: number, ms: number, loops: number): void {
  set_timer(new event.Event(type, { timer: type }), ms, loops);
}

/** The code and the scancode of each key in a state. Python has numbers of its own, and few keys are ever held. */
export function keysThatAre(
  state: "pressed" | "just_pressed" | "just_released",
): Array<[key: number, scancode: number]> {
  requireVideo(`key.get_${state}`);
  const strokes: Stroke[] =
    state === "pressed" ? heldKeys() : state === "just_pressed" ? changes.pressed : changes.released;
  return strokes.map(({ key, scancode }) => [key, scancode]);
}
