// Games that go wrong, beside one that must not notice.
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { Client } from "../support/client.js";
import { isRunning } from "../support/processes.js";
import { serveGames, type TestServer } from "../support/server.js";

// These servers keep a warm spare, as real ones do.
delete process.env.BLITCAST_NO_SPARE;

const head = `import pygame from "blitcast"; pygame.init(); pygame.display.set_mode([64, 48]);\n`;
const withChild = `import { spawn } from "node:child_process";
  pygame.display.set_caption(String(spawn("sleep", ["600"]).pid));
  while (pygame.event.wait().type !== pygame.KEYDOWN);`;

/** Outlasts the hang limit with no event loop and no clock. It blocks between calls only to spare the processor. */
const busyWith = (call) => `${head} const still = new Int32Array(new SharedArrayBuffer(4));
  for (let turn = 0; turn < 40; turn++, Atomics.wait(still, 0, 0, 100)) ${call};`;

const games = {
  "bystander.ts": `${head} for (let keys = 0; ; ) { const event = pygame.event.wait();
    if (event.type === pygame.QUIT) break;
    if (event.type === pygame.KEYDOWN) pygame.display.set_caption(String(++keys)); }`,
  "returns.ts": head,
  "exits.ts": `${head} process.exit(0);`,
  "fails.ts": `${head} process.exit(3);`,
  "throws/main.ts": `${head}import { load } from "./level.js";\nload();`,
  "throws/level.ts": `export function load(): void {\n  throw new Error("no level in " + process.cwd() + "/maps");\n}`,
  "typo.ts": "let a = 1;\nlet b = ;",
  "aborts.ts": `${head} process.abort();`,
  "overflows.ts": `${head} const deeper = (): number => 1 + deeper(); deeper();`,
  "spins.ts": `${head} pygame.display.flip(); think();\nfunction think() { for (;;); }`,
  "spins-at-once.ts": "for (;;);",
  "spins-in-promises.ts": "for (;;) await null;",
  "freezes.ts": `process.kill(process.pid, "SIGSTOP");`,
  "sleeps.ts": `${head} pygame.event.set_allowed(null); pygame.event.wait(4000);`,
  "only-flips.ts": busyWith("pygame.display.flip()"),
  "only-draws.ts": busyWith("pygame.display.get_surface().set_at([0, 0], 1)"),
  "only-polls.ts": busyWith("pygame.key.get_pressed()"),
  "awaits.ts": "await new Promise((resolve) => setTimeout(resolve, 4000));",
  "hoards-buffers.ts": `${head} for (const all = []; ; pygame.time.wait(1)) all.push(Buffer.alloc(2 ** 23, 1));`,
  "hoards-wasm.ts": `${head} const memory = new WebAssembly.Memory({ initial: 6000 });
    for (let at = 0; ; pygame.time.wait(1)) new Uint8Array(memory.buffer).fill(1, at, (at += 2 ** 23));`,
  "hoards-objects.ts": `${head} for (const all = []; ; pygame.event.pump()) all.push(new Array(1e5).fill(0.5));`,
  "floods.ts": `${head} import { writeSync } from "node:fs";
    for (let i = 0; i < 50_000; i++, pygame.event.pump()) console.log("flood", "x".repeat(200));
    for (let i = 0; i < 50; i++, pygame.event.pump()) writeSync(2, "y".repeat(60_000));`,
  "rants.ts": `throw new Error("z".repeat(5e6));`,
  "chatters.ts": `${head} for (let i = 0; i < 1000; i++) for (const to of ["log", "error"]) console[to](i);`,
  "ignores-quit.ts": `${head} pygame.display.set_caption(String(process.pid)); for (;;) pygame.event.wait();`,
  "leaves-child.ts": `${head} ${withChild} process.exit(0);`,
  "aborts-with-child.ts": `${head} ${withChild} process.abort();`,
  "snoops.ts": `${head} console.log("ENV", JSON.stringify([process.env, process.argv, process.execArgv]));`,
};

/** These take seconds to end. They start first and are checked last, so that the other tests run meanwhile. */
const SLOW_ENDINGS = [
  ["freezes", "hung"],
  ["spins", "hung"],
  ["spins-at-once", "hung"],
  ["spins-in-promises", "hung"],
  ["sleeps", "finished"],
  ["awaits", "finished"],
  ["only-flips", "finished"],
  ["only-draws", "finished"],
  ["only-polls", "finished"],
];

const keyPress = { type: "input", event: { kind: "key", down: true, key: 97, text: "a", locks: 0 } };
const env = {
  BLITCAST_OPERATOR_TOKEN: "hush-operator",
  SUDO_COMMAND: "blitcast serve games --operator-token hush-operator",
  AWS_SECRET_ACCESS_KEY: "hush-aws",
  DATABASE_URL: "postgres://me:hush-db@localhost/scores",
  GAME_API_KEY: "for-the-game",
  DIFFICULTY: "hard",
};

let server: TestServer;
let bystander: Client;
const slowPlayers = new Map<string, Client>();
let keysSent = 0;

beforeAll(async () => {
  server = await serveGames(games, ["--hang-seconds", "3", "--memory-mb", "250", "--quit-seconds", "1"], { env });
  bystander = await Client.play(server.url, "bystander");
  for (const [game] of SLOW_ENDINGS) slowPlayers.set(game, await Client.play(server.url, game));
});
afterAll(() => server.stop());

/** Waits for a room's end, and checks that it has left the list and that the room next door still answers. */
async function endingOf(player) {
  const ended = await player.until("ended");
  const headers = { authorization: `Bearer ${env.BLITCAST_OPERATOR_TOKEN}` };
  const listed = (await (await fetch(`${server.url}api/rooms`, { headers })).json()).map((room) => room.id);
  expect(listed).not.toContain(player.room);
  expect(listed).toContain(bystander.room);

  const keys = ++keysSent;
  bystander.send(keyPress);
  await bystander.until("window", ({ caption }) => Number(caption) >= keys);
  return ended;
}

const play = async (game) => endingOf(await Client.play(server.url, game));
const pidInCaption = async (player) =>
  Number((await player.until("window", ({ caption }) => /^\d+$/.test(caption))).caption);

test.each([
  ["returns", "finished", ""],
  ["exits", "finished", ""],
  ["fails", "crashed", "The game exited with status 3."],
  ["aborts", "crashed", "The game was ended by SIGABRT."],
  ["overflows", "crashed", "RangeError: Maximum call stack size exceeded"],
  ["typo", "crashed", `typo.ts:2:9: SyntaxError: Unexpected ";"`],
  ["hoards-buffers", "memory", "The game used more than its 250 MB of memory."],
  ["hoards-wasm", "memory", "The game used more than its 250 MB of memory."],
  ["hoards-objects", "memory", "The game used more than its 250 MB of memory."],
])("the viewers of %s are told %s", async (game, reason, detail) => {
  expect(await play(game)).toEqual({ type: "ended", reason, detail });
});

test("an error reaches viewers without paths, and the operator with file and line", async () => {
  expect(await play("throws")).toMatchObject({ reason: "crashed", detail: "Error: no level in maps" });
  await expect.poll(server.stderr).toContain(`at load (${server.folder}/throws/level.ts:2:9)`);
  expect(server.stderr()).toContain(`${server.folder}/throws/main.ts:3:1`);
});

test("a flood of output is cut down, and the game goes on", async () => {
  const before = server.stderr().length;
  expect(await play("floods")).toMatchObject({ reason: "finished" });
  await expect.poll(server.stderr).toContain("the game prints too much");
  expect(server.stderr()).toContain("flood xxx");
  // It printed 13 MB.
  expect(server.stderr().length - before).toBeLessThan(3e6);
});

test("a huge error is cut down in the log, and keeps its file and line", async () => {
  const before = server.stderr().length;
  expect(await play("rants")).toMatchObject({ reason: "crashed" });
  await expect.poll(server.stderr).toContain("rants.ts:1:");
  expect(server.stderr().length - before).toBeLessThan(1e6);
});

test("a log that nobody reads holds up no room", async () => {
  server.process.stderr.pause();
  onTestFinished(() => void server.process.stderr.resume());
  for (const _ of [1, 2]) expect(await play("chatters")).toMatchObject({ reason: "finished" });
});

test("a game that ignores QUIT is killed", async () => {
  const player = await Client.play(server.url, "ignores-quit");
  const pid = await pidInCaption(player);
  await fetch(`${server.url}api/rooms/${player.room}`, {
    method: "DELETE",
    headers: { authorization: `Bearer ${player.seat}` },
  });
  expect(await endingOf(player)).toMatchObject({ reason: "closed" });
  expect(isRunning(pid)).toBe(false);
});

test.each(["leaves-child", "aborts-with-child"])("the child process of %s ends with its room", async (game) => {
  const player = await Client.play(server.url, game);
  const child = await pidInCaption(player);
  expect(isRunning(child)).toBe(true);
  player.send(keyPress);
  await endingOf(player);
  await expect.poll(() => isRunning(child)).toBe(false);
});

test("a game inherits ordinary variables and no secrets", async () => {
  await Client.play(server.url, "snoops");
  await expect.poll(server.stderr).toContain("for-the-game");
  expect(server.stderr()).toContain("DIFFICULTY");
  expect(server.stderr()).not.toContain("hush");
});

test.each(SLOW_ENDINGS)("a game that %s counts as %s", async (game, reason) => {
  expect(await endingOf(slowPlayers.get(game))).toMatchObject({ reason });
});

test("the viewers of a game that spins are told for how long, and the operator where", async () => {
  expect((await slowPlayers.get("spins").until("ended")).detail).toBe("The game stopped responding for 3 s.");
  await expect.poll(server.stderr).toContain(`at think (${server.folder}/spins.ts:3:`);
});
