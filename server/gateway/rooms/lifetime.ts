import type { GatewaySettings } from "../../settings/settings.js";

/** Calls `expire` when a room has had no viewers for the grace period, or no input for the idle time. */
export class Lifetime {
  readonly #graceMs: number;
  readonly #expire: (detail: string) => void;
  readonly #idle: NodeJS.Timeout | undefined;
  #grace: NodeJS.Timeout | undefined;

  constructor({ graceSeconds, idleSeconds }: GatewaySettings, expire: (detail: string) => void) {
    this.#graceMs = graceSeconds * 1000;
    this.#expire = expire;
    if (idleSeconds > 0) this.#idle = setTimeout(expire, idleSeconds * 1000, "Nobody has played for a while.");
    this.counted(0);
  }

  counted(viewers: number): void {
    clearTimeout(this.#grace);
    if (viewers === 0) this.#grace = setTimeout(this.#expire, this.#graceMs, "Everyone had left.");
  }

  sawInput(): void {
    this.#idle?.refresh();
  }

  close(): void {
    clearTimeout(this.#grace);
    clearTimeout(this.#idle);
  }
}
