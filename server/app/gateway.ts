// Puts the gateway together on a fastify instance, and takes it apart when that closes.
import type { FastifyInstance } from "fastify";
import { Catalog } from "../games/catalog.js";
import { confine } from "../games/confine.js";
import type { Context } from "../gateway/context.js";
import { Credentials } from "../gateway/http/credentials.js";
import { gameRoutes } from "../gateway/http/game-routes.js";
import { guardRoutes } from "../gateway/http/guard.js";
import { networkRoute } from "../gateway/http/network-route.js";
import { openApi } from "../gateway/http/openapi.js";
import { pageRoutes } from "../gateway/http/page-routes.js";
import { refusalFor, refuse } from "../gateway/http/problems.js";
import { roomRoutes } from "../gateway/http/room-routes.js";
import { saveRoutes } from "../gateway/http/save-routes.js";
import { Metrics } from "../gateway/metrics.js";
import { LocalRooms } from "../gateway/rooms/local-rooms.js";
import { Dismissals } from "../gateway/viewers/dismissals.js";
import { Viewers } from "../gateway/viewers/viewers.js";
import { Saves } from "../saves/saves.js";
import { quotedTokens } from "../settings/read-settings.js";
import type { GatewaySettings } from "../settings/settings.js";
import { drainOnClose } from "./drain.js";

interface GatewayOptions {
  readonly settings: GatewaySettings;
  /** Cuts short the wait for rooms to end, when the app closes. */
  readonly hurry?: AbortSignal;
}

export async function gateway(app: FastifyInstance, { settings, hurry }: GatewayOptions): Promise<void> {
  for (const warning of quotedTokens(settings)) app.log.warn(warning);
  const catalog = new Catalog(settings.games, settings.sandbox ? confine : undefined);
  const metrics = new Metrics();
  const context: Context = { settings, metrics, log: app.log, dismissals: new Dismissals(app.log, metrics) };
  const viewers = new Viewers(context);
  const saves = new Saves({
    dataDir: settings.dataDir,
    quotaBytes: settings.saveMb * 2 ** 20,
    totalBytes: settings.maxSavesMb * 2 ** 20,
    warn: (message, err) => app.log.warn({ err }, message),
  });
  metrics.gauge("blitcast_saves_bytes", "What all saves take up, as last measured", () => saves.bytes);
  app.addHook("onClose", async () => saves.close());
  const sandbox = settings.sandbox
    ? await (await import("../sandbox/sandbox.js")).Sandbox.open(settings, catalog, saves)
    : undefined;
  const local = new LocalRooms(catalog, { saves, sandbox }, context);
  // Loaded only when needed: the Redis client costs memory and time at start.
  const cluster = settings.redis
    ? await (await import("../cluster/cluster.js")).joinCluster(settings.redis, { app, local, viewers, context })
    : undefined;
  const rooms = cluster ?? local;

  drainOnClose(app, { local, rooms, viewers, context }, hurry);

  app.setErrorHandler((error, request, reply) => {
    const refusal = refusalFor(error);
    if (refusal.code === "internal") request.log.error({ err: error }, "request failed");
    else request.log.debug({ route: request.routeOptions.url, client: request.ip, ...refusal.problem }, "refused");
    metrics.refusals.inc({ error: refusal.code });
    return refuse(reply, refusal);
  });

  // Outside the guard: a load balancer asks under whatever name it likes. A node without Redis is still of use.
  app.get("/healthz", (_request, reply) =>
    reply.code(local.draining ? 503 : 200).send({
      status: local.draining ? "draining" : "ok",
      redis: cluster && (cluster.redisReachable ? "up" : "down"),
    }),
  );

  await app.register(async (guarded) => {
    const credentials = new Credentials(settings);
    guardRoutes(guarded, settings);
    pageRoutes(guarded, catalog, rooms);
    networkRoute(guarded);
    gameRoutes(guarded, catalog);
    roomRoutes(guarded, rooms, viewers, credentials, settings);
    saveRoutes(guarded, catalog, saves);
    guarded.get("/api/openapi.json", () => openApi);
    guarded.get("/metrics", (request, reply) => {
      credentials.requireOperator(request);
      reply.type(metrics.registry.contentType);
      return metrics.registry.metrics();
    });
  });
}
