// Runs a TypeScript or JavaScript game in this process.
import modules from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { builtFile } from "../../paths.js";
import type { ProgramIn, Supervision } from "../loader.js";
import { offerPad } from "../pad/offer.js";
import type { Bundle } from "./bundle.js";
import { BUNDLE_NAME, describe, placeTranslator } from "./trace.js";

function prepareBundle({ code }: Bundle, translate: (text: string) => string): string {
  Error.prepareStackTrace = (error, sites) =>
    translate([Error.prototype.toString.call(error), ...sites].join("\n    at "));
  return `data:text/javascript;base64,${Buffer.from(`${code}\n//# sourceURL=${BUNDLE_NAME}\n`).toString("base64")}`;
}

/** Node 22 has `registerHooks` too, but only later ones need it, and it has changed much since. */
const DEPRECATES_LOADER_THREAD = 26;

async function prepareHooks({ file }: Bundle): Promise<string> {
  process.setSourceMapsEnabled(true);
  if (Number.parseInt(process.versions.node, 10) < DEPRECATES_LOADER_THREAD) {
    modules.register(pathToFileURL(builtFile("server/games/javascript/hooks.js")));
  } else {
    const { inLine } = await import("./hooks.js");
    (modules as typeof modules & { registerHooks(hooks: typeof inLine): void }).registerHooks(inLine);
  }
  return pathToFileURL(file).href;
}

/** A Weyl sequence through MurmurHash3's finalizer. */
function seededRandom(state: number): () => number {
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

export function execute(bundle: ProgramIn<"javascript">, { failed, seed }: Supervision): void {
  const folder = dirname(bundle.file);
  const translate = placeTranslator(bundle);
  const fail = (thrown: unknown): never => {
    failed(describe(thrown, folder, translate));
    process.exit(1);
  };
  const failUnsettled = (): never => fail(new Error("The game awaits a promise that nothing can settle"));

  // Deep enough to get from inside a pygame call back to the game's own line.
  Error.stackTraceLimit = 30;
  // Rejections that nobody handles come here too. A game that listens for itself has chosen to go on.
  process.on("uncaughtException", (thrown) => process.listenerCount("uncaughtException") > 1 || fail(thrown));
  process.on("beforeExit", failUnsettled);
  if (seed !== undefined) Math.random = seededRandom(seed);
  offerPad(bundle.pad)(bundle.code);
  process.argv = [process.execPath, bundle.file, ...bundle.args];
  const game = bundle.complete
    ? import(prepareBundle(bundle, translate))
    : prepareHooks(bundle).then((url) => import(url));
  game.then(() => process.off("beforeExit", failUnsettled), fail);
}
