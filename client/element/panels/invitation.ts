import type { ViewerState } from "../../viewer/state.js";
import type { Viewer } from "../../viewer/viewer.js";

/** An invitation on show. When a player takes a seat it is replaced, or the next to scan it would take that seat away. */
export class Invitation {
  /** The link, or why there is none. Unset until one is asked for. */
  current: string | Error | undefined;
  readonly #viewer: Viewer;
  readonly #onchange: () => void;
  #players: number[];

  constructor(viewer: Viewer, onchange: () => void) {
    this.#viewer = viewer;
    this.#onchange = onchange;
    this.#players = playersOf(viewer.state);
  }

  async renew(): Promise<void> {
    this.current = await this.#viewer.invite().catch((error: Error) => error);
    this.#onchange();
  }

  follow(state: ViewerState): void {
    const [before, now] = [this.#players, playersOf(state)];
    this.#players = now;
    const taken = now.some((player) => !before.includes(player));
    const freed = now.length < before.length;
    if (this.current instanceof Error ? freed : this.current && taken) void this.renew();
  }
}

const playersOf = ({ guests }: ViewerState): number[] =>
  guests.filter(({ role }) => role === "player").map(({ viewer }) => viewer);
