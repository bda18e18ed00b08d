// The rooms that run on this node. Without Redis, this is the whole directory.
import type { OpenedRoom, RoomInfo } from "../../../protocol/http.js";
import type { Catalog } from "../../games/catalog.js";
import { Launcher, type LauncherOptions } from "../../room/gateway/launcher.js";
import type { GatewaySettings } from "../../settings/settings.js";
import type { Context } from "../context.js";
import { Refusal } from "../refusal.js";
import { isSecret } from "../secrets.js";
import { Room } from "./room.js";
import { baseOf, newNodeId, newRoomId } from "./room-id.js";
import type { Authority, Rooms } from "./service.js";
import { missingVenue, NO_SUCH_ROOM, type Venue } from "./venue.js";

const MB = 2 ** 20;
/** How long an ending is kept for a viewer who comes too late, as when a game crashes on its first line. */
const ENDING_KEPT_MS = 60_000;

type Premises = Pick<LauncherOptions, "saves" | "sandbox">;

function launcherFor(settings: GatewaySettings, premises: Premises): Launcher {
  return new Launcher({
    stream: { lossy: !settings.lossless, pixelsOnly: settings.pixelsOnly, cacheBytes: settings.cacheMb * MB },
    hangMs: settings.hangSeconds * 1000,
    memoryBytes: settings.memoryMb * MB,
    quitMs: settings.quitSeconds * 1000,
    python: settings.python,
    cd: settings.cd,
    soundfont: settings.soundfont,
    watch: settings.watch,
    noSpare: settings.noSpare,
    ...premises,
    secrets: [settings.accessToken, settings.operatorToken, settings.redis].filter((secret) => secret !== undefined),
  });
}

/** Throws if `client` has started as many of these rooms as it may. */
export function checkClientRooms(rooms: readonly { client: string }[], client: string, limit: number): void {
  if (rooms.filter((room) => room.client === client).length < limit) return;
  throw new Refusal("tooMany", `Your address already has ${limit} rooms open. Close one and try again.`);
}

export class LocalRooms implements Rooms {
  readonly nodeId = newNodeId();
  /** Called when a room has ended. */
  onEnd: (() => void) | undefined;
  readonly #context: Context;
  readonly #catalog: Catalog;
  readonly #launcher: Launcher;
  readonly #rooms = new Map<string, Room>();
  readonly #ended = new Map<string, Venue>();
  #draining = false;
  #onEmpty: (() => void) | undefined;

  constructor(catalog: Catalog, premises: Premises, context: Context) {
    this.#context = context;
    this.#catalog = catalog;
    this.#launcher = launcherFor(context.settings, premises);
    context.metrics.gauge("blitcast_rooms", "Rooms running on this node", () => this.#rooms.size);
    context.metrics.gauge("blitcast_frame_rate", "Frames a second, the mean of a game's rooms", this.#rates, "game");
    const memory = (): [{ game: string }, number][] => this.#byGame((room) => room.spending?.memoryBytes ?? 0);
    context.metrics.gauge("blitcast_room_memory_bytes", "Resident memory of a game's rooms together", memory, "game");
    const yielding = (): number => this.all.filter((room) => room.spending?.yielding).length;
    context.metrics.gauge("blitcast_rooms_yielding", "Rooms that get only the CPU that others leave", yielding);
  }

  get draining(): boolean {
    return this.#draining;
  }

  get all(): Room[] {
    return [...this.#rooms.values()];
  }

  async list(): Promise<RoomInfo[]> {
    return this.all.map((room) => room.info);
  }

  venue(id: string): Venue {
    return this.#rooms.get(baseOf(id))?.venue(id) ?? this.#ended.get(baseOf(id)) ?? missingVenue;
  }

  async open(name: string, client: string, player?: string): Promise<OpenedRoom> {
    const { maxRooms, maxRoomsPerClient } = this.#context.settings;
    const game = this.#catalog.find(name);
    if (!game) throw new Refusal("notFound", "There is no such game.");
    if (this.#draining) throw new Refusal("unavailable", "The server is shutting down. Try again in a moment.");
    const plans = this.all.map((room) => room.plan);
    checkClientRooms(plans, client, maxRoomsPerClient);
    if (plans.length >= maxRooms) throw new Refusal("full", "The server is full. Try again in a little while.");

    const id = newRoomId(this.nodeId);
    const onEnd = (closed: Venue): void => this.#retire(id, closed);
    const room = new Room({ id, game, client, player, onEnd }, this.#launcher, this.#context);
    this.#rooms.set(id, room);
    return { ...room.info, seat: room.audience.seats.host.token };
  }

  async describe(id: string): Promise<RoomInfo> {
    return this.#find(id).info;
  }

  async thumbnail(id: string): Promise<Uint8Array> {
    const jpeg = await this.#find(id).thumbnail.get();
    if (!jpeg) throw new Refusal("notFound", "The game has not shown a picture yet.");
    return jpeg;
  }

  async setPublic(id: string, authority: Authority, listed: boolean): Promise<RoomInfo> {
    const room = this.#findAsOwner(id, authority);
    room.audience.public = listed;
    return room.info;
  }

  async end(id: string, authority: Authority): Promise<void> {
    await this.#findAsOwner(id, authority).stop("closed");
  }

  /** Refuses new rooms, and resolves once the present ones have ended by themselves. */
  finish(): Promise<void> {
    this.#draining = true;
    return new Promise((resolve) => {
      this.#onEmpty = resolve;
      if (this.#rooms.size === 0) resolve();
    });
  }

  drain(): Promise<void> {
    this.#draining = true;
    return this.#launcher.close();
  }

  #find(id: string): Room {
    const room = this.#rooms.get(baseOf(id));
    if (!room?.isWatchedBy(id)) throw new Refusal("notFound", NO_SUCH_ROOM);
    return room;
  }

  #findAsOwner(id: string, { operator, seat }: Authority): Room {
    const room = this.#rooms.get(baseOf(id));
    if (!room) throw new Refusal("notFound", NO_SUCH_ROOM);
    if (operator || isSecret(seat, room.audience.seats.host.token)) return room;
    throw new Refusal(seat ? "forbidden" : "unauthorized", "This takes the host's seat or the operator token.");
  }

  #retire(id: string, closed: Venue): void {
    this.#rooms.delete(id);
    this.#ended.set(id, closed);
    setTimeout(() => this.#ended.delete(id), ENDING_KEPT_MS).unref();
    this.onEnd?.();
    if (this.#rooms.size === 0) this.#onEmpty?.();
  }

  /** For each game that runs, the sum of `read` over its rooms. */
  #byGame(read: (room: Room, rooms: number) => number): [{ game: string }, number][] {
    return [...new Set(this.all.map((room) => room.plan.game.name))].map((game) => {
      const rooms = this.all.filter((room) => room.plan.game.name === game);
      return [{ game }, rooms.reduce((sum, room) => sum + read(room, rooms.length), 0)];
    });
  }

  readonly #rates = (): [{ game: string }, number][] => this.#byGame((room, rooms) => room.meter.rate / rooms);
}
