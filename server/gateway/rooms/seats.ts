import type { Role } from "../../../protocol/messages/session.js";
import { RateLimit } from "../rate-limit.js";
import { isSecret, newSecret } from "../secrets.js";

/** Each join costs a picture. No limit on addresses holds for a seat, so it has its own, far above any page's pace. */
const JOINS = { burst: 100, perSecond: 10 };

export interface Seat {
  readonly token: string;
  readonly role: Role;
  /** Whoever sits here has this number, so a player who comes back has the same joysticks. */
  readonly viewer: number;
  readonly joins: RateLimit;
  claimed: boolean;
}

/** The seats of one room, and the numbers of its viewers. */
export class Seats {
  #lastViewer = 0;
  readonly #maxPlayers: number;
  #players: Seat[] = [];
  readonly host: Seat = this.#create("host");

  constructor(maxPlayers: number) {
    this.#maxPlayers = maxPlayers;
  }

  /** The seats that players have taken up, whether or not they are here now. */
  get claimed(): Seat[] {
    return this.#players.filter((seat) => seat.claimed);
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

  /** Voids the seat of one player, or of all, and frees its place. */
  revoke(viewer?: number): void {
    this.#players = viewer === undefined ? [] : this.#players.filter((seat) => seat.viewer !== viewer);
  }

  #create(role: Role): Seat {
    const joins = new RateLimit(JOINS.burst, JOINS.perSecond);
    return { token: newSecret(), role, viewer: this.nextViewer(), joins, claimed: false };
  }
}
