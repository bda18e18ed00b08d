import type { WebSocket } from "ws";

/** Pings in a row that may go unanswered. Counting pings, not time, forgives a stall of our own. */
const MISSED_PINGS = 2;

/** Pings a socket until it closes, which also keeps proxies from thinking it idle. Any message counts as an answer. */
export function keepAlive(socket: WebSocket, intervalMs: number, onSilence: () => void): void {
  let unanswered = 0;
  const heard = (): void => {
    unanswered = 0;
  };
  const timer = setInterval(() => (unanswered++ < MISSED_PINGS ? socket.ping() : onSilence()), intervalMs);
  socket.on("pong", heard).on("message", heard);
  socket.once("close", () => clearInterval(timer));
}
