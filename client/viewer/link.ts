import { type FromViewer, packMessage, parseToViewer, type ToViewer } from "../../protocol/messages/index.js";
import { PROTOCOL_VERSION } from "../../protocol/messages/session.js";
import { pictureFeatures } from "../picture/picture.js";

/** Far below any proxy's idle limit, and often enough for a current round trip. */
const BEAT_MS = 2000;
// Silence is counted in beats, not time, because a hidden or frozen tab's timers run late through no fault of the link.
/** After this many beats the user is told. */
const STALLED_BEATS = 3;
/** After this many the socket is given up. Large pictures come in parts, so a link that moves is never silent. */
const DEAD_BEATS = 8;
/** The WebSocket standard's code for a connection that broke. */
const BROKEN = 1006;

export interface LinkEvents {
  message(message: ToViewer): void;
  stalled(stalled: boolean): void;
  /** Called once, and not after `close`. */
  closed(code: number, reason: string): void;
}

/** One WebSocket to a room, with its heartbeat. What is sent while it is not open is dropped. */
export class Link {
  roundTripMs = 0;
  bytesReceived = 0;
  readonly #socket: WebSocket;
  readonly #events: LinkEvents;
  readonly #heart = setInterval(() => this.#beat(), BEAT_MS);
  #silentBeats = 0;

  constructor(url: URL, seat: string | undefined, events: LinkEvents) {
    this.#events = events;
    this.#socket = new WebSocket(url.href.replace(/^http/, "ws"));
    this.#socket.binaryType = "arraybuffer";
    this.#socket.onopen = () => {
      this.send({ type: "hello", version: PROTOCOL_VERSION, features: pictureFeatures(), ...(seat && { seat }) });
      this.#ping();
    };
    this.#socket.onmessage = ({ data }) => this.#receive(new Uint8Array(data));
    this.#socket.onclose = ({ code, reason }) => this.#lose(code, reason);
  }

  send(message: FromViewer): void {
    if (this.#socket.readyState === WebSocket.OPEN) this.#socket.send(packMessage(message) as Uint8Array<ArrayBuffer>);
  }

  close(): void {
    clearInterval(this.#heart);
    this.#socket.onopen = this.#socket.onmessage = this.#socket.onclose = null;
    this.#socket.close(1000);
  }

  #receive(bytes: Uint8Array): void {
    this.bytesReceived += bytes.length;
    if (this.#silentBeats >= STALLED_BEATS) this.#events.stalled(false);
    this.#silentBeats = 0;
    let message: ToViewer;
    try {
      message = parseToViewer(bytes);
    } catch (error) {
      console.error("blitcast: reconnecting after a malformed message:", error);
      this.#lose(BROKEN, "");
      return;
    }
    if (message.type === "pong") this.roundTripMs = performance.now() - message.at;
    else this.#events.message(message);
  }

  #beat(): void {
    this.#ping();
    this.#silentBeats++;
    if (this.#silentBeats === STALLED_BEATS) this.#events.stalled(true);
    if (this.#silentBeats === DEAD_BEATS) this.#lose(BROKEN, "");
  }

  #ping(): void {
    this.send({ type: "ping", at: performance.now() });
  }

  #lose(code: number, reason: string): void {
    this.close();
    this.#events.closed(code, reason);
  }
}
