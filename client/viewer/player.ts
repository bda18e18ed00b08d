import { Slot } from "./storage.js";
import { decode } from "./text.js";

/** Whether the server would take `key` as a player's. */
export const isPlayerKey = (key: string): boolean => /^\P{Cs}{16,128}$/u.test(key);

/** The link that makes a browser play `game` with the saves of `key`. */
export function savesLink(server: URL, game: string, key: string): string {
  return new URL(`play/${encodeURIComponent(game)}#player=${encodeURIComponent(key)}`, server).href;
}

/** 128 random bits. Unlike `randomUUID`, this source is there on plain HTTP too. */
function newKey(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** The keys that this browser has had for one server. None is ever dropped, since each is the only way to its saves. */
export class PlayerKeys {
  readonly #slot: Slot;

  constructor(server: URL) {
    this.#slot = new Slot("browser", "players", "v1", server);
  }

  /** With first the one in use. */
  get all(): string[] {
    return this.#slot.read()?.split(" ").map(decode).filter(isPlayerKey) ?? [];
  }

  /** Whether the browser will still have them after it is closed. */
  get lasting(): boolean {
    return this.#slot.lasting;
  }

  /** The key in use, which is made when it is first needed. */
  current(): string {
    if (this.all.length === 0) this.use(newKey());
    return this.all[0];
  }

  use(key: string): void {
    this.#slot.write([...new Set([key, ...this.all])].map(encodeURIComponent).join(" "));
  }
}
