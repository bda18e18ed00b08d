// A viewer without a browser: it speaks the protocol over a real WebSocket and keeps what it is told.
import { once } from "node:events";
import { type ClientOptions, WebSocket } from "ws";
import type { OpenedRoom } from "../../protocol/http.js";
import { type FromViewer, packMessage, parseToViewer, type ToViewer } from "../../protocol/messages/index.js";
import { PROTOCOL_VERSION } from "../../protocol/messages/session.js";

export type Told<Type> = Extract<ToViewer, { type: Type }>;

export interface JoinOptions extends ClientOptions {
  readonly seat?: string;
  /** For the hello. Without any, it is served as a viewer of the first release. */
  readonly features?: string[];
  /** Whether to say hello. On by default. */
  readonly greet?: boolean;
  /** Whether to answer pictures with `drawn`. On by default. */
  readonly acknowledge?: boolean;
  /** Whether to keep every message in `messages`. On by default; turn it off for long runs. */
  readonly keep?: boolean;
  readonly onMessage?: (message: ToViewer, bytes: number) => void;
}

export const bearer = (token: string) => ({ authorization: `Bearer ${token}` });

/** Starts a room as the play page does. `url` is the lobby's, with its final slash. */
export async function openRoom(
  url: string,
  game: string,
  headers: Record<string, string> = {},
  player?: string,
): Promise<OpenedRoom> {
  const response = await fetch(`${url}api/rooms`, { method: "POST", headers, body: JSON.stringify({ game, player }) });
  if (!response.ok) throw new Error(`Starting ${game} was refused with ${response.status}: ${await response.text()}`);
  return (await response.json()) as OpenedRoom;
}

export class Client {
  readonly socket: WebSocket;
  readonly messages: ToViewer[] = [];
  /** Settles when the socket has closed, for whatever reason. */
  readonly closed: Promise<{ code: number; reason: string }>;
  readonly #latest = new Map<string, ToViewer>();

  private constructor(
    url: string,
    readonly room: string,
    { acknowledge = true, keep = true, onMessage, ...options }: JoinOptions,
  ) {
    this.socket = new WebSocket(`${url.replace(/^http/, "ws")}api/rooms/${room}/socket`, options);
    this.socket.on("error", () => {}); // A close follows.
    this.closed = new Promise((resolve) => {
      this.socket.on("close", (code, reason) => resolve({ code, reason: String(reason) }));
    });
    this.socket.on("message", (bytes: Buffer) => {
      const message = parseToViewer(bytes);
      if (keep) this.messages.push(message);
      this.#latest.set(message.type, message);
      onMessage?.(message, bytes.length);
      if (acknowledge && (message.type === "part" || (message.type === "picture" && message.ack)))
        this.send({ type: "drawn" });
    });
  }

  /** Opens the socket and says hello, without waiting for the answer. Rejects if the upgrade is refused. */
  static async connect(url: string, room: string, options: JoinOptions = {}): Promise<Client> {
    const client = new Client(url, room, options);
    await once(client.socket, "open");
    const { greet = true, seat, features } = options;
    if (greet)
      client.send({
        type: "hello",
        version: PROTOCOL_VERSION,
        ...(features && { features }),
        ...(seat !== undefined && { seat }),
      });
    return client;
  }

  /** Connects and waits for the welcome. Without a seat, it spectates. */
  static async join(url: string, room: string, options?: JoinOptions): Promise<Client> {
    const client = await Client.connect(url, room, options);
    await client.until("welcome");
    return client;
  }

  /** Starts a room and connects as its host. */
  static async play(url: string, game: string, options?: JoinOptions): Promise<Client & { seat: string }> {
    const { id, seat } = await openRoom(url, game);
    return Object.assign(await Client.connect(url, id, { ...options, seat }), { seat });
  }

  send(message: FromViewer): void {
    this.socket.send(packMessage(message));
  }

  all<Type extends ToViewer["type"]>(type: Type): Told<Type>[] {
    return this.messages.filter((message): message is Told<Type> => message.type === type);
  }

  last<Type extends ToViewer["type"]>(type: Type): Told<Type> | undefined {
    return this.#latest.get(type) as Told<Type> | undefined;
  }

  /** Waits until the latest message of a type fits, which it may already. Rejects if the socket closes first. */
  until<Type extends ToViewer["type"]>(type: Type, fits = (_message: Told<Type>) => true): Promise<Told<Type>> {
    return new Promise((resolve, reject) => {
      const look = (): void => {
        const message = this.last(type);
        if (!message || !fits(message)) return;
        this.socket.off("message", look);
        resolve(message);
      };
      this.socket.on("message", look);
      look();
      this.closed.then(({ code, reason }) => {
        const ending = JSON.stringify(this.last("ended") ?? reason);
        reject(new Error(`The socket closed with ${code} while waiting for ${type}: ${ending}`));
      });
    });
  }

  async close(): Promise<void> {
    this.socket.close();
    await this.closed;
  }
}
