// Runs a bundled game in this process, and tells of its failure in terms of its own files.
import type { EventEmitter } from "node:events";
import { register, SourceMap } from "node:module";
import { dirname, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { inspect, types } from "node:util";
import { builtFile } from "../../paths.js";
import type { Bundle } from "./bundle.js";
import { ownModule } from "./packages.js";
import type { Problem } from "./problem.js";

/** What V8 calls the bundle in stack traces. */
const BUNDLE_NAME = "blitcast-game";
const PLACE_IN_BUNDLE = new RegExp(`(?:${BUNDLE_NAME}|data:text/javascript;base64,[\\w+/=]+):(\\d+)(?::(\\d+))?`, "g");
const MAX_DETAIL_LENGTH = 300;

/** Makes the function that rewrites each place in the bundle that a text mentions as a place in a source file. */
function placeTranslator({ file, map }: Bundle): (text: string) => string {
  let parsed: SourceMap | undefined;
  const base = pathToFileURL(file);
  return (text) =>
    text.replace(PLACE_IN_BUNDLE, (_, line: string, column = "1") => {
      parsed ??= new SourceMap(JSON.parse(map));
      const entry = parsed.findEntry(Number(line) - 1, Number(column) - 1);
      if (!("originalSource" in entry) || !entry.originalSource) return file;
      const path = fileURLToPath(new URL(entry.originalSource, base));
      return `${path}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
    });
}

/** Frames of Node's module loader and of the code that starts a game say nothing about the game. */
function withoutStartupFrames(trace: string): string {
  const loader = pathToFileURL(builtFile("server/room")).href;
  const isStartup = (line: string): boolean =>
    /^\s+at /.test(line) && !line.endsWith("{") && (line.includes("node:internal/") || line.includes(loader));
  return trace
    .split("\n")
    .filter((line) => !isStartup(line))
    .join("\n");
}

/** Turns the URLs that stand for `blitcast` and `blitcast/locals` in a bundle back into those names. */
function asWritten(text: string): string {
  const urlOf = (specifier: string): string => pathToFileURL(ownModule(specifier) ?? specifier).href;
  return ["blitcast", "blitcast/locals"].reduce((result, name) => result.replaceAll(urlOf(name), name), text);
}

function describe(thrown: unknown, folder: string, translate: (text: string) => string): Problem {
  const isError = types.isNativeError(thrown);
  const summary = isError ? `${thrown.name}: ${thrown.message}` : `Uncaught ${inspect(thrown)}`;
  // Viewers are not told where on the server the game lies.
  const detail = asWritten(translate(summary)).replaceAll(folder + sep, "");
  return {
    detail: detail.split("\n")[0].slice(0, MAX_DETAIL_LENGTH),
    trace: asWritten(withoutStartupFrames(translate(isError ? inspect(thrown) : summary))),
  };
}

function prepareBundle({ code }: Bundle, translate: (text: string) => string): string {
  Error.prepareStackTrace = (error, sites) =>
    translate([Error.prototype.toString.call(error), ...sites].join("\n    at "));
  return `data:text/javascript;base64,${Buffer.from(`${code}\n//# sourceURL=${BUNDLE_NAME}\n`).toString("base64")}`;
}

function prepareHooks({ file }: Bundle): string {
  process.setSourceMapsEnabled(true);
  register(pathToFileURL(builtFile("server/room/loader/hooks.js")));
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
