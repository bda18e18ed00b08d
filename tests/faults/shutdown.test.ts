// However the server goes, its games get their chance to save and no process stays behind.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Client } from "../support/client.js";
import { descendantsOf, isRunning } from "../support/processes.js";
import { serveGames } from "../support/server.js";

// These servers keep a warm spare, as real ones do.
delete process.env.BLITCAST_NO_SPARE;

const head = `import pygame from "blitcast"; import { spawn } from "node:child_process"; import fs from "node:fs";
  pygame.init(); pygame.display.set_mode([64, 48]);
  spawn("sleep", ["600"], { stdio: "ignore" }).unref();
  pygame.display.set_caption("ready");`;

const games = {
  "saves.ts": `${head} pygame.register_quit(() => fs.writeFileSync("save.txt", "level 3"));
    while (pygame.event.wait().type !== pygame.QUIT);
    console.log("saving");`,
  "spins.ts": `${head} for (;;);`,
};

async function serveAndPlay(names, quitSeconds) {
  const server = await serveGames(games, ["--quit-seconds", quitSeconds, "--hang-seconds", "600"]);
  onTestFinished(() => server.stop());
  const players = await Promise.all(names.map((name) => Client.play(server.url, name)));
  await Promise.all(players.map((player) => player.until("window", ({ caption }) => caption === "ready")));
  // Each room and its child, the spare, and esbuild.
  await expect.poll(() => descendantsOf(server.process.pid).length).toBe(2 * names.length + 2);
  return { server, players, processes: descendantsOf(server.process.pid), save: join(server.folder, "save.txt") };
}

test("Ctrl-C lets a game save, tells its viewers and leaves nothing", async () => {
  const { server, players, processes, save } = await serveAndPlay(["saves"], "50");
  process.kill(-server.process.pid, "SIGINT");
  expect(await players[0].until("ended")).toMatchObject({ reason: "shutdown" });
  expect(await server.exited).toBe(0);
  expect(readFileSync(save, "utf8")).toBe("level 3");
  await expect.poll(() => processes.filter(isRunning)).toEqual([]);
});

test("a game that spins cannot hold up SIGTERM, which leaves nothing", async () => {
  const { server, processes } = await serveAndPlay(["spins"], "0.3");
  server.process.kill("SIGTERM");
  expect(await server.exited).toBe(0);
  await expect.poll(() => processes.filter(isRunning)).toEqual([]);
});

test("another Ctrl-C cuts the wait short", async () => {
  const { server, processes } = await serveAndPlay(["spins"], "600");
  const pressing = setInterval(() => server.process.kill("SIGINT"), 200);
  expect(await server.exited).toBe(1);
  clearInterval(pressing);
  await expect.poll(() => processes.filter(isRunning)).toEqual([]);
});

test("SIGKILL of the gateway leaves no orphan, even a spinning one, and a game can still save", async () => {
  const { server, processes, save } = await serveAndPlay(["saves", "spins"], "5");
  server.process.kill("SIGKILL");
  await expect.poll(() => processes.filter(isRunning)).toEqual([]);
  expect(existsSync(save)).toBe(true);
});

test("a room starts even after all of the server's children were killed, the spare and the bundler too", async () => {
  const { server, processes } = await serveAndPlay(["saves"], "1");
  for (const pid of processes.toReversed()) process.kill(pid, "SIGKILL");
  await expect.poll(() => descendantsOf(server.process.pid)).toEqual([]);
  const player = await Client.play(server.url, "saves");
  expect(await player.until("window", ({ caption }) => caption === "ready")).toBeDefined();
});
