// Every viewer connected to this gateway, and the limits on how many may be. A socket is a viewer only from its hello,
// and the limits turn away spectators alone: seats are bounded by the rooms, and always get in.
import { once } from "node:events";
import type { Duplex } from "node:stream";
import type { WebSocket } from "ws";
import { CloseCode } from "../../../protocol/close-codes.js";
import type { Context } from "../context.js";
import { newGuesses } from "../guesses.js";
import { ClientRateLimits } from "../rate-limit.js";
import { closedVenue, type Venue } from "../rooms/venue.js";
import { Session } from "./session.js";
import { WaitingRoom } from "./waiting-room.js";

const LAG_SAMPLE_MS = 2000;
/** One address may replace all the connections that it is allowed once in this time. Each join costs a picture. */
const TURNOVER_SECONDS = 10;
/** However low the limits, this many may arrive at once. */
const SMALLEST_RUSH = 100;
const SHUTTING_DOWN = "The server is shutting down.";

export class Viewers {
  readonly #context: Context;
  readonly #sessions = new Map<WebSocket, Session>();
  readonly #waiting: WaitingRoom<Session>;
  readonly #viewers = new Set<Session>();
  readonly #perClient = new Map<string, number>();
  readonly #arrivals: ClientRateLimits;
  readonly #wrongSeats = newGuesses();
  readonly #lagTimer = setInterval(() => this.#sampleLag(), LAG_SAMPLE_MS).unref();
  #closed = false;

  constructor(context: Context) {
    const { maxViewers, maxViewersPerClient } = context.settings;
    this.#context = context;
    this.#waiting = new WaitingRoom(Math.max(SMALLEST_RUSH, maxViewers), Math.max(SMALLEST_RUSH, maxViewersPerClient));
    this.#arrivals = new ClientRateLimits(
      Math.max(SMALLEST_RUSH, 2 * maxViewersPerClient),
      maxViewersPerClient / TURNOVER_SECONDS,
    );
    context.metrics.gauge("blitcast_viewers", "Viewers connected to this node", () => this.size);
  }

  get size(): number {
    return this.#viewers.size;
  }

  /** Even a viewer past a limit gets a WebSocket, because a browser cannot read why an upgrade was refused. */
  accept(socket: WebSocket, stream: Duplex, client: string, findVenue: () => Venue): void {
    const enter = (): void => {
      if (!this.#waiting.delete(client, session)) return;
      this.#viewers.add(session);
      this.#count(client, 1);
    };
    const venueFor = (seat: string | undefined): Venue => {
      if (seat !== undefined) return findVenue();
      const refusal = this.#refuseSpectator(client);
      if (!refusal) enter();
      return refusal ?? findVenue();
    };
    const door = { venueFor, admitted: enter, forgivesWrongSeat: () => this.#wrongSeats.take(client) };
    const session = new Session(socket, stream, door, this.#context);
    this.#sessions.set(socket, session);
    if (this.#closed) session.dismiss(CloseCode.goingAway, SHUTTING_DOWN);
    else this.#waiting.add(client, session)?.dismiss(CloseCode.silent, "No hello came.");
    socket.once("close", () => {
      this.#sessions.delete(socket);
      this.#waiting.delete(client, session);
      if (this.#viewers.delete(session)) this.#count(client, -1);
    });
  }

  /** Sends away whoever is left, and waits until all have had their last messages. */
  async close(): Promise<void> {
    this.#closed = true;
    clearInterval(this.#lagTimer);
    for (const session of this.#sessions.values()) session.dismiss(CloseCode.goingAway, SHUTTING_DOWN);
    await Promise.allSettled([...this.#sessions.keys()].map((socket) => once(socket, "close")));
  }

  /** The venue that turns a spectator away, if it meets a limit. */
  #refuseSpectator(client: string): Venue | undefined {
    const { maxViewers, maxViewersPerClient } = this.#context.settings;
    if (this.size >= maxViewers) return closedVenue(CloseCode.full, "The server is full.");
    if ((this.#perClient.get(client) ?? 0) >= maxViewersPerClient) {
      return closedVenue(CloseCode.full, "Too many viewers are connected from your address.");
    }
    return this.#arrivals.take(client) ? undefined : closedVenue(CloseCode.tooFast, "Your address connects too often.");
  }

  #count(client: string, change: number): void {
    const count = (this.#perClient.get(client) ?? 0) + change;
    if (count > 0) this.#perClient.set(client, count);
    else this.#perClient.delete(client);
  }

  #sampleLag(): void {
    for (const { lagMs } of this.#viewers) {
      if (lagMs !== undefined) this.#context.metrics.lag.observe(lagMs / 1000);
    }
  }
}
