const WINDOW_MS = 1000;

/** How fast a running total grew over the last whole second. */
export class Meter {
  perSecond = 0;

  /** `total` may fall back to zero, as with a new connection. */
  constructor(total: () => number, signal: AbortSignal) {
    let last = { total: 0, at: performance.now() };
    const timer = setInterval(() => {
      const now = { total: total(), at: performance.now() };
      this.perSecond = (Math.max(0, now.total - last.total) * 1000) / Math.max(1, now.at - last.at);
      last = now;
    }, WINDOW_MS);
    signal.addEventListener("abort", () => clearInterval(timer));
  }
}
