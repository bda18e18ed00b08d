// Module hooks for the rare game that cannot be bundled, because it works out at run time what to import.
// They cost its room a thread and an esbuild process. Node has two kinds: those that run on a loader thread, which
// Node 26 deprecates, and those that run in line, which Node 20 lacks.
import type { LoadFnOutput, LoadHook, ResolveHook, ResolveHookContext } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type TransformOptions, transform, transformSync } from "esbuild";
import { ownModule, runsAsItIs } from "./packages.js";
import { readSource, SCRIPT, syntaxOf, TARGET } from "./source.js";
import { findLoosely, otherSpellings } from "./spellings.js";

/** What to resolve in turn. If all fail, the error to report is the first, which is for what the game wrote. */
function* spellingsOf(specifier: string, { parentURL }: ResolveHookContext): Generator<string> {
  const own = ownModule(specifier);
  yield own ? pathToFileURL(own).href : specifier;
  const loose = parentURL?.startsWith("file:") && findLoosely(specifier, dirname(fileURLToPath(parentURL)));
  yield* loose ? [pathToFileURL(loose).href] : otherSpellings(specifier);
}

/** What esbuild needs to compile a module, unless Node loads that one itself. */
function compilationOf(url: string): [source: string, options: TransformOptions] | undefined {
  const path = url.startsWith("file:") ? fileURLToPath(url) : "";
  if (!SCRIPT.test(path) || path.endsWith(".cjs") || runsAsItIs(path)) return undefined;
  const options = { format: "esm", target: TARGET, sourcefile: url, sourcemap: "inline" } as const;
  return [readSource(path), { ...options, loader: syntaxOf(path) }];
}

const asModule = ({ code }: { code: string }): LoadFnOutput => ({ format: "module", source: code, shortCircuit: true });

export const resolve: ResolveHook = async (specifier, context, next) => {
  const errors: unknown[] = [];
  for (const spelling of spellingsOf(specifier, context)) {
    try {
      return await next(spelling, context);
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
};

export const load: LoadHook = async (url, context, next) => {
  const compilation = compilationOf(url);
  return compilation ? asModule(await transform(...compilation)) : next(url, context);
};

/** The same, for `registerHooks`. Unlike the others these are asked about `require` too, which they leave to Node. */
export const inLine: { resolve: ResolveHook; load: LoadHook } = {
  resolve(specifier, context, next) {
    const errors: unknown[] = [];
    for (const spelling of isRequired(context) ? [specifier] : spellingsOf(specifier, context)) {
      try {
        return next(spelling, context);
      } catch (error) {
        errors.push(error);
      }
    }
    throw errors[0];
  },
  load(url, context, next) {
    const compilation = !isRequired(context) && compilationOf(url);
    return compilation ? asModule(transformSync(...compilation)) : next(url, context);
  },
};

const isRequired = ({ conditions }: { conditions: Iterable<string> }): boolean => [...conditions].includes("require");
