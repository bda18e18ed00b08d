// Counts the viewers that a gateway sends away, and tells the operator of those that met a limit.
import type { FastifyBaseLogger } from "fastify";
import { CloseCode } from "../../../protocol/close-codes.js";
import type { Metrics } from "../metrics.js";
import { RateLimit } from "../rate-limit.js";

const LIMITS: readonly CloseCode[] = [
  CloseCode.tooBig,
  CloseCode.full,
  CloseCode.tooFast,
  CloseCode.tooSlow,
  CloseCode.silent,
];
/** Lines for each limit, so that a flood against one neither fills the log nor hides the others. */
const BURST = 10;
const LINES_PER_SECOND = 0.2;

export class Dismissals {
  readonly #log: FastifyBaseLogger;
  readonly #metrics: Metrics;
  readonly #limits = new Map(
    LIMITS.map((code) => [code, { lines: new RateLimit(BURST, LINES_PER_SECOND), unlogged: 0 }]),
  );

  constructor(log: FastifyBaseLogger, metrics: Metrics) {
    this.#log = log;
    this.#metrics = metrics;
  }

  /** A line says how many like it were left out before it. */
  note(code: CloseCode, reason: string): void {
    this.#metrics.dismissals.inc({ code });
    const limit = this.#limits.get(code);
    if (limit?.lines.take()) {
      this.#log.info({ code, reason, ...(limit.unlogged > 0 && { unlogged: limit.unlogged }) }, "viewer dismissed");
      limit.unlogged = 0;
    } else {
      this.#log.debug({ code, reason }, "viewer dismissed");
      if (limit) limit.unlogged++;
    }
  }
}
