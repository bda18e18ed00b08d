import type { FastifyBaseLogger } from "fastify";
import type { GatewaySettings } from "../settings/settings.js";
import type { Metrics } from "./metrics.js";
import type { Dismissals } from "./viewers/dismissals.js";

/** What every part of one gateway shares. */
export interface Context {
  readonly settings: GatewaySettings;
  readonly log: FastifyBaseLogger;
  readonly metrics: Metrics;
  readonly dismissals: Dismissals;
}
