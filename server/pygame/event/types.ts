import { wrongKind } from "../arguments.js";
import * as types from "../constants/events.js";
import * as later from "../constants/later-events.js";

/** One past the last type that a game may take for its own. User types run on beyond NUMEVENTS, as they do in today's pygame. */
export const TYPE_COUNT = 0x10000;

const NAMES: Readonly<Record<number, string>> = {
  [types.NOEVENT]: "NoEvent",
  [types.ACTIVEEVENT]: "ActiveEvent",
  [types.KEYDOWN]: "KeyDown",
  [types.KEYUP]: "KeyUp",
  [types.MOUSEMOTION]: "MouseMotion",
  [types.MOUSEBUTTONDOWN]: "MouseButtonDown",
  [types.MOUSEBUTTONUP]: "MouseButtonUp",
  [types.JOYAXISMOTION]: "JoyAxisMotion",
  [types.JOYBALLMOTION]: "JoyBallMotion",
  [types.JOYHATMOTION]: "JoyHatMotion",
  [types.JOYBUTTONDOWN]: "JoyButtonDown",
  [types.JOYBUTTONUP]: "JoyButtonUp",
  [types.QUIT]: "Quit",
  [types.SYSWMEVENT]: "SysWMEvent",
  [types.VIDEORESIZE]: "VideoResize",
  [types.VIDEOEXPOSE]: "VideoExpose",
  [types.MOUSEWHEEL]: "MouseWheel",
  [types.TEXTINPUT]: "TextInput",
  [types.JOYDEVICEADDED]: "JoyDeviceAdded",
  [types.JOYDEVICEREMOVED]: "JoyDeviceRemoved",
  [types.MEDIAEVENT]: "MediaEvent",
  [later.TEXTEDITING]: "TextEditing",
  [later.CONTROLLERAXISMOTION]: "ControllerAxisMotion",
  [later.CONTROLLERBUTTONDOWN]: "ControllerButtonDown",
  [later.CONTROLLERBUTTONUP]: "ControllerButtonUp",
  [later.CONTROLLERDEVICEADDED]: "ControllerDeviceAdded",
  [later.CONTROLLERDEVICEREMOVED]: "ControllerDeviceRemoved",
  [later.CONTROLLERDEVICEREMAPPED]: "ControllerDeviceMapped",
  [later.FINGERDOWN]: "FingerDown",
  [later.FINGERUP]: "FingerUp",
  [later.FINGERMOTION]: "FingerMotion",
  [later.MULTIGESTURE]: "MultiGesture",
  [later.CLIPBOARDUPDATE]: "ClipboardUpdate",
  [later.WINDOWSHOWN]: "WindowShown",
  [later.WINDOWHIDDEN]: "WindowHidden",
  [later.WINDOWEXPOSED]: "WindowExposed",
  [later.WINDOWMOVED]: "WindowMoved",
  [later.WINDOWRESIZED]: "WindowResized",
  [later.WINDOWSIZECHANGED]: "WindowSizeChanged",
  [later.WINDOWMINIMIZED]: "WindowMinimized",
  [later.WINDOWMAXIMIZED]: "WindowMaximized",
  [later.WINDOWRESTORED]: "WindowRestored",
  [later.WINDOWENTER]: "WindowEnter",
  [later.WINDOWLEAVE]: "WindowLeave",
  [later.WINDOWFOCUSGAINED]: "WindowFocusGained",
  [later.WINDOWFOCUSLOST]: "WindowFocusLost",
  [later.WINDOWCLOSE]: "WindowClose",
};

/** The name of an event type, such as "KeyDown". All user types are "UserEvent". */
export function event_name(type: number): string {
  if (!Number.isInteger(type)) throw wrongKind("event.event_name", "an event type", type);
  return NAMES[type] ?? (type >= types.USEREVENT && type < TYPE_COUNT ? "UserEvent" : "Unknown");
}

export function readEventType(call: string, value: unknown): number {
  if (typeof value !== "number" || !Number.isInteger(value)) throw wrongKind(call, "an event type", value);
  if (value < 0 || (value >= TYPE_COUNT && !(value in NAMES))) {
    throw new RangeError(`${call}: event types run from 0 to ${TYPE_COUNT - 1}, got ${value}`);
  }
  return value;
}

/** One event type, or several. */
export type EventTypes = number | Iterable<number>;

export function readEventTypes(call: string, value: EventTypes): number[] {
  const several = typeof value === "object" && value !== null && Symbol.iterator in value;
  return (several ? [...value] : [value]).map((type) => readEventType(call, type));
}
