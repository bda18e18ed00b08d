// Each test_*.py is a game that runs its own unit tests, on the real bridge and core.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lacksPython, PYTHON } from "../support/python.js";
import { runCommand } from "../support/server.js";

const files = readdirSync(import.meta.dirname).filter((name) => /^test_.*\.py$/.test(name));

describe.skipIf(lacksPython())("the pygame package", () => {
  test.each(files)("passes %s", async (name) => {
    const { status, stderr } = await runCommand(["run", join(import.meta.dirname, name), "--python", PYTHON]);
    expect(stderr).toMatch(/\nRan [1-9]\d* tests? in \S+\n\nOK\n$/);
    expect(status).toBe(0);
  });
});
