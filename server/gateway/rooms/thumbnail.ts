/** However many lobbies are open, a room makes a thumbnail at most this often. */
const FRESH_MS = 1500;
/** How long a request waits for a new one before it makes do with the last. */
const PATIENCE_MS = 1000;

/** A room's thumbnail, made only when someone asks for it. */
export class Thumbnail {
  readonly #request: () => void;
  #jpeg: Uint8Array | undefined;
  #requestedAt = Number.NEGATIVE_INFINITY;
  #arrival: Promise<void> | undefined;
  #arrived: (() => void) | undefined;

  constructor(request: () => void) {
    this.#request = request;
  }

  async get(): Promise<Uint8Array | undefined> {
    if (performance.now() - this.#requestedAt > FRESH_MS) {
      this.#requestedAt = performance.now();
      this.#arrival = new Promise((resolve) => {
        this.#arrived = resolve;
        setTimeout(resolve, PATIENCE_MS).unref();
      });
      this.#request();
    }
    await this.#arrival;
    return this.#jpeg;
  }

  receive(jpeg: Uint8Array): void {
    this.#jpeg = jpeg;
    this.#arrived?.();
  }
}
