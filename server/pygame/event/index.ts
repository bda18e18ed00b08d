import { now, waitForMail } from "../../threads/scheduler.js";
import { readCoordinate, wrongKind } from "../arguments.js";
import { NOEVENT, USEREVENT } from "../constants/events.js";
import { dialect } from "../dialect.js";
import { PygameError } from "../error.js";
import { noteEventsRead } from "../joystick/ports.js";
import { nextRepeatAt } from "../key/keyboard.js";
import { isGrabbed, setPointerMode } from "../mouse/pointer.js";
import { announceListening } from "../window/listening.js";
import { requireVideo } from "../window/state.js";
import { Event, type EventMembers, type EventOf, type UserEventType } from "./event.js";
import { pumpInput } from "./pump.js";
import * as queue from "./queue.js";
import { type EventTypes, readEventTypes, TYPE_COUNT } from "./types.js";

export { Event, type EventOf, type UserEvent } from "./event.js";
export { event_name } from "./types.js";

const NOTHING: Event = new Event(NOEVENT);
let lastCustomType = USEREVENT;

/** Pumps, and gives the test for the wanted types. */
function pumpFor(call: string, types?: EventTypes | null, pump = true): queue.Selection {
  requireVideo(call);
  const wanted = types === undefined || types === null ? undefined : readEventTypes(call, types);
  if (pump) pumpInput();
  return (event) => !wanted || wanted.includes(event.type);
}

function takeFirst(): Event | undefined {
  const event = queue.takeFirst();
  noteEventsRead(event ? [event] : []);
  return event;
}

/** Takes in new input, so that the key, mouse and joystick modules are current. Every read of the queue does so too. */
export function pump(): void {
  pumpFor("event.pump");
}

/** Removes and returns the waiting events, oldest first: all, those of the given types, or all but `exclude`. */
export function get<Type extends keyof EventMembers>(types: Type | readonly Type[], pump?: boolean): EventOf<Type>[];
export function get(types?: EventTypes | null, pump?: boolean, exclude?: EventTypes | null): Event[];
export function get(types: EventTypes | null = null, pump = true, exclude: EventTypes | null = null): Event[] {
  if (types !== null && exclude !== null) throw new PygameError("event.get: give either types or types to exclude");
  const isNamed = pumpFor("event.get", types ?? exclude, pump);
  const events = queue.take(exclude === null ? isNamed : (event) => !isNamed(event));
  noteEventsRead(events);
  return events;
}

/** Removes and returns the oldest event, or gives one of type NOEVENT. */
export function poll(): Event {
  pumpFor("event.poll");
  return takeFirst() ?? NOTHING;
}

/** Sleeps until there is an event, then removes and returns it. Given a positive timeout, it may give NOEVENT. */
export function wait(timeoutMs = 0): Event {
  const deadline = readCoordinate("event.wait", timeoutMs) > 0 ? now() + timeoutMs : Number.POSITIVE_INFINITY;
  for (;;) {
    pumpFor("event.wait");
    const event = takeFirst();
    if (event || now() >= deadline) return event ?? NOTHING;
    waitForMail(Math.min(deadline, nextRepeatAt()));
  }
}

/** Whether an event of the given types waits. With no types: the oldest event, left on the queue, or NOEVENT. */
export function peek(types: EventTypes, pump?: boolean): boolean;
export function peek(types?: null, pump?: boolean): Event;
export function peek(types?: EventTypes | null, pump = true): boolean | Event {
  const found = queue.find(pumpFor("event.peek", types, pump));
  return types === undefined || types === null ? (found ?? NOTHING) : found !== undefined;
}

/** Discards the waiting events: all of them, or those of the given types. */
export function clear(types?: EventTypes | null, pump = true): void {
  queue.take(pumpFor("event.clear", types, pump));
}

/** Adds an event to the end of the queue, unless its type is blocked. Key, mouse and joystick state do not change. */
export function post(event: Event): void {
  requireVideo("event.post");
  if (!(event instanceof Event)) throw wrongKind("event.post", "an event made by new pygame.event.Event", event);
  queue.append(event);
}

function filter(call: string, types: EventTypes | null, blocked: boolean): void {
  requireVideo(call);
  if (types === null) queue.setBlocked("all", blocked === dialect.nullIsEveryType);
  else queue.setBlocked(readEventTypes(call, types), blocked);
  announceListening();
}

/** Lets these types onto the queue, those that pygame 2 added too. Null allows none: it blocks every type. */
export function set_allowed(types: EventTypes | null): void {
  filter("event.set_allowed", types, false);
}

/** Keeps events of these types off the queue, and discards those that wait. Null blocks none: it allows every type. */
export function set_blocked(types: EventTypes | null): void {
  filter("event.set_blocked", types, true);
}

/** Whether any of these types is blocked. */
export function get_blocked(types: EventTypes): boolean {
  requireVideo("event.get_blocked");
  return readEventTypes("event.get_blocked", types).some(queue.isBlocked);
}

/** Keeps the browser's shortcuts for the game. With a hidden cursor it also locks the pointer, at the next click. */
export function set_grab(grab: boolean | number): void {
  requireVideo("event.set_grab");
  setPointerMode({ grab: Boolean(grab) });
}

/** Whether input is grabbed. */
export function get_grab(): boolean {
  requireVideo("event.get_grab");
  return isGrabbed();
}

/** A user event type that no earlier call has given, counting up from `USEREVENT + 1` and on past NUMEVENTS. */
export function custom_type(): UserEventType {
  if (lastCustomType + 1 >= TYPE_COUNT) throw new PygameError("event.custom_type: every event type is taken");
  return ++lastCustomType as UserEventType;
}
