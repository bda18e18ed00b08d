// The Python that tests run games with.
import { execFileSync } from "node:child_process";
import { locate, skipUnless } from "./needs.js";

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
