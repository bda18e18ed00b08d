// Tells of a game's errors in terms of its own files.
import { SourceMap } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { inspect, types } from "node:util";
import { builtFile } from "../../paths.js";
import { type Problem, problemOf } from "../problem.js";
import type { Bundle } from "./bundle.js";
import { ownModule } from "./packages.js";

/** What V8 calls the bundle in stack traces. */
export const BUNDLE_NAME = "blitcast-game";
const PLACE_IN_BUNDLE = new RegExp(`(?:${BUNDLE_NAME}|data:text/javascript;base64,[\\w+/=]+):(\\d+)(?::(\\d+))?`, "g");

/** Makes the function that rewrites each place in the bundle that a text mentions as a place in a source file. */
export function placeTranslator({ file, map }: Bundle): (text: string) => string {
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

/** How the API words a mistake of the game's, as in "Surface.blit: expected a Surface". */
const NAMES_A_CALL = /^[\w.]+: /;

/** Drops the frames that say nothing about the game: Node's own, and blitcast's that start a game, or all of them. */
export function withoutOwnFrames(trace: string, which: "startup" | "all"): string {
  const own = pathToFileURL(builtFile(which === "all" ? "" : "server/games")).href;
  const isNoise = (line: string): boolean =>
    /^\s+at /.test(line) && !line.endsWith("{") && (line.includes("node:internal/") || line.includes(own));
  return trace
    .split("\n")
    .filter((line) => !isNoise(line))
    .join("\n");
}

/** Turns the URLs that stand for `blitcast` and `blitcast/locals` in a bundle back into those names. */
function asWritten(text: string): string {
  const urlOf = (specifier: string): string => pathToFileURL(ownModule(specifier) ?? specifier).href;
  return ["blitcast", "blitcast/locals"].reduce((result, name) => result.replaceAll(urlOf(name), name), text);
}

/** What was thrown, for viewers and for the operator. */
export function describe(thrown: unknown, folder: string, translate: (text: string) => string): Problem {
  const isError = types.isNativeError(thrown);
  const summary = isError ? `${thrown.name}: ${thrown.message}` : `Uncaught ${inspect(thrown)}`;
  // The inside of a call matters only if the fault is blitcast's.
  const hidden = isError && NAMES_A_CALL.test(thrown.message) ? "all" : "startup";
  const trace = withoutOwnFrames(translate(isError ? inspect(thrown) : summary), hidden);
  return problemOf(asWritten(translate(summary)), asWritten(trace), folder);
}
