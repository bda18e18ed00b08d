import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { Client } from "../../../support/client.js";
import { lacksPython, PYTHON } from "../../../support/python.js";
import { runCommand, serveGames, writeFiles } from "../../../support/server.js";
import { temporaryFolder } from "../../../support/temporary.js";

const NO_CHOICE = { BLITCAST_PYTHON: undefined, VIRTUAL_ENV: undefined, CONDA_PREFIX: undefined };

/** A virtual environment with a module `which` that holds its name. */
function makeEnvironment(folder, name) {
  const home = join(folder, name);
  execFileSync(PYTHON, ["-m", "venv", "--without-pip", home]);
  writeFiles(join(home, "lib", readdirSync(join(home, "lib"))[0]), { "site-packages/which.py": `name = "${name}"` });
  return home;
}

/** A program that describes itself as an interpreter does. */
function pretender(description) {
  const usual = { executable: "", implementation: "cpython", version: [3, 11, 2], freeThreaded: false, library: null };
  const path = join(
    temporaryFolder({ python: `#!/bin/sh\necho '${JSON.stringify({ ...usual, ...description })}'` }),
    "python",
  );
  chmodSync(path, 0o755);
  return path;
}

describe.skipIf(lacksPython())("the interpreter of a game", () => {
  test("is the operator's, the manifest's, the game's own environment or the active one, in that order", async () => {
    const folder = temporaryFolder({ "main.py": "import which; print(which.name)" });
    const [flag, , own, active] = ["flag", "named", ".venv", "active"].map((name) => makeEnvironment(folder, name));
    const env = { ...NO_CHOICE, VIRTUAL_ENV: active };
    const chosen = async (...args) => (await runCommand(["run", folder, ...args], { env })).stdout.trim();

    writeFiles(folder, { "blitcast.json": `{ "python": "named/bin/python" }` });
    expect([await chosen("--python", flag), await chosen()]).toEqual(["flag", "named"]);
    rmSync(join(folder, "blitcast.json"));
    expect(await chosen()).toBe(".venv");
    rmSync(own, { recursive: true });
    expect(await chosen()).toBe("active");
  });
});

test.each([
  [{}, "apt-get install libpython3.11"],
  [{ version: [3, 8, 1] }, "is version 3.8. Install Python 3.9 or later"],
  [{ implementation: "pypy" }, "is pypy, not CPython"],
  [{ freeThreaded: true }, "is a free-threaded build"],
  [{ library: "/bin/sh" }, "Python could not be loaded"],
])("a Python that is %j is refused with the cause", async (description, message) => {
  const { status, stderr } = await runCommand([
    "run",
    temporaryFolder({ "main.py": "" }),
    "--python",
    pretender(description),
  ]);
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});

test("with no Python a player is told what to install, and the other games are served", async () => {
  const games = { "snake.py": "", "pong.ts": "" };
  const server = await serveGames(games, [], { env: { ...NO_CHOICE, PATH: temporaryFolder() } });
  onTestFinished(() => server.stop());
  const endingOf = async (game) => (await Client.play(server.url, game)).until("ended");
  expect(await endingOf("snake")).toMatchObject({ detail: expect.stringContaining("apt-get install python3") });
  expect(await endingOf("pong")).toMatchObject({ reason: "finished" });
});
