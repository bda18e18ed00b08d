// Notices that a player's link has gone silent, long before the heartbeat gives it up, so that no key stays down.
// Only what comes from the viewer counts. A page pings every 2 s, and those pings pass however slow the picture is.
import type { WebSocket } from "ws";

/** A quiet player is pinged this often, which even a tab whose timers are held back answers. */
const BEAT_MS = 1000;
/** Two of a page's pings, and within the 5 s that are promised. Counting beats forgives a stall of our own. */
const SILENT_BEATS = 4;

/** Reports each start and end of a silence, until the socket closes. Time counts only while `matters` holds. */
export function watchSilence(socket: WebSocket, matters: () => boolean, report: (silent: boolean) => void): void {
  let beats = 0;
  const timer = setTimeout(() => {
    timer.refresh();
    if (!matters() || beats === SILENT_BEATS) return;
    if (++beats === SILENT_BEATS) report(true);
    else socket.ping();
  }, BEAT_MS);
  const heard = (): void => {
    if (beats === SILENT_BEATS) report(false);
    beats = 0;
    timer.refresh();
  };
  // First, so that the input that ends a silence counts.
  socket.prependListener("message", heard).on("pong", heard).on("ping", heard);
  socket.once("close", () => clearTimeout(timer));
}
