// Module hooks for the rare game that cannot be bundled, because it works out at run time what to import.
// They cost its room a loader thread and an esbuild process.
import type { LoadHook, ResolveHook } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { transform } from "esbuild";
import { ownModule, runsAsItIs } from "./packages.js";
import { readSource, SCRIPT, syntaxOf, TARGET } from "./source.js";
import { findLoosely, otherSpellings } from "./spellings.js";

export const resolve: ResolveHook = async (specifier, context, next) => {
  const own = ownModule(specifier);
  if (own) return next(pathToFileURL(own).href, context);
  try {
    return await next(specifier, context);
  } catch (error) {
    const importer = context.parentURL?.startsWith("file:") ? fileURLToPath(context.parentURL) : undefined;
    const loose = importer && findLoosely(specifier, dirname(importer));
    if (loose) return next(pathToFileURL(loose).href, context);
    for (const spelling of otherSpellings(specifier)) {
      try {
        return await next(spelling, context);
      } catch {
        // The error to report is the one for what the game wrote.
      }
    }
    throw error;
  }
};

export const load: LoadHook = async (url, context, next) => {
  const path = url.startsWith("file:") ? fileURLToPath(url) : "";
  if (!SCRIPT.test(path) || path.endsWith(".cjs") || runsAsItIs(path)) return next(url, context);
  const options = {
    loader: syntaxOf(path),
    format: "esm",
    target: TARGET,
    sourcefile: url,
    sourcemap: "inline",
  } as const;
  return { format: "module", source: (await transform(readSource(path), options)).code, shortCircuit: true };
};
