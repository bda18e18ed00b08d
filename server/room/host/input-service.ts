// On the host thread: carries viewers' input from the gateway to the game.
import { Backlog, type InputCommand, inputMail } from "../../pygame/event/backlog.js";
import { onCommand } from "../../stream/host/uplink.js";
import { postMail, unreadMail } from "../../threads/game-port.js";

/** While the game has this much mail unread, input waits in the backlog, which is bounded. */
const MAIL_LIMIT = 256;
/** How soon a game that reads again gets the backlog. */
const RETRY_MS = 10;

const backlog = new Backlog();
let retry: NodeJS.Timeout | undefined;

function deliver(): void {
  clearTimeout(retry);
  if (unreadMail() >= MAIL_LIMIT) retry = setTimeout(deliver, RETRY_MS);
  else for (const item of backlog.drain()) postMail(inputMail, item);
}

function forward(command: InputCommand): void {
  backlog.add(command);
  deliver();
}

export function start(): void {
  for (const type of ["input", "release", "quit"] as const) onCommand(type, forward);
}
