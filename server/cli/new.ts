import { cpSync, existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { builtFile } from "../paths.js";
import { readArguments } from "./command.js";

export const help = `Starts a game: a main.ts to change, and a tsconfig.json that shows an editor where the types are.

Usage: blitcast new DIR

DIR is made if need be. No file in it is overwritten.`;

const TEMPLATE = builtFile("template");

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

export function main(args: string[]): void {
  const [path] = readArguments("new", args, "folder", {});
  const folder = resolve(path);
  if (statSync(folder, { throwIfNoEntry: false })?.isFile()) throw new Error(`${path} is a file, not a folder.`);
  const taken = [...readdirSync(TEMPLATE), "tsconfig.json"].find((name) => existsSync(join(folder, name)));
  if (taken) throw new Error(`${join(path, taken)} already exists. Nothing was written.`);

  mkdirSync(folder, { recursive: true });
  cpSync(TEMPLATE, folder, { recursive: true });
  writeFileSync(join(folder, "tsconfig.json"), `${JSON.stringify(editorConfig(folder), null, 2)}\n`);

  const shown = /^[\w./-]+$/.test(path) ? path : JSON.stringify(path);
  const command = process.env.npm_command === "exec" ? "npx blitcast" : "blitcast";
  console.log(`Made ${join(path, "main.ts")}. Play it, and see it restart each time you save:\n`);
  console.log(`  ${command} serve ${shown} --watch`);
}
