// What the display module tells the window.
import { FULLSCREEN, RESIZABLE } from "../constants/flags.js";
import { resetQueue } from "../event/queue.js";
import { resetKeyboard } from "../key/keyboard.js";
import { resetPointer } from "../mouse/pointer.js";
import { makeIcon } from "./icon.js";
import { video, wish, wishes } from "./state.js";
import { setIconified } from "./view.js";

let modeAskedFullscreen = false;

/** The event, key and mouse modules work from here on. */
export function openWindow(): void {
  video.ready = true;
}

/** Undoes all but the caption and the icon, which stay on the tab. */
export function closeWindow(): void {
  Object.assign(video, { ready: false, width: 0, height: 0 });
  wish({ fullscreen: false, resizable: false });
  setIconified(false);
  resetKeyboard();
  resetPointer();
  resetQueue();
}

export function showMode(width: number, height: number, flags: number): void {
  const resizable = (flags & RESIZABLE) !== 0;
  // Entering full screen resizes the view. The set_mode that answers it must not leave full screen again.
  const answersResize = resizable && wishes.resizable && !modeAskedFullscreen;
  modeAskedFullscreen = (flags & FULLSCREEN) !== 0;
  Object.assign(video, { width, height });
  wish({ resizable, fullscreen: modeAskedFullscreen || (answersResize && wishes.fullscreen) });
  setIconified(false);
}

/** Takes straight RGBA of any size. */
export function showIcon(width: number, height: number, rgba: Uint8Array): void {
  wish({ icon: makeIcon(width, height, rgba) });
}

export function isFullscreen(): boolean {
  return wishes.fullscreen;
}
