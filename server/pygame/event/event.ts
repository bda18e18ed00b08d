import { inspect } from "node:util";
import type { MediaState } from "../../../protocol/messages/audio.js";
import { wrongKind } from "../arguments.js";
import type * as types from "../constants/events.js";
import type * as later from "../constants/later-events.js";
import { event_name, readEventType } from "./types.js";

type Pair = [x: number, y: number];
type None = Record<never, never>;
type Members = Readonly<Record<string, unknown>>;

interface KeyMembers {
  /** The key, as a `K_` constant of the player's layout. */
  key: number;
  /** The `KMOD_` bits in force. */
  mod: number;
  /** The text that the key typed, or "". */
  unicode: string;
  /** The key's place, as a `KSCAN_` constant. */
  scancode: number;
}

interface PointerMembers {
  pos: Pair;
  /** Whether a finger stood in for the mouse. */
  touch: boolean;
}

/** Positions, steps and pressure are shares, from 0 to 1, of the picture's size and of full pressure. */
type FingerMembers = Record<"touch_id" | "finger_id" | "x" | "y" | "dx" | "dy" | "pressure", number>;

interface JoystickMembers {
  /** The joystick's id. */
  joy: number;
  /** The same as `joy`. */
  instance_id: number;
}

/** The members of each type of event that blitcast makes. */
export interface EventMembers {
  [types.NOEVENT]: None;
  [types.ACTIVEEVENT]: { gain: 0 | 1; state: number };
  [types.KEYDOWN]: KeyMembers;
  [types.KEYUP]: KeyMembers;
  [types.MOUSEMOTION]: PointerMembers & { rel: Pair; buttons: [left: number, middle: number, right: number] };
  [types.MOUSEBUTTONDOWN]: PointerMembers & { button: number };
  [types.MOUSEBUTTONUP]: PointerMembers & { button: number };
  [types.JOYAXISMOTION]: JoystickMembers & { axis: number; value: number };
  [types.JOYBALLMOTION]: JoystickMembers & { ball: number; rel: Pair };
  [types.JOYHATMOTION]: JoystickMembers & { hat: number; value: Pair };
  [types.JOYBUTTONDOWN]: JoystickMembers & { button: number };
  [types.JOYBUTTONUP]: JoystickMembers & { button: number };
  [types.QUIT]: None;
  [types.SYSWMEVENT]: None;
  [types.VIDEORESIZE]: { size: [width: number, height: number]; w: number; h: number };
  [types.VIDEOEXPOSE]: None;
  [types.MOUSEWHEEL]: Record<"x" | "y" | "precise_x" | "precise_y" | "which", number> & {
    flipped: boolean;
    touch: boolean;
  };
  [types.TEXTINPUT]: { text: string };
  [types.JOYDEVICEADDED]: { device_index: number; guid: string };
  [types.JOYDEVICEREMOVED]: { instance_id: number };
  [types.MEDIAEVENT]: { state: MediaState };
  [later.TEXTEDITING]: { text: string; start: number; length: number };
  [later.CONTROLLERAXISMOTION]: { instance_id: number; axis: number; value: number };
  [later.CONTROLLERBUTTONDOWN]: { instance_id: number; button: number };
  [later.CONTROLLERBUTTONUP]: { instance_id: number; button: number };
  [later.CONTROLLERDEVICEADDED]: { device_index: number; guid: string };
  [later.CONTROLLERDEVICEREMOVED]: { instance_id: number };
  [later.CONTROLLERDEVICEREMAPPED]: { instance_id: number };
  [later.FINGERDOWN]: FingerMembers;
  [later.FINGERUP]: FingerMembers;
  [later.FINGERMOTION]: FingerMembers;
  [later.MULTIGESTURE]: Record<"touch_id" | "x" | "y" | "pinched" | "rotated" | "num_fingers", number>;
  [later.CLIPBOARDUPDATE]: None;
  [later.WINDOWSHOWN]: None;
  [later.WINDOWHIDDEN]: None;
  [later.WINDOWEXPOSED]: None;
  [later.WINDOWMOVED]: { x: number; y: number };
  [later.WINDOWRESIZED]: { x: number; y: number };
  [later.WINDOWSIZECHANGED]: { x: number; y: number };
  [later.WINDOWMINIMIZED]: None;
  [later.WINDOWMAXIMIZED]: None;
  [later.WINDOWRESTORED]: None;
  [later.WINDOWENTER]: None;
  [later.WINDOWLEAVE]: None;
  [later.WINDOWFOCUSGAINED]: None;
  [later.WINDOWFOCUSLOST]: None;
  [later.WINDOWCLOSE]: None;
}

/** An event of one of blitcast's own types, such as `EventOf<typeof KEYDOWN>`. */
export type EventOf<Type extends keyof EventMembers> = Type extends unknown
  ? Readonly<{ type: Type; dict: Readonly<EventMembers[Type]> & Members } & EventMembers[Type]>
  : never;

/**
 * To the compiler, these stand for every type from USEREVENT up. With `number` here, comparing a type with KEYDOWN
 * could never rule out a user event.
 */
export type UserEventType = 24 | 25 | 26 | 27 | 28 | 29 | 30 | 31;

/** An event of the game's own, with whatever members it was given. */
export type UserEvent = { readonly type: UserEventType; readonly dict: Members } & Members;

/** Any event. Comparing `type` with a constant tells the compiler which members it has. */
export type Event = EventOf<keyof EventMembers> | UserEvent;

interface EventConstructor {
  /** Makes an event with read-only members. Later objects add to, and override, earlier ones. */
  new <Given extends object = None, More extends object = None>(
    type: number,
    dict?: Given | null,
    more?: More,
  ): Event & Readonly<Given & More>;
}

function readMembers(value: unknown): Members {
  if (value === undefined || value === null) return {};
  if (value instanceof Map) return Object.fromEntries(value);
  if (typeof value !== "object" || Array.isArray(value)) throw wrongKind("event.Event", "an object of members", value);
  return value as Members;
}

/** Something that happened: a `type`, its members, and the same members as the plain object `dict`. */
export const Event = class Event {
  readonly type: number;
  readonly #dict: Members;

  constructor(type: number, dict?: object | null, more?: object) {
    this.type = readEventType("event.Event", type);
    this.#dict = Object.freeze({ ...readMembers(dict), ...readMembers(more) });
    if ("type" in this.#dict) throw new RangeError('event.Event: a member cannot be named "type"');
    for (const [name, value] of Object.entries(this.#dict)) {
      if (name !== "dict") Object.defineProperty(this, name, { value, enumerable: true });
    }
    Object.freeze(this);
  }

  get dict(): Members {
    return this.#dict;
  }

  toString(): string {
    return `<Event(${this.type}-${event_name(this.type)} ${inspect(this.#dict, { breakLength: Infinity })})>`;
  }

  [inspect.custom](): string {
    return this.toString();
  }
} as unknown as EventConstructor;
