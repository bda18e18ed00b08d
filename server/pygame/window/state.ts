// The window as the game has set it up. A room passes each change on to its viewers.

import { isDeepStrictEqual } from "node:util";
import { INITIAL_WINDOW } from "../../../protocol/initial-window.js";
import type { WindowChange, WindowState } from "../../../protocol/messages/window.js";
import { showLife } from "../../threads/scheduler.js";
import { PygameError } from "../error.js";

/** Whether the display module is initialised, and the size of its mode: 0 by 0 while there is none. */
export const video = { ready: false, width: 0, height: 0 };

export const wishes: Readonly<WindowState> = { ...INITIAL_WINDOW };
let watcher: ((change: WindowChange) => void) | undefined;

export function requireVideo(call: string): void {
  if (!video.ready) throw new PygameError(`${call}: video system not initialized; call pygame.init() first`);
  showLife();
}

/** Sets the one listener to changes. */
export function watchWindow(listener: (change: WindowChange) => void): void {
  watcher = listener;
}

export function requireMode(call: string): void {
  requireVideo(call);
  if (video.width === 0) throw new PygameError(`${call}: no display mode is set; call display.set_mode first`);
}

/** Offers text to the clipboard of the viewer in control. */
export function offerCopied(copied: string): void {
  watcher?.({ copied });
}

/** Sets some fields. Games repeat such calls every frame, so only real changes are passed on. */
export function wish(fields: Partial<WindowState>): void {
  const changed = Object.entries(fields).filter(
    ([name, value]) => !isDeepStrictEqual(wishes[name as keyof WindowState], value),
  );
  if (changed.length === 0) return;
  Object.assign(wishes, fields);
  watcher?.(Object.fromEntries(changed));
}
