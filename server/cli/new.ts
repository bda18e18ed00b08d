import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { builtFile } from "../paths.js";
import { flagsHelp, readCommandLine, SettingsError, setting } from "../settings/flags.js";
import { toggle } from "../settings/kinds.js";

const FLAGS = { python: setting(toggle, false, "Start it in Python: a main.py") };

export const help = `Starts a game: a main.ts to change, and a tsconfig.json that shows an editor where the types are.

Usage: blitcast new DIR [OPTIONS]

DIR is made if need be. No file in it is overwritten.

Options:
${flagsHelp(FLAGS)}`;

function isInstalled(name: string, folder: string): boolean {
  if (existsSync(join(folder, "node_modules", name))) return true;
  return dirname(folder) !== folder && isInstalled(name, dirname(folder));
}

/** A game needs no node_modules of its own, so for types that are not in reach, the editor is led to ours. */
function editorConfig(folder: string): object {
  const listed = (path: string): string[] => [path.replaceAll("\\", "/")];
  const types = (path: string): string[] => listed(builtFile(`server/${path}`));
  const typeRoots = listed(join(createRequire(import.meta.url).resolve("@types/node/package.json"), "../.."));
  const paths = {
    blitcast: types("index.d.ts"),
    "blitcast/locals": types("pygame/locals.d.ts"),
    "blitcast/gl": types("pygame/opengl/index.d.ts"),
    "blitcast/testing": types("testing/index.d.ts"),
  };
  return {
    compilerOptions: {
      target: "ES2023",
      module: "Preserve",
      moduleDetection: "force",
      strict: true,
      noEmit: true,
      allowImportingTsExtensions: true,
      skipLibCheck: true,
      types: ["node"],
      ...(isInstalled("blitcast", folder) ? {} : { paths }),
      ...(isInstalled("@types/node", folder) ? {} : { typeRoots }),
    },
  };
}

const template = (name: string): string => readFileSync(builtFile(`template/${name}`), "utf8");

/** The files of a new game by name, its main module first. */
function filesFor(folder: string, python: boolean): Record<string, string> {
  if (python) return { "main.py": template("main.py") };
  return { "main.ts": template("main.ts"), "tsconfig.json": `${JSON.stringify(editorConfig(folder), null, 2)}\n` };
}

export function main(args: string[]): void {
  const { operands, flags } = readCommandLine("new", FLAGS, args);
  if (operands.length !== 1) throw new SettingsError("Name one folder. See blitcast new --help.");
  const [path] = operands;
  const folder = resolve(path);
  if (statSync(folder, { throwIfNoEntry: false })?.isFile()) throw new Error(`${path} is a file, not a folder.`);
  const files = filesFor(folder, flags.python ?? false);
  const names = Object.keys(files);
  const taken = names.find((name) => existsSync(join(folder, name)));
  if (taken) throw new Error(`${join(path, taken)} already exists. Nothing was written.`);

  mkdirSync(folder, { recursive: true });
  for (const name of names) writeFileSync(join(folder, name), files[name]);

  const shown = /^[\w./-]+$/.test(path) ? path : JSON.stringify(path);
  const command = process.env.npm_command === "exec" ? "npx blitcast" : "blitcast";
  console.log(`Made ${join(path, names[0])}. Play it, and see it restart each time you save:\n`);
  console.log(`  ${command} serve ${shown} --watch`);
}
