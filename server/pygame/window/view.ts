// The controller's view of the game, as its browser reports it, and the window events that follow from it.
import type { InputOf } from "../../../protocol/messages/input.js";
import { ACTIVEEVENT, VIDEOEXPOSE, VIDEORESIZE } from "../constants/events.js";
import { APPACTIVE, APPINPUTFOCUS, APPMOUSEFOCUS } from "../constants/input.js";
import * as later from "../constants/later-events.js";
import { dialect } from "../dialect.js";
import { emit } from "../event/queue.js";
import { video, wish, wishes } from "./state.js";

let reported = { mouse: false, keyboard: false, visible: true };
let focusBits = APPACTIVE;
let shown = false;

/** The window's own side of the mode. `follow` gives the display a new size, where it does not keep its own. */
export const frame = {
  size: [0, 0] as [width: number, height: number],
  hidden: false,
  follow: undefined as ((width: number, height: number) => void) | undefined,
};

/** The event for losing each kind of focus, and for gaining it. */
const FOCUS_EVENTS: Readonly<Record<number, readonly number[]>> = {
  [APPMOUSEFOCUS]: [later.WINDOWLEAVE, later.WINDOWENTER],
  [APPINPUTFOCUS]: [later.WINDOWFOCUSLOST, later.WINDOWFOCUSGAINED],
};

/** Tests APPMOUSEFOCUS, APPINPUTFOCUS or APPACTIVE. */
export function hasFocus(bit: number): boolean {
  return (focusBits & bit) !== 0;
}

function setFocus(state: number, on: boolean): void {
  if (on === hasFocus(state)) return;
  focusBits ^= state;
  emit(ACTIVEEVENT, { gain: on ? 1 : 0, state });
  if (state !== APPACTIVE) emit(FOCUS_EVENTS[state][+on]);
  else if (on) expose();
}

function expose(): void {
  emit(VIDEOEXPOSE);
  emit(later.WINDOWEXPOSED);
}

function announceFocus(): void {
  const wasShown = shown;
  shown = video.width > 0 && reported.visible && !frame.hidden;
  if (shown !== wasShown) emit(shown ? later.WINDOWSHOWN : later.WINDOWHIDDEN);
  setFocus(APPMOUSEFOCUS, reported.mouse);
  setFocus(APPINPUTFOCUS, reported.keyboard);
  setFocus(APPACTIVE, reported.visible && !wishes.iconified);
}

export function setIconified(iconified: boolean): void {
  if (iconified !== wishes.iconified) emit(iconified ? later.WINDOWMINIMIZED : later.WINDOWRESTORED);
  wish({ iconified });
  announceFocus();
}

/** The controller has gone. Others may still watch, so the game stays as visible as it was. */
export function loseFocus(): void {
  reported = { ...reported, mouse: false, keyboard: false };
  announceFocus();
}

function resize({ width: w, height: h, opening }: InputOf<"resize">): void {
  // Many games are RESIZABLE and yet draw for one size. On a desktop they look right until the player drags an edge.
  if (opening && dialect.displayFollowsView) return;
  const [width, height] = dialect.displayFollowsView ? frame.size : [video.width, video.height];
  if (!wishes.resizable || (w === width && h === height)) return;
  frame.size = [w, h];
  // Full screen scales the picture instead.
  if (!wishes.fullscreen) frame.follow?.(w, h);
  emit(later.WINDOWSIZECHANGED, { x: w, y: h });
  emit(VIDEORESIZE, { size: [w, h], w, h });
  emit(later.WINDOWRESIZED, { x: w, y: h });
  expose();
}

export function applyViewInput(input: InputOf<"focus" | "resize" | "windowed" | "restore">): void {
  if (input.kind === "resize") resize(input);
  else if (input.kind === "windowed") wish({ fullscreen: false });
  else if (input.kind === "restore") setIconified(false);
  else {
    reported = input;
    announceFocus();
  }
}
