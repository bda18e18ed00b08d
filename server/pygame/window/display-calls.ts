// The calls of `pygame.display` that concern only the window.
import { MAX_CAPTION } from "../../../protocol/input-limits.js";
import { type Point, readPoint, wrongKind } from "../arguments.js";
import { APPACTIVE } from "../constants/input.js";
import { WINDOWMOVED } from "../constants/later-events.js";
import { dialect } from "../dialect.js";
import { emit } from "../event/queue.js";
import { requireMode, requireVideo, video, wish, wishes } from "./state.js";
import { frame, hasFocus, setIconified } from "./view.js";

const FIRST_TITLES = ["pygame window", "pygame window"] as const;

let titles: readonly [string, string] = FIRST_TITLES;
let allowsScreensaver = false;
let position: [x: number, y: number] = [0, 0];

export function resetWindowCalls(): void {
  if (!dialect.keepsCaption) titles = FIRST_TITLES;
  allowsScreensaver = false;
  position = [0, 0];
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

/** Whether a mode is set and the player can see it: neither the tab nor the mode is hidden, nor the game iconified. */
export function get_active(): boolean {
  return video.width > 0 && !frame.hidden && hasFocus(APPACTIVE);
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

/** Whether the game has asked for full screen, and the player has not left it since. */
export function is_fullscreen(): boolean {
  requireMode("display.is_fullscreen");
  return wishes.fullscreen;
}

/** The size of the mode or, once the player has resized a RESIZABLE one, of the view. */
export function get_window_size(): [width: number, height: number] {
  requireMode("display.get_window_size");
  return [...frame.size];
}

/** What `set_window_position` last set; at first (0, 0). */
export function get_window_position(): [x: number, y: number] {
  requireMode("display.get_window_position");
  return [...position];
}

/** Sets the window's position as the game sees it. No page may move the player's browser. */
export function set_window_position(pos: Point): void {
  const [x, y] = readPoint("display.set_window_position", pos);
  requireVideo("display.set_window_position");
  if (x !== position[0] || y !== position[1]) emit(WINDOWMOVED, { x, y });
  position = [x, y];
}

/** What `set_allow_screensaver` last set; at first false. */
export function get_allow_screensaver(): boolean {
  requireVideo("display.get_allow_screensaver");
  return allowsScreensaver;
}

/** Sets what `get_allow_screensaver` gives. The player's own system decides when its screen sleeps. */
export function set_allow_screensaver(value = true): void {
  requireVideo("display.set_allow_screensaver");
  allowsScreensaver = Boolean(value);
}
