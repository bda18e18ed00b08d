// A viewer's WebSocket: bounded on the way out, watched by a heartbeat, and closed with a code.
import type { Duplex } from "node:stream";
import type { WebSocket } from "ws";
import { CloseCode } from "../../../protocol/close-codes.js";
import type { Context } from "../context.js";
import { keepAlive } from "../heartbeat.js";
import { flushSoon } from "./outbox.js";
import { watchSilence } from "./silence.js";

export interface ConnectionListener {
  received(bytes: Buffer): void;
  /** The viewer sent a WebSocket ping or pong, which costs us work as a message does. */
  pinged(): void;
  /** A viewer who plays has sent nothing for some seconds, or is heard again. */
  silence(silent: boolean): void;
  /** Called once, and never from within a method of the connection. */
  closed(): void;
}

export class Connection {
  /** Whether someone's reactions depend on this connection, so that it is served before the crowd. */
  playing = false;
  readonly #socket: WebSocket;
  readonly #stream: Duplex;
  readonly #context: Context;
  readonly #listener: ConnectionListener;
  #pending: Uint8Array[] = [];
  #open = true;

  constructor(socket: WebSocket, stream: Duplex, context: Context, listener: ConnectionListener) {
    this.#socket = socket;
    this.#stream = stream;
    this.#context = context;
    this.#listener = listener;
    const { metrics, settings } = context;
    socket.on("message", (bytes: Buffer, binary) => {
      metrics.traffic.receivedBytes += bytes.length;
      if (!binary) this.close(CloseCode.malformed, "Messages must be binary.");
      else if (this.#open) listener.received(bytes);
    });
    socket.on("ping", listener.pinged).on("pong", listener.pinged);
    // After an error, such as a message over the size limit, ws has already sent the fitting close code.
    socket.on("error", ({ code }: NodeJS.ErrnoException) => {
      if (this.#open && code === "WS_ERR_UNSUPPORTED_MESSAGE_LENGTH")
        context.dismissals.note(CloseCode.tooBig, "A message was too large.");
      this.#finish();
    });
    socket.on("close", () => this.#finish());
    watchSilence(socket, () => this.playing, listener.silence);
    keepAlive(socket, settings.heartbeatSeconds * 1000, () => this.close(CloseCode.silent, "No heartbeat came."));
  }

  /** Whether the system's send buffer is full, so that further bytes would queue up in this process. */
  get backedUp(): boolean {
    return this.#stream.writableLength > 0;
  }

  send(bytes: Uint8Array): void {
    if (!this.#open) return;
    this.#pending.push(bytes);
    if (this.playing) this.flush();
    else flushSoon(this);
  }

  flush(): void {
    // Checked before writing, so that one large picture does not count as a backlog.
    if (this.#stream.writableLength <= this.#context.settings.maxQueuedMb * 2 ** 20) this.#write();
    else this.close(CloseCode.tooSlow, "The connection is too slow.");
  }

  close(code: CloseCode, reason: string): void {
    if (!this.#open) return;
    this.#write();
    this.#socket.close(code, reason);
    this.#context.dismissals.note(code, reason);
    this.#finish();
  }

  #write(): void {
    this.#stream.cork();
    for (const bytes of this.#pending) {
      this.#context.metrics.traffic.sentBytes += bytes.length;
      this.#socket.send(bytes);
    }
    this.#stream.uncork();
    this.#pending = [];
  }

  #finish(): void {
    if (this.#open) queueMicrotask(this.#listener.closed);
    this.#open = false;
    this.#pending = [];
  }
}
