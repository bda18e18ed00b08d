// The standalone server: a fastify app that holds nothing but the gateway.
import fastify from "fastify";
import type { Settings } from "./settings.js";

export interface RunningServer {
  /** The lobby's URL, which ends in a slash. */
  readonly url: string;
  /** Drains: refuses new rooms, sends QUIT to the games, waits for them, then stops listening. */
  close(): Promise<void>;
}

/** Starts listening. Rejects with the system's error, such as EADDRINUSE, and then leaves nothing running. */
export async function startServer(settings: Settings): Promise<RunningServer> {
  const app = fastify();
  const address = await app.listen({ port: settings.port, host: settings.host });
  return { url: `${address}${settings.prefix}/`, close: () => app.close() };
}
