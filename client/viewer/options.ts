import { isPlayerKey } from "./player.js";
import type { ViewerOptions } from "./state.js";

/** The gateway serves this script from its assets/ folder. A copy in someone's own bundle falls back to their site. */
function defaultServer(): string {
  const at = import.meta.url.lastIndexOf("/assets/");
  return at < 0 ? "/" : import.meta.url.slice(0, at);
}

/** Checks the options, and returns the lobby's URL with the closing slash that other URLs are resolved against. */
export function checkOptions({ server, game, room, player, idleSeconds }: ViewerOptions): URL {
  if (!game === !room) throw new TypeError("Viewer: give either a game to play or a room to join");
  if (player !== undefined && (typeof player !== "string" || !isPlayerKey(player))) {
    throw new RangeError("Viewer: the player must be a secret string of 16 to 128 characters");
  }
  if (idleSeconds !== undefined && !(idleSeconds >= 0)) {
    throw new RangeError("Viewer: the idle time must be a number of seconds, or 0 for none");
  }
  const url = new URL(server ?? defaultServer(), document.baseURI);
  if (!/^https?:$/.test(url.protocol))
    throw new TypeError(`Viewer: the server must be an http or https URL, not ${url}`);
  return new URL(url.origin + url.pathname.replace(/\/?$/, "/"));
}
