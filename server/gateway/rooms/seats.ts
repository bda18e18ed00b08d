import type { Role } from "../../../protocol/messages/session.js";
import { isSecret, newSecret } from "../secrets.js";

export interface Seat {
  readonly token: string;
  readonly role: Role;
  /** Whoever sits here has this number, so a player who comes back has the same joysticks. */
  readonly viewer: number;
  claimed: boolean;
}

/** The seats of one room, and the numbers of its viewers. */
export class Seats {
  #lastViewer = 0;
  readonly #maxPlayers: number;
  readonly #players: Seat[] = [];
  readonly host: Seat = this.#create("host");

  constructor(maxPlayers: number) {
    this.#maxPlayers = maxPlayers;
  }

  nextViewer(): number {
    return ++this.#lastViewer;
  }

  find(token: string): Seat | undefined {
    return [this.host, ...this.#players].find((seat) => isSecret(token, seat.token));
  }

  /** A new player's seat. At the limit, one that nobody has taken up is offered again. */
  invite(): Seat | undefined {
    if (this.#players.length < this.#maxPlayers) this.#players.push(this.#create("player"));
    return this.#players.findLast((seat) => !seat.claimed);
  }

  #create(role: Role): Seat {
    return { token: newSecret(), role, viewer: this.nextViewer(), claimed: false };
  }
}
