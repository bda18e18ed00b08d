// Turns a game's own files into one module that Node can run as it is.
//
// Node 20 can only be taught TypeScript through a loader thread, which would cost every room its memory. So whoever
// starts a game bundles it first, with one esbuild process for all. npm packages stay out of the bundle and are
// imported from where they lie, as is `blitcast` itself, which is always the copy that runs the game.
import { existsSync, realpathSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import * as esbuild from "esbuild";
import { withoutServerPaths } from "../private-paths.js";
import { GameError } from "../problem.js";
import { ownModule, runsAsItIs } from "./packages.js";
import { readSource, SCRIPT, syntaxOf, TARGET } from "./source.js";
import { findLoosely } from "./spellings.js";

export interface Bundle {
  /** The game's main module. */
  readonly file: string;
  readonly code: string;
  /** A source map, as JSON. Its paths start at the folder of `file`. */
  readonly map: string;
  /** False if the game works out at run time what to import. Then `code` is of no use, and hooks load each file. */
  readonly complete: boolean;
}

/** The warnings of esbuild, and one of our own, which mean that the bundle may lack a module. */
const COMPUTED_IMPORT = ["unsupported-dynamic-import", "empty-glob"];
const RESOLVES_ITSELF = "import.meta.resolve";

const packages: esbuild.Plugin = {
  name: "packages",
  setup(build) {
    build.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData === packages || kind === "entry-point" || isBuiltin(path)) return undefined;
      let file = ownModule(path);
      if (!file) {
        file = (await build.resolve(path, { kind, resolveDir, pluginData: packages })).path;
        if (!runsAsItIs(file)) return undefined;
      }
      return { path: kind === "require-call" ? file : pathToFileURL(file).href, external: true };
    });
  },
};

/** esbuild finds a file whose name is in the wrong letter case, but then gives its path as it was written. */
const looseNames: esbuild.Plugin = {
  name: "loose names",
  setup(build) {
    build.onResolve({ filter: /^\.\.?[\\/]/ }, async ({ path, kind, resolveDir, pluginData, with: attributes }) => {
      if (pluginData === looseNames) return undefined;
      const found = await build.resolve(path, { kind, resolveDir, pluginData: looseNames, with: attributes });
      if (existsSync(found.path)) return undefined;
      const loose = findLoosely(path, resolveDir);
      if (loose) return { path: realpathSync(loose) };
      return found.path ? { errors: [{ text: `Could not resolve ${JSON.stringify(path)}` }] } : undefined;
    });
  },
};

/** In a bundle a module's location would be lost, so a module that asks for it begins with a constant that has it. */
const LOCATION = { "import.meta": "__meta", __filename: "__meta.filename", __dirname: "__meta.dirname" };
const ASKS_LOCATION = /import\.meta|__filename|__dirname/;
const LOCATION_CONSTANT = /^const __meta = .*?"main":\w+};/;

function withLocation(source: string, path: string, main: boolean): string {
  const meta = { url: pathToFileURL(path).href, filename: path, dirname: dirname(path), main };
  return `const __meta = ${JSON.stringify(meta)};${source.replace(/^#!/, "//")}`;
}

function sources(main: string, onRead: (path: string) => void): esbuild.Plugin {
  return {
    name: "sources",
    setup(build) {
      build.onLoad({ filter: SCRIPT, namespace: "file" }, ({ path }) => {
        onRead(path);
        const [source, loader] = [readSource(path), syntaxOf(path)];
        if (loader === "json" || !ASKS_LOCATION.test(source)) return { contents: source, loader };
        const warnings = source.includes(RESOLVES_ITSELF) ? [{ text: RESOLVES_ITSELF }] : [];
        return { contents: withLocation(source, path, path === main), loader, warnings };
      });
    },
  };
}

function explain({ text, location, detail }: esbuild.Message, folder: string): GameError {
  if (detail instanceof GameError) return detail;
  const cause = text
    .replace(/^Could not resolve (".*")/, "Cannot find the module $1")
    .replace(/^No loader is configured for (".*") files.*/, "Cannot import $1 files: load them by path, with pygame");
  if (!location) return new GameError(cause);
  const path = resolve(folder, location.file);
  // esbuild counts columns in UTF-8 bytes.
  const before = Buffer.from(location.lineText).subarray(0, location.column).toString().replace(LOCATION_CONSTANT, "");
  const place = `:${location.line}:${before.length + 1}`;
  const kind = cause === text ? "SyntaxError" : "Error";
  const excerpt = `  ${location.lineText.replace(LOCATION_CONSTANT, "")}\n  ${before.replace(/[^\t]/g, " ")}^`;
  return new GameError(
    withoutServerPaths(`${path}${place}: ${kind}: ${cause}`, folder),
    `${path}${place}: ${kind}: ${cause}\n${excerpt}`,
  );
}

let restarts = 0;

/** If esbuild's process has died, this starts another: once for all the builds that failed with it. */
async function build(options: esbuild.BuildOptions & { write: false }): Promise<esbuild.BuildResult<typeof options>> {
  const restartsBefore = restarts;
  try {
    return await esbuild.build(options);
  } catch (failure) {
    if ((failure as Partial<esbuild.BuildFailure>).errors?.length) throw failure;
    if (restarts === restartsBefore) {
      restarts++;
      void esbuild.stop();
    }
    return esbuild.build(options);
  }
}

/** Bundles a game, or throws a GameError with file and line. `onRead` hears of each source file, either way. */
export async function bundleGame(file: string, onRead: (path: string) => void = () => {}): Promise<Bundle> {
  const folder = dirname(file);
  try {
    const { outputFiles, warnings } = await build({
      entryPoints: [file],
      absWorkingDir: folder,
      outfile: `${basename(file)}.bundle.js`,
      write: false,
      bundle: true,
      treeShaking: false,
      ignoreAnnotations: true,
      keepNames: true,
      define: LOCATION,
      format: "esm",
      platform: "node",
      target: TARGET,
      // Packages resolve as Node would resolve them.
      conditions: [],
      mainFields: ["main"],
      sourcemap: "external",
      sourcesContent: false,
      logLevel: "silent",
      logOverride: { "unsupported-dynamic-import": "warning" },
      banner: {
        js: `const require = globalThis.process.getBuiltinModule("module").createRequire(${JSON.stringify(file)});`,
      },
      plugins: [packages, looseNames, sources(file, onRead)],
    });
    const [map, code] = outputFiles.map((output) => output.text);
    const complete = !warnings.some(({ id, text }) => COMPUTED_IMPORT.includes(id) || text === RESOLVES_ITSELF);
    return { file, code, map, complete };
  } catch (failure) {
    const { errors } = failure as Partial<esbuild.BuildFailure>;
    throw errors?.length ? explain(errors[0], folder) : failure;
  }
}
