// The standalone server: a fastify app that holds nothing but the gateway.
import type { AddressInfo } from "node:net";
import fastify, { type FastifyBaseLogger, LogController } from "fastify";
import { isLoopback, isWildcard, urlHost } from "../gateway/http/addresses.js";
import { refusalFor, refuse } from "../gateway/http/problems.js";
import { loggerOptions } from "../gateway/log.js";
import { Refusal } from "../gateway/refusal.js";
import type { Settings } from "../settings/settings.js";
import { gateway } from "./gateway.js";

/** A request that dribbles in for longer than this is dropped. WebSockets are past it once they are open. */
const REQUEST_TIMEOUT_MS = 20_000;
/** Room for the whole crowd to reconnect at once. The system may cap it. */
const LISTEN_BACKLOG = 4096;

export interface RunningServer {
  /** The lobby's URL, which ends in a slash. */
  readonly url: string;
  /** The server's log. Whatever else is written to stderr would break its format. */
  readonly log: FastifyBaseLogger;
  /** Drains: refuses new rooms, waits for the present ones, sends QUIT to those left, then stops listening. */
  close(): Promise<void>;
  /** Makes `close` wait no longer for rooms to end by themselves. Games still get their time to save. */
  hurry(): void;
}

/** Starts listening. Rejects with the system's error, such as EADDRINUSE, and then leaves nothing running. */
export async function startServer(settings: Settings): Promise<RunningServer> {
  const { host, port, logLevel, trustProxy } = settings;
  const prefix = settings.prefix.replace(/\/$/, "");
  const app = fastify({
    logger: loggerOptions(logLevel),
    logController: new LogController({ disableRequestLogging: true }),
    trustProxy: trustProxy.length > 0 && [...trustProxy],
    requestTimeout: REQUEST_TIMEOUT_MS,
    // This limit also applies to the hook that drains, which may take as long as the settings allow.
    pluginTimeout: 0,
    return503OnClosing: false,
    forceCloseConnections: true,
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 1024 },
    frameworkErrors: (error, _request, reply) => void refuse(reply, refusalFor(error)),
  });
  app.setNotFoundHandler((_request, reply) => refuse(reply, new Refusal("notFound", "There is no such page.")));
  const hurry = new AbortController();
  try {
    await app.register(gateway, { prefix, settings, hurry: hurry.signal });
    await app.listen({
      port,
      host,
      backlog: LISTEN_BACKLOG,
      listenTextResolver: (address) => `listening on ${address}`,
    });
  } catch (error) {
    await app.close();
    throw error;
  }
  const listening = app.server.address() as AddressInfo;
  // On loopback, a proxy or a public name shows that others reach it all the same.
  const isOpen = !isLoopback(listening.address) || trustProxy.length > 0 || settings.allowHost.length > 0;
  if (isOpen && settings.accessToken === undefined) {
    app.log.warn("no access token is set, so anyone who can reach this server may start games");
  }
  const name = isWildcard(host) ? "127.0.0.1" : urlHost(host);
  return {
    url: `http://${name}:${listening.port}${prefix}/`,
    log: app.log,
    close: () => app.close(),
    hurry: () => hurry.abort(),
  };
}
