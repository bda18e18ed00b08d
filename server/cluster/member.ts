// This node as a member of the cluster: its record in the directory, and what it does for the others.
import type { AddressInfo } from "node:net";
import type { FastifyInstance } from "fastify";
import type { Context } from "../gateway/context.js";
import { isWildcard, urlHost } from "../gateway/http/addresses.js";
import type { LocalRooms } from "../gateway/rooms/local-rooms.js";
import type { Venue } from "../gateway/rooms/venue.js";
import { newSecret } from "../gateway/secrets.js";
import type { Viewers } from "../gateway/viewers/viewers.js";
import type { Directory, NodeRecord } from "./directory.js";
import type { PeerService } from "./link.js";
import { type PeerHost, peerRoutes } from "./peer-routes.js";

export interface NodeParts {
  readonly app: FastifyInstance;
  readonly local: LocalRooms;
  readonly viewers: Viewers;
  readonly context: Context;
}

export class Member implements PeerHost {
  readonly key = newSecret();
  readonly service: PeerService;
  readonly #parts: NodeParts;
  readonly #directory: Directory;
  readonly #closeLinks: () => Promise<unknown>;
  #listening: AddressInfo | undefined;

  constructor(parts: NodeParts, directory: Directory) {
    const { app, local, context } = parts;
    this.#parts = parts;
    this.#directory = directory;
    // A change is in the directory before it is answered, so the caller's next listing has it on any gateway.
    const published = <Result>(change: Promise<Result>): Promise<Result> =>
      change.then((result) => directory.publish().then(() => result));
    this.service = {
      ping: async () => {},
      describe: (id) => local.describe(id),
      thumbnail: (id) => local.thumbnail(id),
      open: (...args) => published(local.open(...args)),
      setPublic: (...args) => published(local.setPublic(...args)),
      end: (...args) => published(local.end(...args)),
    };
    local.onEnd = directory.publish;
    this.#closeLinks = peerRoutes(app, this, context);
    app.addHook("onListen", () => {
      this.#listening = app.server.address() as AddressInfo;
      return directory.join(() => this.record);
    });
  }

  get record(): NodeRecord {
    const { local, viewers, context } = this.#parts;
    const { maxRooms, maxViewers } = context.settings;
    const rooms = local.all.map((room) => ({ client: room.plan.client, info: room.info }));
    const load = rooms.length / maxRooms + viewers.size / maxViewers;
    return { id: local.nodeId, url: this.#url, key: this.key, load, maxRooms, rooms };
  }

  venue(id: string): Venue {
    return this.#parts.local.venue(id);
  }

  async leave(): Promise<void> {
    await this.#parts.local.drain();
    await Promise.all([this.#directory.leave(this.#parts.local.nodeId), this.#closeLinks()]);
  }

  get #url(): string {
    const { app, context } = this.#parts;
    const { address = "", port } = this.#listening ?? {};
    const host = urlHost(isWildcard(address) ? (this.#directory.localAddress ?? address) : address);
    return (context.settings.nodeUrl ?? `http://${host}:${port}${app.prefix}`).replace(/\/$/, "");
  }
}
