// On the host thread of a game under test: the link to the test. It ends the game if the test's process goes.
import { Socket } from "node:net";
import { killGroup } from "../process-group.js";
import { drained, LINK_FD, readMessages, writeMessage } from "../room/link.js";
import type { Answer, Order } from "./orders.js";

const link = new Socket({ fd: LINK_FD });
let take: (order: Order) => void;

readMessages<Order>(link, (order) => take(order));
for (const event of ["error", "close"]) link.on(event, () => killGroup(process.pid));

/** Answers the last order, if there was one, and gives the next. */
export function exchange(answer: Answer | null): Promise<Order> {
  if (answer) writeMessage(link, answer);
  return new Promise((resolve) => {
    take = resolve;
  });
}

/** Settles once the answer has left the process. */
export async function finish(answer: Answer): Promise<void> {
  writeMessage(link, answer);
  await drained(link);
}
