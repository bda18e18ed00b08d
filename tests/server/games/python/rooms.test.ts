// Python games in rooms: how they end, what they cost their neighbours, and --watch.
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { Client } from "../../../support/client.js";
import { lacksPython, PYTHON } from "../../../support/python.js";
import { serveGames, type TestServer, writeFiles } from "../../../support/server.js";

const HEAD = "import pygame\npygame.init()\npygame.display.set_mode((64, 48))\n";
const UNTIL_QUIT = "while pygame.event.wait().type != pygame.QUIT: pass";

const games = {
  "bystander.py": `${HEAD}while (event := pygame.event.wait()).type != pygame.QUIT:
    if event.type == pygame.KEYDOWN: pygame.display.set_caption(event.unicode)`,
  "returns.py": HEAD,
  "fails.py": `${HEAD}raise SystemExit(3)`,
  "throws.py": `${HEAD}import os\nopen(os.path.abspath("<b>.map"))`,
  "typo.py": "a = 1\nb = = 2",
  "faults.py": `${HEAD}import ctypes\nctypes.string_at(0)`,
  "hoards.py": `${HEAD}kept = []\nwhile True: kept.append(b"x" * 2 ** 23); pygame.time.wait(1)`,
  "spins.py": `${HEAD}def think():\n    while True: pass\nthink()`,
  "sleeps.py": `${HEAD}import time\ntime.sleep(4)`,
  "waits.py": `${HEAD}import threading\nthreading.Event().wait(4)`,
  "awaits.py": `${HEAD}import asyncio\nasyncio.run(asyncio.sleep(4))`,
  "saves.py": `${HEAD}import atexit\natexit.register(print, "saved at exit")\npygame.display.set_caption("on")\n${UNTIL_QUIT}`,
};

describe.skipIf(lacksPython())("a Python room", () => {
  let server: TestServer;
  let bystander: Client;
  const slow = new Map<string, Client>();
  let pressed = 0;

  beforeAll(async () => {
    server = await serveGames(games, ["--python", PYTHON, "--hang-seconds", "3", "--memory-mb", "250"]);
    bystander = await Client.play(server.url, "bystander");
    for (const game of ["spins", "sleeps", "waits", "awaits"]) slow.set(game, await Client.play(server.url, game));
  });
  afterAll(() => server.stop());

  async function endingOf(game) {
    const ended = await (slow.get(game) ?? (await Client.play(server.url, game))).until("ended");
    const text = String.fromCharCode(97 + pressed++);
    for (const down of [true, false])
      bystander.send({ type: "input", event: { kind: "key", down, key: 97, text, locks: 0 } });
    await bystander.until("window", ({ caption }) => caption === text);
    return ended;
  }

  test.each([
    ["returns", "finished", ""],
    ["fails", "crashed", "The game exited with status 3."],
    ["throws", "crashed", "FileNotFoundError: [Errno 2] No such file or directory: '<b>.map'"],
    ["typo", "crashed", "typo.py:2: SyntaxError: invalid syntax"],
    ["faults", "crashed", "The game was ended by SIGSEGV."],
    ["hoards", "memory", expect.any(String)],
    ["spins", "hung", expect.any(String)],
    ["sleeps", "finished", ""],
    ["waits", "finished", ""],
    ["awaits", "finished", ""],
  ])("that %s ends as %s, and its neighbour plays on", async (game, reason, detail) => {
    expect(await endingOf(game)).toMatchObject({ reason, detail });
  });

  test.each([
    ["throws", /throws\.py\W+, line 5, in <module>/],
    ["faults", /faults\.py\W+, line 5 in <module>/],
    ["spins", /spins\.py\W+, line 5, in think/],
  ])("that %s has its own line in the log", async (game, line) => {
    await endingOf(game);
    await expect.poll(() => server.stdout() + server.stderr()).toMatch(line);
  });

  test("is sent QUIT when the server stops, and its last words are logged", async () => {
    const player = await Client.play(server.url, "saves");
    await player.until("window", ({ caption }) => caption === "on");
    await server.stop();
    expect(server.stdout() + server.stderr()).toContain("saved at exit");
  });

  test("under --watch restarts at each save, and shows errors with file and line", async () => {
    const main = `${HEAD}from lib import title\npygame.display.set_caption(title.text)\n${UNTIL_QUIT}`;
    const watching = await serveGames({ "main.py": main, "lib/title.py": "text = 'one'" }, [
      "--python",
      PYTHON,
      "--watch",
    ]);
    onTestFinished(() => watching.stop());
    const player = await Client.play(watching.url, "main");
    await player.until("window", ({ caption }) => caption === "one");

    writeFiles(watching.folder, { "lib/title.py": "text = 'two'" });
    await player.until("window", ({ caption }) => caption === "two");

    writeFiles(watching.folder, { "lib/title.py": "import pygame\ntext = pygame.Color('nothing')" });
    const { problem } = await player.until("reloaded", (told) => told.problem?.includes("ValueError"));
    expect(problem.match(/File .*/g)).toEqual([
      'File "main.py", line 4, in <module>',
      'File "lib/title.py", line 2, in <module>',
    ]);
  });
});
