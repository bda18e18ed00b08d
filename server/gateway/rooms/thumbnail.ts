/** However many lobbies are open, a room makes a thumbnail at most this often. */
const FRESH_MS = 1500;
/** One up to this old is served at once, while the next is being made. */
const USABLE_MS = 3000;
/** How long a request waits for a new one before it makes do with the last. */
const PATIENCE_MS = 2000;

/** A room's thumbnail, made only when someone asks for it. */
export class Thumbnail {
  readonly #request: () => void;
  #jpeg: Uint8Array | undefined;
  #madeAt = Number.NEGATIVE_INFINITY;
  #requestedAt = Number.NEGATIVE_INFINITY;
  #arrival: Promise<void> | undefined;
  #arrived: (() => void) | undefined;

  constructor(request: () => void) {
    this.#request = request;
  }

  async get(): Promise<Uint8Array | undefined> {
    if (performance.now() - this.#requestedAt > FRESH_MS) {
      this.#requestedAt = performance.now();
      this.#arrival ??= new Promise<void>((resolve) => {
        this.#arrived = resolve;
        setTimeout(resolve, PATIENCE_MS).unref();
      }).then(() => {
        this.#arrival = undefined;
      });
      this.#request();
    }
    if (performance.now() - this.#madeAt > USABLE_MS) await this.#arrival;
    return this.#jpeg;
  }

  receive(jpeg: Uint8Array): void {
    this.#jpeg = jpeg;
    this.#madeAt = performance.now();
    this.#arrived?.();
  }
}
