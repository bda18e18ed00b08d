// The calls of `pygame.display` that concern only the window.
import { MAX_CAPTION } from "../../../protocol/input-limits.js";
import { wrongKind } from "../arguments.js";
import { APPACTIVE } from "../constants/input.js";
import { PygameError } from "../error.js";
import { requireVideo, video, wish, wishes } from "./state.js";
import { hasFocus, setIconified } from "./view.js";

let titles: readonly [string, string] = ["pygame window", "pygame window"];

function requireMode(call: string): void {
  requireVideo(call);
  if (video.width === 0) throw new PygameError(`${call}: no display mode is set; call display.set_mode first`);
}

/** Sets the title of the viewers' tabs. The icon title is only kept for `get_caption`. */
export function set_caption(title: string, icontitle: string | null = null): void {
  const given = [title, icontitle ?? title] as const;
  for (const text of given) if (typeof text !== "string") throw wrongKind("display.set_caption", "a string", text);
  titles = given;
  wish({ caption: title.slice(0, MAX_CAPTION) });
}

/** The title and the icon title. */
export function get_caption(): [title: string, icontitle: string] {
  return [...titles];
}

/** Whether a mode is set and the player can see it: the tab is not hidden, nor the game iconified. */
export function get_active(): boolean {
  return video.width > 0 && hasFocus(APPACTIVE);
}

/** Puts the picture away until the player brings it back. The game gets an ACTIVEEVENT each time. */
export function iconify(): boolean {
  requireMode("display.iconify");
  setIconified(true);
  return true;
}

/** Enters or leaves full screen. Where the browser insists, it enters at the player's next key press or click. */
export function toggle_fullscreen(): boolean {
  requireMode("display.toggle_fullscreen");
  wish({ fullscreen: !wishes.fullscreen });
  return true;
}
