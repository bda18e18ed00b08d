// Every viewer connected to this gateway, and the limits on how many may be.
import { once } from "node:events";
import type { Duplex } from "node:stream";
import type { WebSocket } from "ws";
import { CloseCode } from "../../../protocol/close-codes.js";
import type { Context } from "../context.js";
import { ClientRateLimits } from "../rate-limit.js";
import type { Venue } from "../rooms/venue.js";
import { Session } from "./session.js";

const LAG_SAMPLE_MS = 2000;
/** One address may replace all the connections that it is allowed once in this time. Each join costs a picture. */
const TURNOVER_SECONDS = 10;
const SHUTTING_DOWN = "The server is shutting down.";

export class Viewers {
  readonly #context: Context;
  readonly #sessions = new Map<WebSocket, Session>();
  readonly #perClient = new Map<string, number>();
  readonly #arrivals: ClientRateLimits;
  readonly #lagTimer = setInterval(() => this.#sampleLag(), LAG_SAMPLE_MS).unref();
  #closed = false;

  constructor(context: Context) {
    const { maxViewersPerClient } = context.settings;
    this.#context = context;
    this.#arrivals = new ClientRateLimits(
      Math.max(100, 2 * maxViewersPerClient),
      maxViewersPerClient / TURNOVER_SECONDS,
    );
    context.metrics.gauge("blitcast_viewers", "Viewers connected to this node", () => this.size);
  }

  get size(): number {
    return this.#sessions.size;
  }

  /** Even a viewer past a limit gets a WebSocket, because a browser cannot read why an upgrade was refused. */
  accept(socket: WebSocket, stream: Duplex, client: string, findVenue: () => Venue): void {
    const session = new Session(socket, stream, findVenue, this.#context);
    const { maxViewers, maxViewersPerClient } = this.#context.settings;
    if (this.#closed) session.dismiss(CloseCode.goingAway, SHUTTING_DOWN);
    else if (this.size >= maxViewers) session.dismiss(CloseCode.full, "The server is full.");
    else if ((this.#perClient.get(client) ?? 0) >= maxViewersPerClient) {
      session.dismiss(CloseCode.full, "Too many viewers are connected from your address.");
    } else if (!this.#arrivals.take(client)) session.dismiss(CloseCode.tooFast, "Your address connects too often.");
    else {
      this.#sessions.set(socket, session);
      this.#count(client, 1);
      socket.once("close", () => {
        this.#sessions.delete(socket);
        this.#count(client, -1);
      });
    }
  }

  /** Sends away whoever is left, and waits until all have had their last messages. */
  async close(): Promise<void> {
    this.#closed = true;
    clearInterval(this.#lagTimer);
    for (const session of this.#sessions.values()) session.dismiss(CloseCode.goingAway, SHUTTING_DOWN);
    await Promise.allSettled([...this.#sessions.keys()].map((socket) => once(socket, "close")));
  }

  #count(client: string, change: number): void {
    const count = (this.#perClient.get(client) ?? 0) + change;
    if (count > 0) this.#perClient.set(client, count);
    else this.#perClient.delete(client);
  }

  #sampleLag(): void {
    for (const { lagMs } of this.#sessions.values()) {
      if (lagMs !== undefined) this.#context.metrics.lag.observe(lagMs / 1000);
    }
  }
}
