// A server on loopback with one player and a crowd, and one measurement of all three.
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { packageRoot } from "../../server/paths.js";
import type { Client } from "../../tests/support/client.js";
import { serveGames, type TestServer } from "../../tests/support/server.js";
import { ownUsageOf } from "../support/own-usage.js";
import { usageOf } from "../support/usage.js";
import { Crowd } from "./crowd.js";
import { Player } from "./player.js";

/** For checkpoints, the compiler and the next spare process. */
const SETTLE_MS = 2000;
/** Far above any step, so that what breaks down is the machine and not a limit. */
const NO_LIMITS = [
  "rooms",
  "rooms-per-client",
  "starts-per-minute",
  "viewers",
  "viewers-per-room",
  "viewers-per-client",
].flatMap((limit) => [`--max-${limit}`, "100000"]);

export interface Measurement {
  /** Of the viewer that got the fewest pictures. */
  readonly slowestFps: number;
  readonly picturesPerSecond: number;
  readonly latencyMs: number;
  /** In percent of one core. */
  readonly cpu: { readonly gateway: number; readonly rooms: number; readonly crowd: number };
  readonly pssMb: number;
}

export interface Rig {
  readonly url: string;
  readonly room: string;
  readonly crowd: Crowd;
  measure(seconds: number): Promise<Measurement>;
}

/** Resolves once a scene is in its loop. Its first picture can come long before, while it still loads. */
export async function underWay(client: Client): Promise<void> {
  await client.until("picture", ({ fresh }) => !fresh);
}

async function measure(server: TestServer, player: Player, crowd: Crowd, seconds: number): Promise<Measurement> {
  const pid = Number(server.process.pid);
  const snapshot = () => ({
    all: usageOf([pid]),
    gateway: ownUsageOf(pid),
    crowd: ownUsageOf(crowd.pid),
    at: performance.now(),
  });
  await sleep(SETTLE_MS);
  const before = snapshot();
  await crowd.takeCounts();
  player.pictures = 0;
  const countedFrom = performance.now();
  const latencyMs = await player.latencyOver(seconds);
  const counts = [...(await crowd.takeCounts()), player.pictures];
  const counted = (performance.now() - countedFrom) / 1000;
  const after = snapshot();
  const percent = (part: "all" | "gateway" | "crowd"): number =>
    ((after[part].cpuMs - before[part].cpuMs) * 100) / (after.at - before.at);
  return {
    slowestFps: Math.min(...counts) / counted,
    picturesPerSecond: counts.reduce((sum, count) => sum + count) / counted,
    latencyMs,
    cpu: { gateway: percent("gateway"), rooms: percent("all") - percent("gateway"), crowd: percent("crowd") },
    pssMb: after.all.pssKb / 1024,
  };
}

export async function withRig<Result>(
  scene: string,
  run: (rig: Rig) => Promise<Result>,
  args: readonly string[] = [],
): Promise<Result> {
  const server = await serveGames(join(packageRoot, "bench/scenes"), [...NO_LIMITS, ...args]);
  const crowd = new Crowd();
  // The server leads its own process group, so Ctrl-C would not reach it.
  const interrupted = (): Promise<never> => server.stop().then(() => process.exit(1));
  process.once("SIGINT", interrupted);
  try {
    const player = new Player(server.url, scene);
    const client = await player.client;
    await underWay(client);
    return await run({
      url: server.url,
      room: client.room,
      crowd,
      measure: (seconds) => measure(server, player, crowd, seconds),
    });
  } finally {
    process.off("SIGINT", interrupted);
    crowd.close();
    await server.stop();
  }
}
