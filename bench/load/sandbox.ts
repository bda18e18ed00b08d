// What the sandbox costs a stream, and what games with no Clock.tick cost their neighbour.
//   npm run bench:sandbox -- [--seconds 10]
import { availableParallelism } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { Client } from "../../tests/support/client.js";
import { serveGames } from "../../tests/support/server.js";
import { printTable } from "../support/table.js";
import { judge } from "../support/target.js";
import { withRig } from "./rig.js";

const SCENES = ["sprites", "scroller", "plasma"];
const MODES = { plain: [], sandboxed: ["--sandbox"] };
/** Percent of its frame rate that a room may lose. */
const ALLOWED_LOSS = 5;
/** With this many busy rooms for each core, an equal share is less than the neighbour needs. */
const BUSY_PER_CORE = 3;
/** For the rooms to start, and those that race to be noticed. */
const SETTLE_MS = 6000;

const seconds = Number(parseArgs({ options: { seconds: { type: "string", default: "10" } } }).values.seconds);
const lossOf = (fps: number, full: number): number => Math.max(0, 100 - (100 * fps) / full);

/** Works for so much CPU time in each frame. */
const game = (workMs: number, framerate: number): string => `import pygame from "blitcast";
  pygame.init();
  const screen = pygame.display.set_mode([320, 240]);
  const clock = new pygame.time.Clock();
  const cpuMs = ({ user, system } = process.cpuUsage()) => (user + system) / 1000;
  for (let n = 0; pygame.event.get(pygame.QUIT).length === 0; n++) {
    for (const end = cpuMs() + ${workMs}; cpuMs() < end; );
    screen.fill([n % 256, 80, 160], [n % 300, n % 220, 20, 20]);
    pygame.display.flip();
    clock.tick(${framerate});
  }`;
/** `behind` is as busy as `racing`, but asks for a frame rate and so does not yield: it shows what equal shares give. */
const GAMES = { "neighbour.js": game(7, 60), "racing.js": game(1, 0), "behind.js": game(20, 60) };

async function neighbourFps(args: readonly string[], busy?: string): Promise<number> {
  const server = await serveGames(GAMES, args);
  try {
    let pictures = 0;
    const onMessage = ({ type }: { type: string }): void => void (type === "picture" && pictures++);
    const others = busy ? Array<string>(BUSY_PER_CORE * availableParallelism()).fill(busy) : [];
    const clients = await Promise.all([
      Client.play(server.url, "neighbour", { keep: false, onMessage }),
      ...others.map((name) => Client.play(server.url, name, { keep: false })),
    ]);
    await Promise.all(clients.map((client) => client.until("picture")));
    await sleep(SETTLE_MS);
    pictures = 0;
    await sleep(seconds * 1000);
    return pictures / seconds;
  } finally {
    await server.stop();
  }
}

const streams = [];
for (const scene of SCENES) {
  let full: number | undefined;
  for (const [mode, args] of Object.entries(MODES)) {
    const { slowestFps, latencyMs, cpu, pssMb } = await withRig(scene, (rig) => rig.measure(seconds), args);
    const target = full === undefined ? "" : judge(lossOf(slowestFps, full), ALLOWED_LOSS);
    full ??= slowestFps;
    streams.push([scene, mode, slowestFps, latencyMs, cpu.rooms, cpu.gateway, pssMb, target]);
  }
}
printTable(
  ["Scene", "Room", "fps", "Key to picture ms", "Room CPU %", "Gateway CPU %", "PSS MB", "Allowed loss %"],
  streams,
);

const neighbours = [];
for (const [mode, args] of Object.entries(MODES)) {
  const alone = await neighbourFps(args);
  const beside = await neighbourFps(args, "racing");
  neighbours.push([
    mode,
    alone,
    beside,
    await neighbourFps(args, "behind"),
    judge(lossOf(beside, alone), ALLOWED_LOSS),
  ]);
}
console.log();
printTable(["Rooms", "fps alone", "Beside games with no tick", "With equal shares", "Allowed loss %"], neighbours);
