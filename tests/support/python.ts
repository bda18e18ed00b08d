// The Python that tests run games with.
import { execFileSync } from "node:child_process";
import { locate, skipUnless } from "./needs.js";
import { type Files, runCommand } from "./server.js";
import { temporaryFolder } from "./temporary.js";

/** Debian's comes first: it is the one that Debian's numpy is installed for. */
const CANDIDATES = [process.env.BLITCAST_PYTHON, "/usr/bin/python3", locate("python3")];

function hasNumpy(python: string | undefined): python is string {
  try {
    return execFileSync(python ?? "", ["-c", "import numpy, venv"], { stdio: "ignore" }) !== undefined;
  } catch {
    return false;
  }
}

export const PYTHON = CANDIDATES.find(hasNumpy) ?? "";

export const lacksPython = (): boolean =>
  skipUnless(
    PYTHON,
    "No Python with numpy was found. On Debian: apt-get install libpython3-dev python3-numpy python3-venv",
  );

/** Runs a game to its end: its files, or the text of its main.py. */
export async function runPython(game: Files | string, args: readonly string[] = [], env: NodeJS.ProcessEnv = {}) {
  const folder = temporaryFolder(typeof game === "string" ? { "main.py": game } : game);
  return { ...(await runCommand(["run", folder, "--python", PYTHON, ...args], { env })), folder };
}
