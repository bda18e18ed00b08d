// A room on another node, as this gateway's viewers see it. They all share one upstream link, which the first opens
// and the last closes. Seats and control stay with the room's own node; only the fan-out happens here.
import { once } from "node:events";
import type { WebSocket } from "ws";
import { CloseCode } from "../../protocol/close-codes.js";
import type { Context } from "../gateway/context.js";
import { closedVenue, endedVenue, type Guest, missingVenue, type Venue, type Visit } from "../gateway/rooms/venue.js";
import { Stage } from "../gateway/viewers/stage.js";
import type { NodeRecord } from "./directory.js";
import { type LinkOutput, type LinkRequest, runLink } from "./link.js";
import { dialRoom, isAlive } from "./peer.js";

const outOfReach = closedVenue(CloseCode.unavailable, "The machine that runs this room cannot be reached just now.");
const lost = endedVenue({ reason: "lost", detail: "The machine that ran this game has stopped." });

export class RemoteRoom implements Venue {
  readonly stage = new Stage((request) => this.#send({ type: "picture", request }));
  readonly #guests = new Map<number, Guest>();
  readonly #onClose: () => void;
  #lastGuest = 0;
  #socket: WebSocket | undefined;
  #closed = false;
  /** Joins and leaves that wait for the link. Requests made before it is open are dropped. */
  #early: LinkRequest[] = [];
  #send = (message: LinkRequest): void => {
    if (message.type !== "request" && !this.#closed) this.#early.push(message);
  };

  /** `node` rejects if nobody can say where the room is. `onClose` is called once no viewer may be added any more. */
  constructor(id: string, node: Promise<NodeRecord | undefined>, context: Context, onClose: () => void) {
    this.#onClose = onClose;
    node
      .then((found) => (found ? this.#follow(found, id, context) : missingVenue))
      .catch(() => outOfReach)
      .then((closed) => {
        this.#close();
        for (const guest of this.#guests.values()) closed.join(guest, undefined);
      });
  }

  join(guest: Guest, seat: string | undefined): Visit {
    const number = ++this.#lastGuest;
    this.#guests.set(number, guest);
    this.#send({ type: "join", guest: number, seat });
    return {
      request: (message) => this.#send({ type: "request", guest: number, message }),
      leave: () => {
        this.#guests.delete(number);
        this.#send({ type: "leave", guest: number });
        if (this.#guests.size === 0) this.#close();
      },
    };
  }

  /** Runs the link to its end, and gives the venue for the guests who are still there. */
  async #follow(node: NodeRecord, id: string, context: Context): Promise<Venue> {
    if (this.#closed) return outOfReach;
    const socket = dialRoom(node, id);
    this.#socket = socket;
    socket.on("error", () => socket.terminate());
    socket.once("open", () => {
      this.#send = runLink<LinkOutput, LinkRequest>(socket, context, (message) => this.#receive(message));
      for (const message of this.#early.splice(0)) this.#send(message);
    });
    await once(socket, "close").catch(() => {});
    if (this.#closed) return outOfReach;
    const alive = await isAlive(node);
    context.log.warn({ node: node.url, alive }, "the link to a room on another node broke");
    return alive ? outOfReach : lost;
  }

  #receive(output: LinkOutput): void {
    if (output.type === "picture") this.stage.picture.receive(output.output);
    else if (output.type === "announce") this.stage.announce(output.message);
    else {
      const guest = this.#guests.get(output.guest);
      if (output.type === "admit") guest?.admit(output.welcome, output.audience);
      else if (output.type === "tell") guest?.tell(output.message);
      else guest?.dismiss(output.code, output.reason);
    }
  }

  #close(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#socket?.close();
    this.#onClose();
  }
}
