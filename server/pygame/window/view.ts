// The controller's view of the game, as its browser reports it, and the window events that follow from it.
import type { InputOf } from "../../../protocol/messages/input.js";
import { ACTIVEEVENT, VIDEOEXPOSE, VIDEORESIZE } from "../constants/events.js";
import { APPACTIVE, APPINPUTFOCUS, APPMOUSEFOCUS } from "../constants/input.js";
import { emit } from "../event/queue.js";
import { video, wish, wishes } from "./state.js";

let reported = { mouse: false, keyboard: false, visible: true };
let focusBits = APPACTIVE;

/** Tests APPMOUSEFOCUS, APPINPUTFOCUS or APPACTIVE. */
export function hasFocus(bit: number): boolean {
  return (focusBits & bit) !== 0;
}

function setFocus(state: number, on: boolean): void {
  if (on === hasFocus(state)) return;
  focusBits ^= state;
  emit(ACTIVEEVENT, { gain: on ? 1 : 0, state });
  if (on && state === APPACTIVE) emit(VIDEOEXPOSE);
}

function announceFocus(): void {
  setFocus(APPMOUSEFOCUS, reported.mouse);
  setFocus(APPINPUTFOCUS, reported.keyboard);
  setFocus(APPACTIVE, reported.visible && !wishes.iconified);
}

export function setIconified(iconified: boolean): void {
  wish({ iconified });
  announceFocus();
}

/** The controller has gone. Others may still watch, so the game stays as visible as it was. */
export function loseFocus(): void {
  reported = { ...reported, mouse: false, keyboard: false };
  announceFocus();
}

function resize(w: number, h: number): void {
  if (!wishes.resizable || (w === video.width && h === video.height)) return;
  emit(VIDEORESIZE, { size: [w, h], w, h });
  emit(VIDEOEXPOSE);
}

export function applyViewInput(input: InputOf<"focus" | "resize" | "windowed" | "restore">): void {
  if (input.kind === "resize") resize(input.width, input.height);
  else if (input.kind === "windowed") wish({ fullscreen: false });
  else if (input.kind === "restore") setIconified(false);
  else {
    reported = input;
    announceFocus();
  }
}
