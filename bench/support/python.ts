import { builtFile } from "../../server/paths.js";

export type Side = "blitcast" | "pygame";

/** The Python that has the real pygame. blitcast's side runs on it too. */
export const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";

export const HEADLESS = {
  ...process.env,
  SDL_VIDEODRIVER: "dummy",
  SDL_AUDIODRIVER: "dummy",
  PYGAME_HIDE_SUPPORT_PROMPT: "1",
};

/** The command that runs a script on one side. */
export function pythonCommand(side: Side, script: string, ...args: string[]): string[] {
  if (side === "pygame") return [PYTHON, script, ...args];
  return [process.execPath, builtFile("server/cli/main.js"), "run", script, "--python", PYTHON, "--", ...args];
}
