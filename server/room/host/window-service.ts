// On the host thread: carries the game's window changes to the gateway.
import type { WindowChange } from "../../../protocol/messages/window.js";
import { sendUp } from "../../stream/host/uplink.js";

/** Changes this close together go as one, which drops all but the last value of each field. Too short to notice. */
const QUIET_MS = 50;

let pending: WindowChange | undefined;
let quiet: NodeJS.Timeout | undefined;

function flush(): void {
  if (pending) sendUp({ type: "window", ...pending });
  quiet = pending && setTimeout(flush, QUIET_MS);
  pending = undefined;
}

export function change(fields: WindowChange): void {
  pending = { ...pending, ...fields };
  if (!quiet) flush();
}
