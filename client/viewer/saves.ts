import { Refused, requestApi } from "./api.js";
import { PlayerKeys, savesLink } from "./player.js";
import type { ViewerOptions } from "./state.js";

/** Deleting waits for the game to end, and a download may be large. */
const TIMEOUT_MS = 300_000;

/** The key that a viewer plays with: the page's own, or else the browser's. A kiosk's visitors and guests have none. */
export function playerOf(server: URL, { player, game, kiosk }: ViewerOptions): string | undefined {
  return player ?? (game && !kiosk ? new PlayerKeys(server).current() : undefined);
}

/** One player's saves of one game. */
export class Saves {
  /** A link that carries the browser's key to another device. Null if the page gave the key, which is its to keep. */
  readonly link: string | null;
  readonly #call: (method: "GET" | "DELETE") => Promise<Response>;

  constructor(server: URL, game: string, player: string, shareable: boolean) {
    this.link = shareable ? savesLink(server, game, player) : null;
    const path = `games/${encodeURIComponent(game)}/saves`;
    this.#call = (method) => requestApi(server, path, { method, player, timeoutMs: TIMEOUT_MS });
  }

  /** A zip file, or null if nothing has been saved. */
  async download(): Promise<Blob | null> {
    try {
      return await (await this.#call("GET")).blob();
    } catch (error) {
      if (error instanceof Refused && error.code === "notFound") return null;
      throw error;
    }
  }

  /** Removes them for good. A room that is using them ends first. */
  async delete(): Promise<void> {
    await this.#call("DELETE");
  }
}
