import { Slot } from "./storage.js";
import { hashOf } from "./text.js";

/** What it takes to get into a room. */
export interface Ticket {
  readonly room: string;
  readonly seat?: string | undefined;
}

const claimed = new Set<string>();

/** The frames of one tab share their storage, so each is known by its place in its parent. */
function frameNumber(): number {
  return Array.from({ length: parent.length }, (_, index) => parent[index]).indexOf(window);
}

/** Keeps a host's ticket through a reload. Each viewer of the same game in one tab has a place of its own. */
export class SavedTicket {
  readonly #key: string;
  readonly #slot: Slot;
  /** Stands for the player, whose room is not for the next one who uses this tab. */
  readonly #owner: string;

  constructor(server: URL, game: string, player = "") {
    this.#owner = String(hashOf(player));
    const key = (place: number) => `room ${server} ${game} ${frameNumber()} ${place}`;
    let place = 0;
    while (claimed.has(key(place))) place++;
    this.#key = key(place);
    claimed.add(this.#key);
    this.#slot = new Slot("tab", this.#key);
  }

  read(): Ticket | undefined {
    const [room, seat, owner = this.#owner] = this.#slot.read()?.split(" ") ?? [];
    return seat && owner === this.#owner ? { room, seat } : undefined;
  }

  write(ticket: Ticket | undefined): void {
    this.#slot.write(ticket && `${ticket.room} ${ticket.seat} ${this.#owner}`);
  }

  /** Leaves the place, and the ticket in it, to the next viewer of this game. */
  release(): void {
    claimed.delete(this.#key);
  }
}
