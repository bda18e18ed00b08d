// What `blitcast/server` exports.
import type { FastifyPluginAsync } from "fastify";
import { SettingsError } from "../settings/flags.js";
import { resolveSettings } from "../settings/read-settings.js";
import { type GatewaySettings, SETTING_GROUPS } from "../settings/settings.js";
import { gateway } from "./gateway.js";

/** Options that fastify reads itself for any plugin. */
const FASTIFY_OPTIONS = ["prefix", "logLevel", "logSerializers"];

/** The settings of `blitcast serve` in camelCase, without those for listening. Only `games` is required. */
export type BlitcastOptions = Pick<GatewaySettings, "games"> & Partial<GatewaySettings>;

/** Mounts the lobby, the pages and the API: `app.register(blitcast, { games: "./games", prefix: "/arcade" })`. */
export const blitcast: FastifyPluginAsync<BlitcastOptions> = async (app, given) => {
  const options = Object.fromEntries(Object.entries(given).filter(([name]) => !FASTIFY_OPTIONS.includes(name)));
  const misplaced = Object.keys(options).find((name) => name in SETTING_GROUPS.Listening);
  if (misplaced) throw new SettingsError(`${misplaced} is for your own app to set, not an option of the plugin.`);
  await gateway(app, { settings: resolveSettings(options) });
};

export default blitcast;
