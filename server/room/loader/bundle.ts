// Turns a game's own files into one module that Node can run as it is.
//
// Node 20 can only be taught TypeScript through a loader thread, which would cost every room its memory. So whoever
// starts a game bundles it first, with one esbuild process for all. npm packages stay out of the bundle and are
// imported from where they lie, as is `blitcast` itself, which is always the copy that runs the game.
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, dirname, join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import * as esbuild from "esbuild";
import { ownModule } from "./own-modules.js";
import { GameError } from "./problem.js";
import { readSource, SCRIPT, syntaxOf } from "./source.js";

export interface Bundle {
  /** The game's main module. */
  readonly file: string;
  readonly code: string;
  /** A source map, as JSON. Its paths start at the folder of `file`. */
  readonly map: string;
}

const TARGET = `node${process.versions.node}`;
const INSTALLED_PACKAGE = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

/** Whether Node can import a file by itself: it is installed, is not TypeScript, and does not build on blitcast. */
function runsAsItIs(path: string): boolean {
  const folder = INSTALLED_PACKAGE.exec(path)?.[0];
  if (!folder || !/\.([cm]?js|node)$/.test(path)) return false;
  try {
    const { dependencies, peerDependencies } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return !dependencies?.blitcast && !peerDependencies?.blitcast;
  } catch {
    return true;
  }
}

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

/** In a bundle, a module's own location would be lost, so it is written into the code. */
async function withLocation(source: string, path: string, isMain: boolean): Promise<esbuild.OnLoadResult> {
  const [filename, folder] = [JSON.stringify(path), JSON.stringify(dirname(path))];
  const meta = { url: pathToFileURL(path).href, filename: path, dirname: dirname(path), main: isMain };
  try {
    const { code } = await esbuild.transform(source, {
      loader: syntaxOf(path),
      sourcefile: path,
      sourcemap: "inline",
      define: { "import.meta": JSON.stringify(meta), __filename: filename, __dirname: folder },
    });
    return { contents: code, loader: "js" };
  } catch (failure) {
    return { errors: (failure as esbuild.TransformFailure).errors };
  }
}

function sources(main: string, onRead: (path: string) => void): esbuild.Plugin {
  return {
    name: "sources",
    setup(build) {
      build.onLoad({ filter: SCRIPT, namespace: "file" }, ({ path }) => {
        onRead(path);
        const contents = readSource(path);
        const loader = syntaxOf(path);
        const asksWhere = loader !== "json" && /import\.meta|__dirname|__filename/.test(contents);
        return asksWhere ? withLocation(contents, path, path === main) : { contents, loader };
      });
    },
  };
}

function explain({ text, location, detail }: esbuild.Message, folder: string): GameError {
  if (detail instanceof GameError) return detail;
  const cause = text.replace(/^Could not resolve (".*")/, "Cannot find the module $1");
  if (!location) return new GameError(cause);
  const path = resolve(folder, location.file);
  // esbuild counts columns in UTF-8 bytes.
  const before = Buffer.from(location.lineText).subarray(0, location.column).toString();
  const place = `:${location.line}:${before.length + 1}`;
  const kind = cause === text ? "SyntaxError" : "Error";
  const excerpt = `  ${location.lineText}\n  ${before.replace(/[^\t]/g, " ")}^`;
  return new GameError(
    `${relative(folder, path)}${place}: ${kind}: ${cause}`,
    `${path}${place}: ${kind}: ${cause}\n${excerpt}`,
  );
}

/** Bundles a game, or throws a GameError with file and line. `onRead` hears of each source file, either way. */
export async function bundleGame(file: string, onRead: (path: string) => void = () => {}): Promise<Bundle> {
  const folder = dirname(file);
  try {
    const { outputFiles } = await esbuild.build({
      entryPoints: [file],
      absWorkingDir: folder,
      outfile: `${basename(file)}.bundle.js`,
      write: false,
      bundle: true,
      treeShaking: false,
      keepNames: true,
      format: "esm",
      platform: "node",
      target: TARGET,
      // Packages resolve as Node would resolve them.
      conditions: [],
      mainFields: ["main"],
      sourcemap: "external",
      sourcesContent: false,
      logLevel: "silent",
      banner: { js: `const require = process.getBuiltinModule("module").createRequire(${JSON.stringify(file)});` },
      plugins: [packages, sources(file, onRead)],
    });
    const [map, code] = outputFiles.map((output) => output.text);
    return { file, code, map };
  } catch (failure) {
    const { errors } = failure as Partial<esbuild.BuildFailure>;
    throw errors?.length ? explain(errors[0], folder) : failure;
  }
}
