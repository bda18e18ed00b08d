// One room's output on one gateway. Each message is packed once, and those who come late are brought up to date.
import { packMessage } from "../../../protocol/messages/index.js";
import { PictureFanout, type PictureViewer } from "../../stream/gateway/fanout.js";
import type { PictureRequest } from "../../stream/picture-link.js";
import type { Announcement, Told } from "../rooms/venue.js";
import type { Connection } from "./connection.js";

/** A viewer's place before the stage. */
export type Place = Omit<PictureViewer, "congested">;

interface Onlooker {
  readonly connection: Connection;
  readonly welcome: Told<"welcome">;
  readonly picture: PictureViewer;
}

export class Stage {
  readonly picture: PictureFanout;
  readonly #onlookers = new Set<Onlooker>();
  readonly #relays = new Set<(message: Announcement) => void>();
  #window: Told<"window"> | undefined;
  #problem: Told<"reloaded"> | undefined;
  #controller: number | null = null;

  constructor(requestPicture: (request: PictureRequest) => void) {
    this.picture = new PictureFanout(requestPicture);
  }

  get caption(): string | undefined {
    return this.#window?.caption;
  }

  addViewer(
    connection: Connection,
    welcome: Told<"welcome">,
    audience: Told<"audience">,
    features: readonly string[],
  ): Place {
    connection.send(packMessage(welcome));
    this.#showAudience(audience, [{ connection, welcome }]);
    for (const message of this.#standing) connection.send(packMessage(message));
    const picture = this.picture.addViewer((bytes) => connection.send(bytes), features);
    const onlooker = { connection, welcome, picture };
    this.#onlookers.add(onlooker);
    return {
      get lagMs() {
        return picture.lagMs;
      },
      get awaitsAnswer() {
        return picture.awaitsAnswer;
      },
      feedback: (message) => picture.feedback(message),
      close: () => {
        this.#onlookers.delete(onlooker);
        picture.close();
      },
    };
  }

  /** Passes announcements on to another gateway's stage, until the result is called. */
  addRelay(relay: (message: Announcement) => void): () => void {
    for (const message of this.#standing) relay(message);
    this.#relays.add(relay);
    return () => this.#relays.delete(relay);
  }

  announce(announcement: Announcement): void {
    for (const relay of this.#relays) relay(announcement);
    const message = announcement.type === "window" ? this.#handOverCopied(announcement) : announcement;
    if (message.type === "finale") this.picture.flush();
    else if (message.type === "audience") this.#showAudience(message, this.#onlookers);
    else this.#broadcast(message);
    if (message.type === "window") this.#window = { ...this.#window, ...message };
    if (message.type === "reloaded") this.#problem = message.problem === null ? undefined : message;
  }

  /** Copied text may be private, so it goes to the viewer in control alone. Gives the rest of the message. */
  #handOverCopied({ copied, ...rest }: Told<"window">): Told<"window"> {
    if (copied === undefined) return rest;
    for (const { connection, welcome } of this.#onlookers) {
      if (welcome.viewer === this.#controller) connection.send(packMessage({ type: "window", copied }));
    }
    return rest;
  }

  /** The announcements that still hold. */
  get #standing(): Told<"window" | "reloaded">[] {
    return [this.#window, this.#problem].filter((message) => message !== undefined);
  }

  #broadcast(message: Told<"window" | "audio" | "reloaded">): void {
    const bytes = packMessage(message);
    for (const { connection, picture } of this.#onlookers) {
      // Late sound is of no use, and would only hold up the picture.
      if (message.type !== "audio" || !(picture.congested || connection.backedUp)) connection.send(bytes);
    }
  }

  #showAudience(audience: Told<"audience">, to: Iterable<Omit<Onlooker, "picture">>): void {
    this.#controller = audience.controller;
    const { guests: _guests, room: _room, ...forGuests } = audience;
    const common = packMessage({ ...forGuests, asking: [] });
    for (const { connection, welcome } of to) {
      connection.playing = welcome.role !== "spectator" || welcome.viewer === audience.controller;
      // A silent host has control again with its next word. Told otherwise, its page would forget the keys that it holds.
      if (welcome.role === "host")
        connection.send(packMessage({ ...audience, controller: audience.controller ?? welcome.viewer }));
      else if (!audience.asking.includes(welcome.viewer)) connection.send(common);
      else connection.send(packMessage({ ...forGuests, asking: [welcome.viewer] }));
    }
  }
}
