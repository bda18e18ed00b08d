// Runs a Python game in this process, on this thread.
import { dirname } from "node:path";
import { builtFile } from "../../paths.js";
import * as pygame from "../../pygame/index.js";
import type { ProgramIn, Supervision } from "../loader.js";
import { offerPad } from "../pad/offer.js";
import { GameError, problemOf } from "../problem.js";
import { bridgeModule } from "./bridge.js";
import { dispatcher } from "./calls.js";
import { LibPython } from "./libpython.js";
import * as services from "./services/index.js";

function load(library: string, { failed }: Supervision): LibPython {
  try {
    return new LibPython(library);
  } catch (error) {
    const cause = `Python could not be loaded: ${(error as Error).message}`;
    failed(new GameError(cause.replaceAll(library, "libpython"), `${library}: ${cause}`));
    return process.exit(1);
  }
}

export function execute(program: ProgramIn<"python">, supervision: Supervision): void {
  const { file, args, interpreter, intended, watched, home } = program;
  // Python would look for the user's own packages in the player's home.
  if (home) process.env.PYTHONUSERBASE ||= interpreter.userBase;
  const python = load(interpreter.library, supervision);
  let status = 0;

  /** What the runner, `blitcast_host`, asks and tells. */
  const runner = {
    plan: () => ({ file, args, intended, watched, quota: home?.quota, seed: supervision.seed }),
    readSource: offerPad(program.pad),
    followEnvironment: () => python.followEnvironment(),
    print: (fd: number, bytes: Uint8Array) => void (fd === 1 ? process.stdout : process.stderr).write(bytes),
    failed: (summary: string, trace: string) => supervision.failed(problemOf(summary, trace, dirname(file))),
    located: (trace: string) => supervision.located?.(trace),
    finished(code: number) {
      status = code;
    },
  };
  pygame.use_dialect("pygame2");
  python.addModule("_blitcast", bridgeModule(python, dispatcher({ ...pygame, services, runner })));

  // The process can be told to exit in the middle of a call, as by --frames.
  const runExitHooks = (): void => void python.api.PyRun_SimpleString("import atexit; atexit._run_exitfuncs()");
  process.on("exit", runExitHooks);
  const ownStatus = python.main([interpreter.executable, builtFile("server/python/start.py")]);
  process.off("exit", runExitHooks);
  process.exit(status || ownStatus);
}
