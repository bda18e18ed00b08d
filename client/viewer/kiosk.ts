/** Keeps the screen on. Browsers allow that only in a secure context, and let go whenever the page is hidden. */
export function keepAwake(signal: AbortSignal): void {
  let lock: Promise<WakeLockSentinel | undefined> | undefined;
  const release = () => void lock?.then((held) => held?.release());
  const request = () => {
    release();
    if (!document.hidden) lock = navigator.wakeLock?.request("screen").catch(() => undefined);
  };
  document.addEventListener("visibilitychange", request, { signal });
  signal.addEventListener("abort", release);
  request();
}

/** Calls back each time that `seconds` pass without a `touch`. */
export class IdleTimer {
  #touchedAt = performance.now();

  constructor(seconds: number, onIdle: () => void, signal: AbortSignal) {
    const check = () => {
      if (performance.now() - this.#touchedAt < seconds * 1000) return;
      this.touch();
      onIdle();
    };
    const timer = setInterval(check, Math.min(1000, seconds * 100));
    signal.addEventListener("abort", () => clearInterval(timer));
  }

  touch(): void {
    this.#touchedAt = performance.now();
  }
}
