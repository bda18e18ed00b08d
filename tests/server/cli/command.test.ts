import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { K_RIGHT } from "../../../protocol/keys.js";
import { image } from "../../../server/index.js";
import { packageRoot, packageVersion } from "../../../server/paths.js";
import { startGame } from "../../../server/testing/index.js";
import { listFiles, makeFolder, removeFolder, runCommand, serveGames } from "../../support/server.js";

const head = `import pygame from "blitcast"; pygame.init(); const screen = pygame.display.set_mode([5, 3]);`;
const cwd = makeFolder({
  "games/counts.ts": `${head} for (let n = 1; ; n++) { screen.fill([n, 0, 9]); pygame.display.flip(); }`,
  "games/brief.ts": `${head} screen.fill([7, 8, 9]); pygame.display.flip(); screen.fill([0, 0, 0]); pygame.quit();`,
  "games/blind.ts": "console.log(process.env.BLITCAST_CD);",
  "games/bank.ts": `${head} console.log(pygame.mixer.get_soundfont());`,
  "games/loud.ts": `for (let n = 1; n <= 20_000; n++) console.log("line", n); throw new Error("the end");`,
  "games/typo.ts": "let a = ;",
  "taken/main.ts": "// mine",
});
afterAll(() => removeFolder(cwd));

const blitcast = (...args) => runCommand(args, { cwd });
const firstPixel = (name) => image.load(join(cwd, name)).get_at([0, 0]).slice(0, 3);

test("--version and --help answer for the command and for each subcommand", async () => {
  expect((await blitcast("--version")).stdout).toBe(`${packageVersion()}\n`);
  expect((await blitcast("--help")).stdout).toContain("blitcast serve PATH");
  expect((await blitcast("serve", "--help")).stdout).toMatch(/--port.*--watch/s);
  expect((await blitcast("help", "run")).stdout).toContain("--screenshot FILE");
});

test.each([
  [["play"], 2, "There is no command play."],
  [["serve", "games", "--prot", "1"], 2, "There is no option --prot."],
  [["serve", "games", "--port", "http"], 2, "--port must be"],
  [["serve", "nowhere"], 1, "nowhere: no such file or folder"],
  [["run"], 2, "Name one game."],
  [["run", "nowhere.ts"], 1, "nowhere.ts: no such file or folder"],
  [["run", "games/counts.ts", "--fast"], 2, "There is no option --fast."],
  [["run", "games/counts.ts", "--frames"], 2, "--frames needs a value: a whole number"],
  [["run", "games/counts.ts", "--frames", "0"], 2, "--frames must be a whole number"],
  [["run", "games/counts.ts", "--screenshot", "nowhere/a.png"], 1, "its folder does not exist"],
  [["run", "games/blind.ts", "--screenshot", "a.png"], 1, "never called display.set_mode"],
  [["run", "games/bank.ts", "--soundfont", "taken"], 2, "--soundfont must be"],
  [["new", "taken"], 1, "taken/main.ts already exists."],
])("blitcast %j exits with %i and one plain line", async (args, status, message) => {
  const result = await blitcast(...args);
  expect(result.stderr).toContain(message);
  expect(result.stderr).toMatch(/^blitcast: .*\n$/);
  expect(result.status).toBe(status);
});

test("serve names a port in use, and a game that will not load", async () => {
  const server = await serveGames(join(cwd, "games"));
  onTestFinished(() => server.stop());
  await expect.poll(server.stderr).toMatch(/typo will not load: .*typo\.ts:1:9: SyntaxError/);
  const { status, stderr } = await blitcast("serve", "games", "--port", String(server.port));
  expect(stderr).toMatch(new RegExp(`^blitcast: Port ${server.port} is already in use.*--port\\.\n$`));
  expect(status).toBe(1);
});

describe("run", () => {
  test("stops after --frames, and saves that frame where the command was given", async () => {
    expect((await blitcast("run", "games/counts.ts", "--frames", "12", "--screenshot", "12.png")).status).toBe(0);
    expect(firstPixel("12.png")).toEqual([12, 0, 9]);
  });

  test("saves the last published frame of a game that quits early", async () => {
    expect((await blitcast("run", "games/brief.ts", "--frames=9", "--screenshot=last.bmp")).status).toBe(0);
    expect(firstPixel("last.bmp")).toEqual([7, 8, 9]);
  });

  test("hands --cd to the game as an absolute path", async () => {
    expect((await blitcast("run", "games/blind.ts", "--cd", "taken")).stdout).toBe(`${join(cwd, "taken")}\n`);
  });

  test("hands --soundfont to the game as an absolute path", async () => {
    const { stdout } = await blitcast("run", "games/bank.ts", "--soundfont", "taken/main.ts");
    expect(stdout).toBe(`${join(cwd, "taken/main.ts")}\n`);
  });

  test("loses none of the output of a game that prints a lot and then fails", async () => {
    const { stdout, stderr } = await blitcast("run", "games/loud.ts");
    expect(stdout.split("\n").slice(-2)).toEqual(["line 20000", ""]);
    expect(stderr).toContain("the end");
  });
});

test("new makes a game that plays, and whose types resolve with no node_modules", async () => {
  const folder = join(cwd, "my game");
  expect((await blitcast("new", "my game")).stdout).toContain(`blitcast serve "my game" --watch`);
  expect(listFiles(folder)).toEqual(["main.ts", "tsconfig.json"]);

  writeFileSync(
    join(folder, "uses-node.ts"),
    `import { existsSync } from "node:fs"; if (existsSync("a")) process.exit();`,
  );
  const tsc = join(packageRoot, "node_modules/typescript/bin/tsc");
  expect(spawnSync(process.execPath, [tsc, "-p", folder], { encoding: "utf8" })).toMatchObject({
    status: 0,
    stdout: "",
  });

  const game = await startGame(folder);
  onTestFinished(() => game.close());
  const coin = async () => (await game.screenshot()).find([255, 205, 70]);
  const before = await coin();
  await game.press(K_RIGHT, 10);
  expect((await game.screenshot()).find([90, 200, 250])).toMatchObject({ x: 354 });
  await game.press(K_RIGHT, 30);
  expect(await coin()).not.toEqual(before);
  await game.quit();
});
