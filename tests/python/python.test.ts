// Each test_*.py is a game that runs its own unit tests, on the real bridge and core.
import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { lacksPython, PYTHON } from "../support/python.js";

const COMMAND = join(import.meta.dirname, "../../dist/server/cli/main.js");
const files = readdirSync(import.meta.dirname).filter((name) => /^test_.*\.py$/.test(name));

describe.skipIf(lacksPython())("the pygame package", () => {
  it.each(files)("passes %s", async (name) => {
    const args = [COMMAND, "run", join(import.meta.dirname, name), "--python", PYTHON];
    const report = await new Promise((resolve) =>
      execFile(process.execPath, args, (error, _, stderr) => resolve(`${stderr}status ${error?.code ?? 0}`)),
    );
    expect(report).toMatch(/\nRan [1-9]\d* tests? in \S+\n\nOK\nstatus 0$/);
  });
});
