// How a gateway stops. It takes no new rooms, and serves on as before until its rooms have ended or the time for that
// is up. Games that are left get QUIT. Only then does it leave the cluster and send its viewers away.
import { setTimeout as sleep } from "node:timers/promises";
import type { FastifyInstance } from "fastify";
import type { Context } from "../gateway/context.js";
import type { LocalRooms } from "../gateway/rooms/local-rooms.js";
import type { Rooms } from "../gateway/rooms/service.js";
import type { Viewers } from "../gateway/viewers/viewers.js";

interface DrainedParts {
  readonly local: LocalRooms;
  readonly rooms: Rooms;
  readonly viewers: Viewers;
  readonly context: Context;
}

/** Waits for `task`, but for no longer than `seconds`, or until `hurry`. */
async function waitAtMost(task: Promise<void>, seconds: number, hurry: AbortSignal | undefined): Promise<void> {
  const done = new AbortController();
  const signal = AbortSignal.any(hurry ? [done.signal, hurry] : [done.signal]);
  await Promise.race([task, sleep(seconds * 1000, undefined, { signal }).catch(() => {})]);
  done.abort();
}

/** Drains the gateway when `app` closes. `hurry` ends the wait for rooms. */
export function drainOnClose(app: FastifyInstance, parts: DrainedParts, hurry: AbortSignal | undefined): void {
  const { local, rooms, viewers } = parts;
  const { log, metrics, settings } = parts.context;
  const { drainSeconds, quitSeconds } = settings;
  const { pluginTimeout } = app.initialConfig;
  if (pluginTimeout && pluginTimeout < (drainSeconds + quitSeconds) * 1000) {
    log.warn({ pluginTimeout }, "the app's pluginTimeout would cut a drain short: raise it, or make it 0");
  }
  metrics.gauge("blitcast_draining", "Whether this node has been told to stop", () => Number(local.draining));

  app.addHook("preClose", async () => {
    if (app.server.listening) log.info({ rooms: local.all.length, viewers: viewers.size, drainSeconds }, "draining");
    if (drainSeconds > 0) {
      await waitAtMost(local.finish(), drainSeconds, hurry);
      if (local.all.length > 0) log.info({ rooms: local.all.length }, "ending the rooms that are left");
    }
    await rooms.drain();
    await viewers.close();
  });
}
