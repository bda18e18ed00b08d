// The event queue and its filter.
//
// What it drops: once MAX_EMITTED events of blitcast's own making wait unread, the older half of them goes, so a game
// that only pumps stays small and a viewer cannot fill the queue. QUIT and what the game posted are never dropped.
import { QUIT } from "../constants/events.js";
import { dialect } from "../dialect.js";
import { PygameError } from "../error.js";
import { Event, type EventMembers } from "./event.js";
import { TYPE_COUNT } from "./types.js";

/** About a minute of busy mouse motion. */
const MAX_EMITTED = 8192;
/** Posting beyond this throws, as in pygame. */
const MAX_POSTED = 65_535;

interface Entry {
  readonly event: Event;
  readonly posted: boolean;
}

export type Selection = (event: Event) => boolean;

let entries: Entry[] = [];
let postedCount = 0;
/** The filter: every type is blocked, or none is, but for the exceptions. */
let allBlocked = false;
const exceptions = new Set<number>();
/** The types that the game has allowed by name. */
const named = new Set<number>();

/** Whether the game can be expected to know a type: an older game must not meet one that came after its time. */
export function isKnown(type: number): boolean {
  return type < TYPE_COUNT || dialect.sendsLaterEvents || named.has(type);
}

export function isBlocked(type: number): boolean {
  return allBlocked !== exceptions.has(type) || !isKnown(type);
}

/** Blocks or allows some types, or all of them. Waiting events of a blocked type are discarded. */
export function setBlocked(types: readonly number[] | "all", blocked: boolean): void {
  if (types === "all") {
    allBlocked = blocked;
    exceptions.clear();
  } else {
    for (const type of types) exceptions[blocked === allBlocked ? "delete" : "add"](type);
    if (!blocked) for (const type of types) named.add(type);
  }
  take((event) => isBlocked(event.type));
}

/** Queues an event of blitcast's own making. */
export function emit<Type extends number>(
  type: Type,
  members?: Type extends keyof EventMembers ? EventMembers[Type] : object,
): void {
  if (isBlocked(type)) return;
  // One unread QUIT says it all.
  if (type === QUIT && entries.some(({ event, posted }) => !posted && event.type === QUIT)) return;
  if (entries.length - postedCount >= MAX_EMITTED) {
    let surplus = MAX_EMITTED / 2;
    entries = entries.filter(({ event, posted }) => posted || event.type === QUIT || surplus-- <= 0);
  }
  entries.push({ event: new Event(type, members), posted: false });
}

/** Queues an event of the game's. */
export function append(event: Event): void {
  if (isBlocked(event.type)) return;
  if (postedCount >= MAX_POSTED) {
    throw new PygameError(`event.post: the queue is full, with ${MAX_POSTED} posted events unread`);
  }
  postedCount++;
  entries.push({ event, posted: true });
}

export function find(selection: Selection): Event | undefined {
  return entries.find(({ event }) => selection(event))?.event;
}

export function takeFirst(): Event | undefined {
  const entry = entries.shift();
  if (entry?.posted) postedCount--;
  return entry?.event;
}

/** Removes the selected events and returns them, oldest first. */
export function take(selection: Selection): Event[] {
  const taken: Event[] = [];
  if (entries.length === 0) return taken;
  entries = entries.filter(({ event, posted }) => {
    if (!selection(event)) return true;
    if (posted) postedCount--;
    taken.push(event);
    return false;
  });
  return taken;
}

/** Empties the queue and allows every type. */
export function resetQueue(): void {
  named.clear();
  setBlocked("all", false);
  take(() => true);
}
