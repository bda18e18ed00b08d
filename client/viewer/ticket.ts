import { Slot } from "./storage.js";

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

  constructor(server: URL, game: string) {
    const key = (place: number) => `room ${server} ${game} ${frameNumber()} ${place}`;
    let place = 0;
    while (claimed.has(key(place))) place++;
    this.#key = key(place);
    claimed.add(this.#key);
    this.#slot = new Slot("tab", this.#key);
  }

  read(): Ticket | undefined {
    const [room, seat] = this.#slot.read()?.split(" ") ?? [];
    return seat ? { room, seat } : undefined;
  }

  write(ticket: Ticket | undefined): void {
    this.#slot.write(ticket && `${ticket.room} ${ticket.seat}`);
  }

  /** Leaves the place, and the ticket in it, to the next viewer of this game. */
  release(): void {
    claimed.delete(this.#key);
  }
}
