// The rooms of every node, behind the same front as those of one. A room stays on the node that started it.
import type { OpenedRoom, RoomInfo } from "../../protocol/http.js";
import type { Context } from "../gateway/context.js";
import { Refusal } from "../gateway/refusal.js";
import { checkClientRooms, type LocalRooms } from "../gateway/rooms/local-rooms.js";
import { nodeOf } from "../gateway/rooms/room-id.js";
import type { Authority, NodeService, Rooms } from "../gateway/rooms/service.js";
import { NO_SUCH_ROOM, type Venue } from "../gateway/rooms/venue.js";
import { refuseAbandonedRequests } from "./abandoned.js";
import { Directory, type NodeRecord } from "./directory.js";
import { Member, type NodeParts } from "./member.js";
import { peerService, Unreachable } from "./peer.js";
import { Placement } from "./placement.js";
import { RemoteRoom } from "./remote-room.js";

export async function joinCluster(redisUrl: string, parts: NodeParts): Promise<Cluster> {
  refuseAbandonedRequests(parts.app);
  const directory = new Directory(redisUrl, parts.context.log);
  const cluster = new Cluster(parts, directory);
  await directory.connected();
  return cluster;
}

export class Cluster implements Rooms {
  readonly #context: Context;
  readonly #local: LocalRooms;
  readonly #directory: Directory;
  readonly #member: Member;
  readonly #placement = new Placement();
  readonly #remoteRooms = new Map<string, RemoteRoom>();

  constructor(parts: NodeParts, directory: Directory) {
    const { metrics } = parts.context;
    this.#context = parts.context;
    this.#local = parts.local;
    this.#directory = directory;
    this.#member = new Member(parts, directory);
    metrics.gauge(
      "blitcast_upstream_links",
      "Rooms on other nodes that this one follows",
      () => this.#remoteRooms.size,
    );
    metrics.gauge("blitcast_cluster_nodes", "Nodes in the directory", () => directory.live.length);
    metrics.gauge("blitcast_redis_up", "Whether Redis answers", () => Number(directory.reachable));
  }

  get redisReachable(): boolean {
    return this.#directory.reachable;
  }

  async list(): Promise<RoomInfo[]> {
    await this.#directory.refresh();
    return this.#nodes.flatMap((node) => node.rooms.map((room) => room.info));
  }

  async open(game: string, client: string, player?: string): Promise<OpenedRoom> {
    await this.#directory.refresh();
    const nodes = this.#nodes;
    const rooms = nodes.flatMap((node) => node.rooms);
    checkClientRooms(rooms, client, this.#context.settings.maxRoomsPerClient);
    const refusals: Refusal[] = [];
    for (const node of this.#placement.rank(nodes)) {
      try {
        return await this.#placement.during(node, this.#serviceOf(node).open(game, client, player));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        if (error instanceof Unreachable) this.#context.log.warn({ node: node.url }, "a node did not answer");
        refusals.push(error);
      }
    }
    // A node that has the game but no space says most, and one that did not answer least.
    const answered = refusals.filter((refusal) => !(refusal instanceof Unreachable));
    throw answered.find((refusal) => refusal.code !== "notFound") ?? answered[0];
  }

  describe(id: string): Promise<RoomInfo> {
    return this.#askOwner(id, (owner) => owner.describe(id));
  }

  thumbnail(id: string): Promise<Uint8Array> {
    return this.#askOwner(id, (owner) => owner.thumbnail(id));
  }

  setPublic(id: string, authority: Authority, listed: boolean): Promise<RoomInfo> {
    return this.#askOwner(id, (owner) => owner.setPublic(id, authority, listed));
  }

  end(id: string, authority: Authority): Promise<void> {
    return this.#askOwner(id, (owner) => owner.end(id, authority));
  }

  venue(id: string): Venue {
    if (!this.#isRemote(id)) return this.#local.venue(id);
    const room =
      this.#remoteRooms.get(id) ??
      new RemoteRoom(id, this.#ownerOf(id), this.#context, () => this.#remoteRooms.delete(id));
    this.#remoteRooms.set(id, room);
    return room;
  }

  drain(): Promise<void> {
    return this.#member.leave();
  }

  /** This node as it is now, then the others as the directory last had them. */
  get #nodes(): NodeRecord[] {
    return [this.#member.record, ...this.#directory.live.filter((node) => node.id !== this.#local.nodeId)];
  }

  #isRemote(id: string): boolean {
    return (nodeOf(id) ?? this.#local.nodeId) !== this.#local.nodeId;
  }

  #serviceOf(node: NodeRecord): NodeService {
    return node.id === this.#local.nodeId
      ? this.#member.service
      : peerService(node, this.#context.settings.quitSeconds);
  }

  /** Nothing means that there is no such node. While Redis is down, that cannot be known. */
  async #ownerOf(id: string): Promise<NodeRecord | undefined> {
    const node = nodeOf(id) ?? "";
    if (!this.#directory.recall(node)) await this.#directory.refresh();
    const owner = this.#directory.recall(node);
    if (!owner && !this.#directory.reachable) throw new Unreachable();
    return owner;
  }

  async #askOwner<Result>(id: string, ask: (owner: NodeService) => Promise<Result>): Promise<Result> {
    if (!this.#isRemote(id)) return ask(this.#member.service);
    const owner = await this.#ownerOf(id);
    try {
      if (owner) return await ask(this.#serviceOf(owner));
    } catch (error) {
      if (!(error instanceof Unreachable)) throw error;
      await this.#directory.refresh();
      const departed = this.#directory.reachable && !this.#directory.live.some((node) => node.id === owner?.id);
      if (!departed) throw error;
    }
    throw new Refusal("notFound", NO_SUCH_ROOM);
  }
}
