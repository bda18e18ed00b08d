import type { OpenedRoom, RoomInfo } from "../../../protocol/http.js";
import type { Venue } from "./venue.js";

/** What a caller has shown in order to change a room. */
export interface Authority {
  readonly operator: boolean;
  readonly seat: string | undefined;
}

/** What can be asked of one node, this one or another. Each method may throw a Refusal. */
export interface NodeService {
  open(game: string, client: string, player?: string): Promise<OpenedRoom>;
  describe(id: string): Promise<RoomInfo>;
  thumbnail(id: string): Promise<Uint8Array>;
  setPublic(id: string, authority: Authority, listed: boolean): Promise<RoomInfo>;
  end(id: string, authority: Authority): Promise<void>;
}

/** Every room that this gateway can reach: those of its own node, or of the whole cluster. */
export interface Rooms extends NodeService {
  list(): Promise<RoomInfo[]>;
  venue(id: string): Venue;
  /** Refuses new rooms, and ends those of this node, giving each game its time to save. */
  drain(): Promise<void>;
}
