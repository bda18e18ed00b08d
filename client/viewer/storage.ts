// What a browser remembers for a viewer. A sandboxed frame or a strict privacy setting makes storage throw; then
// nothing is remembered and all else works.

/** One remembered string. */
export class Slot {
  readonly #area: "sessionStorage" | "localStorage";
  readonly #key: string;

  /** A `tab` slot outlasts a reload, a `browser` slot a restart too. */
  constructor(scope: "tab" | "browser", ...key: (string | number | URL)[]) {
    this.#area = scope === "tab" ? "sessionStorage" : "localStorage";
    this.#key = ["blitcast", ...key].join(" ");
  }

  read(): string | undefined {
    try {
      return window[this.#area].getItem(this.#key) ?? undefined;
    } catch {
      return undefined;
    }
  }

  write(value: string | undefined): void {
    try {
      if (value === undefined) window[this.#area].removeItem(this.#key);
      else window[this.#area].setItem(this.#key, value);
    } catch {}
  }
}

/** Where a server's access token is kept, so that it is asked for once. */
export const tokenSlot = (server: URL): Slot => new Slot("browser", "token", server);
