// What `blitcast/server` exports.
import type { FastifyPluginAsync } from "fastify";
import { gateway } from "./gateway.js";
import { resolveSettings } from "./read-settings.js";
import type { GatewaySettings } from "./settings.js";

/** The settings of `blitcast serve` in camelCase, without those for listening. Only `games` is required. */
export type BlitcastOptions = Pick<GatewaySettings, "games"> & Partial<GatewaySettings>;

/** Mounts the lobby, the pages and the API: `app.register(blitcast, { games: "./games", prefix: "/arcade" })`. */
export const blitcast: FastifyPluginAsync<BlitcastOptions> = async (app, options) => {
  await gateway(app, { settings: resolveSettings(options) });
};

export default blitcast;
