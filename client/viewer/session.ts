// Gets a viewer into a room and keeps it there, across reloads and dropped links.
//
//   open (POST) --> join (socket) --> welcomed --> ended or refused: waits for `retry`, which a kiosk calls itself
//      ^  |             ^   |            |
//      +--+             +---+------------+         out of reach or dropped: again after a backoff
import { CloseCode, Unwelcome } from "../../protocol/close-codes.js";
import type { OpenedRoom, ProblemCode } from "../../protocol/http.js";
import type { FromViewer, ToViewer } from "../../protocol/messages/index.js";
import { callApi, Refused, requestApi } from "./api.js";
import { Backoff } from "./backoff.js";
import { Link } from "./link.js";
import type { Refusal, Status, Stop, ViewerOptions } from "./state.js";
import { Slot, tokenSlot } from "./storage.js";
import { SavedTicket, type Ticket } from "./ticket.js";

/** A stay this long resets the backoff. Resetting on each welcome would let a crashing game restart in a tight loop. */
const STEADY_MS = 5000;

const REFUSAL_BY_PROBLEM: Partial<Record<ProblemCode, Refusal>> = {
  unauthorized: "unauthorized",
  forbidden: "forbidden",
  notFound: "noGame",
  tooMany: "full",
  full: "full",
};

/** After any other close, the viewer reconnects. */
const REFUSAL_BY_CLOSE: Partial<Record<number, Refusal>> = {
  [CloseCode.version]: "version",
  [CloseCode.badSeat]: "badSeat",
  [CloseCode.noRoom]: "noRoom",
  [CloseCode.full]: "full",
  [CloseCode.replaced]: "replaced",
};

export interface SessionEvents {
  status(status: Status, stop: Stop | null): void;
  stalled(stalled: boolean): void;
  message(message: ToViewer): void;
}

export class Session {
  link: Link | undefined;
  readonly #server: URL;
  readonly #options: ViewerOptions;
  readonly #events: SessionEvents;
  readonly #backoff = new Backoff();
  readonly #savedToken: Slot;
  /** The server cannot tell one spectator from another, so it is the tab that does not come back on a reload. */
  readonly #removedFrom = new Slot("tab", "removed");
  /** Only a viewer that opens its own rooms has one. */
  readonly #savedTicket: SavedTicket | undefined;
  #token: string | undefined;
  #ticket: Ticket | undefined;
  /** `saved` is a ticket from before a reload: if its room is gone, that is no news, and a new one opens. */
  #standing: "saved" | "new" | "welcomed" = "new";
  #welcomedAt = Infinity;
  #opening = false;
  #closed = false;

  constructor(server: URL, options: ViewerOptions, events: SessionEvents) {
    this.#server = server;
    this.#options = options;
    this.#events = events;
    this.#savedToken = tokenSlot(server);
    this.#token = options.token ?? this.#savedToken.read();
    if (options.room) {
      this.#ticket = { room: options.room, seat: options.seat };
    } else {
      this.#savedTicket = new SavedTicket(server, options.game ?? "", options.player);
      this.#ticket = this.#savedTicket.read();
      if (this.#ticket) this.#standing = "saved";
    }
  }

  /** Enters the room, or opens one if there is none. Does nothing while connected. */
  retry(token?: string): void {
    if (this.link || this.#opening || this.#closed) return;
    this.#token = token ?? this.#token;
    this.#backoff.cancel();
    this.#events.status("connecting", null);
    this.#attempt();
  }

  /** Cuts a backoff short, for when the network may be back. */
  hurry(): void {
    this.#backoff.hurry();
  }

  send(message: FromViewer): void {
    this.link?.send(message);
  }

  /** Asks the server to end the room, even if its game ignores QUIT. Success shows as an `ended` message. */
  endRoom(): void {
    if (!this.#ticket?.seat) return;
    const { room, seat } = this.#ticket;
    requestApi(this.#server, `rooms/${encodeURIComponent(room)}`, { method: "DELETE", secret: seat }).catch(() => {});
  }

  close(): void {
    this.#closed = true;
    this.#leave();
    this.#backoff.cancel();
    this.#savedTicket?.release();
  }

  #attempt(): void {
    const attempt = async () => (this.#ticket ? this.#join(this.#ticket) : this.#open());
    attempt().catch((error: unknown) => this.#stop("refused", { reason: "broken", detail: String(error) }));
  }

  async #open(): Promise<void> {
    this.#opening = true;
    const { game, player } = this.#options;
    const request = { method: "POST", secret: this.#token, body: { game, player } } as const;
    const answer = await callApi<OpenedRoom>(this.#server, "rooms", request).catch((error: Error) => error);
    this.#opening = false;
    if (this.#closed) return;
    if (answer instanceof Refused) {
      this.#stop("refused", { reason: REFUSAL_BY_PROBLEM[answer.code] ?? "failed", detail: answer.message });
    } else if (answer instanceof Error) {
      this.#reconnect();
    } else {
      // A token that a page gave is that page's to keep.
      if (this.#token !== this.#options.token) this.#savedToken.write(this.#token);
      this.#hold({ room: answer.id, seat: answer.seat });
      this.#attempt();
    }
  }

  #join({ room, seat }: Ticket): void {
    if (!seat && this.#removedFrom.read() === room) {
      this.#removed();
      return;
    }
    this.link = new Link(new URL(`api/rooms/${encodeURIComponent(room)}/socket`, this.#server), seat, {
      message: (message) => this.#receive(message),
      stalled: (stalled) => this.#events.stalled(stalled),
      closed: (code, reason) => this.#dropped(code, reason),
    });
  }

  #receive(message: ToViewer): void {
    if (message.type === "welcome") {
      this.#standing = "welcomed";
      this.#welcomedAt = performance.now();
    }
    if (message.type !== "ended") this.#events.message(message);
    else if (message.reason === "idle" && this.#returning)
      this.#roomGone("ended", { reason: "disconnected", detail: "" });
    else this.#roomGone("ended", { reason: message.reason, detail: message.detail });
  }

  /** Whether the viewer was in the room, and has yet to get back in. */
  get #returning(): boolean {
    return this.#standing === "welcomed" && this.#welcomedAt === Infinity;
  }

  #dropped(code: number, detail: string): void {
    this.#leave();
    const reason = REFUSAL_BY_CLOSE[code];
    if (!reason) this.#reconnect();
    // Not even a kiosk comes back from these by itself.
    else if (detail === Unwelcome.removed) this.#removed();
    else if (detail === Unwelcome.revoked) this.#events.status("refused", { reason: "revoked", detail });
    else if (reason === "noRoom" && this.#standing === "welcomed")
      this.#roomGone("ended", { reason: "lost", detail: "" });
    else if (reason === "noRoom" || reason === "badSeat") this.#roomGone("refused", { reason, detail });
    else if (reason === "replaced" && this.#options.kiosk) this.#roomGone("refused", { reason, detail });
    else this.#stop("refused", { reason, detail });
  }

  #removed(): void {
    this.#removedFrom.write(this.#ticket?.room);
    this.#events.status("refused", { reason: "removed", detail: Unwelcome.removed });
  }

  #roomGone(status: Status, stop: Stop): void {
    this.#leave();
    const stale = this.#standing === "saved";
    if (this.#savedTicket) {
      this.#hold(undefined);
      // The server is back, so a kiosk need not sit out a second wait as long as the outage had made the first.
      if (stop.reason === "lost") this.#backoff.reset();
    }
    if (stale) this.#attempt();
    else this.#stop(status, stop);
  }

  #hold(ticket: Ticket | undefined): void {
    this.#ticket = ticket;
    this.#standing = "new";
    this.#savedTicket?.write(ticket);
  }

  #leave(): void {
    if (performance.now() - this.#welcomedAt > STEADY_MS) this.#backoff.reset();
    this.#welcomedAt = Infinity;
    this.link?.close();
    this.link = undefined;
  }

  #reconnect(): void {
    this.#backoff.schedule(() => this.#attempt());
    this.#events.status("reconnecting", null);
  }

  #stop(status: Status, stop: Stop): void {
    if (this.#options.kiosk) this.#backoff.schedule(() => this.#attempt());
    this.#events.status(status, stop);
  }
}
