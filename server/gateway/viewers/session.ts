// One viewer, from hello to goodbye: checks each message, and hands it to the picture's flow control or to the room.
import type { Duplex } from "node:stream";
import type { WebSocket } from "ws";
import { CloseCode, Unwelcome } from "../../../protocol/close-codes.js";
import { type FromViewer, MalformedMessage, packMessage } from "../../../protocol/messages/index.js";
import type { PictureFeedback } from "../../../protocol/messages/picture.js";
import { PROTOCOL_VERSION } from "../../../protocol/messages/session.js";
import type { Context } from "../context.js";
import { TOO_MANY_GUESSES } from "../guesses.js";
import { RateLimit } from "../rate-limit.js";
import type { Guest, Told, Venue, Visit } from "../rooms/venue.js";
import { Connection } from "./connection.js";
import { readMessage } from "./read-message.js";
import type { Place } from "./stage.js";

/** A link that stalls delivers its messages in a rush, so this many seconds' worth may come at once. */
const BURST_SECONDS = 3;
/** Messages that can make the room encode a whole picture count as this share of a second's allowance. */
const COSTLY_SHARE = 1 / 8;

/** The gateway's say in who gets in. */
export interface Door {
  /** The room that the socket asked for, or a venue that turns it away. */
  venueFor(seat: string | undefined): Venue;
  /** The room has let the viewer in. */
  admitted(): void;
  /** Counts a wrong seat against the viewer's address, and tells whether that is within its allowance. */
  forgivesWrongSeat(): boolean;
}

export class Session implements Guest {
  readonly #context: Context;
  readonly #connection: Connection;
  readonly #door: Door;
  readonly #rate: RateLimit;
  readonly #helloTimer: NodeJS.Timeout;
  #venue: Venue | undefined;
  #visit: Visit | undefined;
  #place: Place | undefined;
  #features: readonly string[] = [];
  /** What the viewer said of its visibility while another node was still deciding to admit it. */
  #earlyVisibility: PictureFeedback | undefined;

  constructor(socket: WebSocket, stream: Duplex, door: Door, context: Context) {
    const { maxInputRate, heartbeatSeconds } = context.settings;
    this.#context = context;
    this.#door = door;
    this.#rate = new RateLimit(maxInputRate * BURST_SECONDS, maxInputRate);
    this.#helloTimer = setTimeout(() => this.dismiss(CloseCode.silent, "No hello came."), heartbeatSeconds * 1000);
    this.#connection = new Connection(socket, stream, context, {
      received: (bytes) => this.#receive(bytes),
      pinged: () => this.#afford(1),
      silence: (silent) => this.#visit?.request({ type: "silence", silent }),
      closed: () => {
        clearTimeout(this.#helloTimer);
        this.#place?.close();
        this.#place = undefined;
        this.#visit?.leave();
      },
    });
  }

  get lagMs(): number | undefined {
    return this.#place?.lagMs;
  }

  admit(welcome: Told<"welcome">, audience: Told<"audience">): void {
    this.#door.admitted();
    this.#place = this.#venue?.stage?.addViewer(this.#connection, welcome, audience, this.#features);
    if (this.#earlyVisibility) this.#place?.feedback(this.#earlyVisibility);
  }

  tell(message: Told<"invitation" | "ended" | "pong">): void {
    this.#connection.send(packMessage(message));
  }

  dismiss(code: CloseCode, reason: string): void {
    const throttled = reason === Unwelcome.wrongSeat && !this.#door.forgivesWrongSeat();
    if (throttled) this.#connection.close(CloseCode.tooFast, TOO_MANY_GUESSES);
    else this.#connection.close(code, reason);
  }

  #afford(cost: number): boolean {
    if (this.#rate.take(cost)) return true;
    this.dismiss(CloseCode.tooFast, "Too many messages were sent.");
    return false;
  }

  #receive(bytes: Buffer): void {
    try {
      const message = readMessage(bytes);
      // A fast link takes thousands of parts a second, and we asked for each answer.
      if ((message.type === "drawn" && this.#place?.awaitsAnswer) || this.#afford(1)) this.#handle(message);
    } catch (error) {
      // Whatever a message sets off, it costs this socket alone.
      if (!(error instanceof MalformedMessage)) this.#context.log.error({ err: error }, "a message was mishandled");
      this.dismiss(CloseCode.malformed, "That is not a message of this protocol.");
    }
  }

  #handle(message: FromViewer): void {
    if (message.type === "hello") this.#greet(message);
    else if (!this.#visit) this.dismiss(CloseCode.malformed, "The first message must be hello.");
    else if (message.type === "drawn") this.#place?.feedback(message);
    else if (message.type === "ping") this.tell({ type: "pong", at: message.at });
    else if (message.type !== "visibility" && message.type !== "restart" && message.type !== "videoFailed")
      this.#visit.request(message);
    else if (this.#afford(this.#context.settings.maxInputRate * COSTLY_SHARE)) {
      if (message.type === "visibility") this.#earlyVisibility = message;
      this.#place?.feedback(message);
    }
  }

  #greet({ version, seat, features = [] }: Extract<FromViewer, { type: "hello" }>): void {
    clearTimeout(this.#helloTimer);
    if (this.#visit) this.dismiss(CloseCode.malformed, "Only the first message may be hello.");
    else if (version !== PROTOCOL_VERSION) {
      this.dismiss(
        CloseCode.version,
        `This server speaks version ${PROTOCOL_VERSION} of the protocol. Reload the page.`,
      );
    } else {
      this.#features = features;
      this.#venue = this.#door.venueFor(seat);
      this.#visit = this.#venue.join(this, seat);
    }
  }
}
