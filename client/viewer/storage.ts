// What a browser remembers for a viewer. A sandboxed frame, a strict privacy setting or a full quota makes storage
// throw; then the page remembers for as long as it is open.

/** What storage has refused to keep. */
const refused: Record<string, string | undefined> = {};
let onRefusal: (() => void) | undefined;

/** Carries what storage refuses through a reload, in the tab's history. Only for a page whose history is ours. */
export function fallBackOnHistory(): void {
  Object.assign(refused, history.state);
  onRefusal = () => history.replaceState(refused, "");
  addEventListener("hashchange", onRefusal);
}

/** One remembered string. */
export class Slot {
  readonly #area: "sessionStorage" | "localStorage";
  readonly #key: string;

  /** A `tab` slot outlasts a reload, a `browser` slot a restart too. */
  constructor(scope: "tab" | "browser", ...key: (string | number | URL)[]) {
    this.#area = scope === "tab" ? "sessionStorage" : "localStorage";
    this.#key = ["blitcast", ...key].join(" ");
  }

  /** False if storage refused what was last written. */
  get lasting(): boolean {
    return !(this.#key in refused);
  }

  read(): string | undefined {
    try {
      return this.lasting ? (window[this.#area].getItem(this.#key) ?? undefined) : refused[this.#key];
    } catch {
      return undefined;
    }
  }

  write(value: string | undefined): void {
    const wasLasting = this.lasting;
    try {
      if (value === undefined) window[this.#area].removeItem(this.#key);
      else window[this.#area].setItem(this.#key, value);
      delete refused[this.#key];
    } catch {
      refused[this.#key] = value;
    }
    if (!wasLasting || !this.lasting) onRefusal?.();
  }
}

/** Where a server's access token is kept, so that it is asked for once. */
export const tokenSlot = (server: URL): Slot => new Slot("browser", "token", server);
