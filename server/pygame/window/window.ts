// What the display module tells the window.
import { LARGEST_ICON } from "../../../protocol/input-limits.js";
import { FULLSCREEN, HIDDEN, RESIZABLE } from "../constants/flags.js";
import { WINDOWSIZECHANGED } from "../constants/later-events.js";
import { emit, resetQueue } from "../event/queue.js";
import { resetKeyboard } from "../key/keyboard.js";
import { resetPointer } from "../mouse/pointer.js";
import { liftAll } from "../touch/fingers.js";
import { shrink } from "./icon.js";
import { announceListening, listenForPastes } from "./listening.js";
import { video, wish, wishes } from "./state.js";
import { frame, setIconified } from "./view.js";

let modeAskedFullscreen = false;

/** The event, key and mouse modules work from here on. */
export function openWindow(): void {
  video.ready = true;
  announceListening();
}

/** Undoes all but the caption and the icon, which stay on the tab. */
export function closeWindow(): void {
  Object.assign(video, { ready: false, width: 0, height: 0 });
  wish({ fullscreen: false, resizable: false });
  setIconified(false);
  resetKeyboard();
  resetPointer();
  liftAll();
  resetQueue();
  listenForPastes(false);
}

export function showMode(width: number, height: number, flags: number): void {
  const resizable = (flags & RESIZABLE) !== 0;
  // Entering full screen resizes the view. The set_mode that answers it must not leave full screen again.
  const answersResize = resizable && wishes.resizable && !modeAskedFullscreen;
  modeAskedFullscreen = (flags & FULLSCREEN) !== 0;
  const [oldWidth, oldHeight] = frame.size;
  if (video.width > 0 && (width !== oldWidth || height !== oldHeight)) emit(WINDOWSIZECHANGED, { x: width, y: height });
  Object.assign(video, { width, height });
  Object.assign(frame, { size: [width, height], hidden: (flags & HIDDEN) !== 0 });
  wish({ resizable, fullscreen: modeAskedFullscreen || (answersResize && wishes.fullscreen) });
  setIconified(false);
}

/** Takes straight RGBA of any size. */
export function showIcon(width: number, height: number, rgba: Uint8Array): void {
  wish({ icon: width > 0 && height > 0 ? shrink({ width, height, rgba }, LARGEST_ICON) : null });
}

export function isFullscreen(): boolean {
  return wishes.fullscreen;
}
