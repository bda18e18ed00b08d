// On the host thread: carries what the viewer says about its playback to the game.
import { mediaMail } from "../../pygame/mixer/media-mail.js";
import { postMail, unreadMail } from "../../threads/game-port.js";
import { onCommand } from "./uplink.js";

/** While the game has this much mail unread, reports are dropped. Input alone stops short of it. */
const MAIL_LIMIT = 512;

export function start(): void {
  onCommand("media", ({ state }) => {
    if (unreadMail() < MAIL_LIMIT) postMail(mediaMail, state);
  });
}
