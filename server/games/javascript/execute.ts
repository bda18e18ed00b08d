// Runs a game in this process.
import type { EventEmitter } from "node:events";
import { register } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { builtFile } from "../../paths.js";
import type { Problem } from "../problem.js";
import type { Bundle } from "./bundle.js";
import { BUNDLE_NAME, describe, placeTranslator } from "./trace.js";

function prepareBundle({ code }: Bundle, translate: (text: string) => string): string {
  Error.prepareStackTrace = (error, sites) =>
    translate([Error.prototype.toString.call(error), ...sites].join("\n    at "));
  return `data:text/javascript;base64,${Buffer.from(`${code}\n//# sourceURL=${BUNDLE_NAME}\n`).toString("base64")}`;
}

function prepareHooks({ file }: Bundle): string {
  process.setSourceMapsEnabled(true);
  register(pathToFileURL(builtFile("server/games/javascript/hooks.js")));
  return pathToFileURL(file).href;
}

/** Calls `listener` as the process exits, after all of the game's "exit" listeners and `register_quit` callbacks. */
export function afterExit(listener: () => void): void {
  const events: EventEmitter = process;
  const emit = events.emit.bind(events);
  events.emit = (name, ...args) => {
    try {
      return emit(name, ...args);
    } finally {
      if (name === "exit") listener();
    }
  };
}

/**
 * Runs the game with its folder as working directory. As with any script, the process exits when the game has
 * nothing left to do. An error that the game does not catch goes to `report`, and the exit status is then 1.
 */
export function executeGame(bundle: Bundle, report: (problem: Problem) => void): void {
  const folder = dirname(bundle.file);
  const translate = placeTranslator(bundle);
  const fail = (thrown: unknown): never => {
    report(describe(thrown, folder, translate));
    process.exit(1);
  };
  const failUnsettled = (): never => fail(new Error("The game awaits a promise that nothing can settle"));

  // Deep enough to get from inside a pygame call back to the game's own line.
  Error.stackTraceLimit = 30;
  // Rejections that nobody handles come here too. A game that listens for itself has chosen to go on.
  process.on("uncaughtException", (thrown) => process.listenerCount("uncaughtException") > 1 || fail(thrown));
  process.on("beforeExit", failUnsettled);
  process.chdir(folder);
  process.argv = [process.execPath, bundle.file];
  const url = bundle.complete ? prepareBundle(bundle, translate) : prepareHooks(bundle);
  import(url).then(() => process.off("beforeExit", failUnsettled), fail);
}
