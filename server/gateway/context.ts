import type { FastifyBaseLogger } from "fastify";
import type { Metrics } from "./metrics.js";
import type { GatewaySettings } from "./settings.js";

/** What every part of one gateway shares. */
export interface Context {
  readonly settings: GatewaySettings;
  readonly log: FastifyBaseLogger;
  readonly metrics: Metrics;
}
