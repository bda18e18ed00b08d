/** A token bucket: it holds at most `burst` tokens, starts full, and refills at `perSecond`. */
export class RateLimit {
  readonly #burst: number;
  readonly #perMs: number;
  #tokens: number;
  #filledAt = performance.now();

  constructor(burst: number, perSecond: number) {
    this.#burst = this.#tokens = burst;
    this.#perMs = perSecond / 1000;
  }

  /** Whether there are `cost` tokens. */
  allows(cost = 1): boolean {
    const now = performance.now();
    this.#tokens = Math.min(this.#burst, this.#tokens + (now - this.#filledAt) * this.#perMs);
    this.#filledAt = now;
    return this.#tokens >= cost;
  }

  /** Takes `cost` tokens if there are that many. */
  take(cost = 1): boolean {
    if (!this.allows(cost)) return false;
    this.#tokens -= cost;
    return true;
  }
}

/** Bounds the memory that many addresses can take up. The one heard from least recently is forgotten first. */
const MAX_CLIENTS = 10_000;

/** A rate limit for each client. */
export class ClientRateLimits {
  readonly #limits = new Map<string, RateLimit>();
  readonly #create: () => RateLimit;

  constructor(burst: number, perSecond: number) {
    this.#create = () => new RateLimit(burst, perSecond);
  }

  /** Whether the client's next `take` would fail. */
  spent(client: string): boolean {
    return this.#limits.get(client)?.allows() === false;
  }

  take(client: string): boolean {
    const limit = this.#limits.get(client) ?? this.#create();
    this.#limits.delete(client);
    this.#limits.set(client, limit);
    for (const oldest of this.#limits.keys()) {
      if (this.#limits.size <= MAX_CLIENTS) break;
      this.#limits.delete(oldest);
    }
    return limit.take();
  }
}
