import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Runs a Node script from the project's root, and ends this process too if it fails.
 * @param {string} script
 * @param {string[]} args
 */
export function runNode(script, ...args) {
  const { status } = spawnSync(process.execPath, [script, ...args], { cwd: root, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string[]} args */
export const tsc = (...args) => runNode("node_modules/typescript/bin/tsc", ...args);

/**
 * Writes the type declarations of one layer, in folders that mirror the project's.
 * @param {string} layer
 * @param {string} outDir
 */
export function emitDeclarations(layer, outDir) {
  const flags = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--noCheck", "--rootDir", "."];
  tsc("-p", layer, ...flags, "--outDir", outDir);
}

/**
 * Every file below a folder, as paths from the project's root.
 * @param {string} folder
 */
export function filesIn(folder) {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .map((name) => join(folder, name).replaceAll("\\", "/"))
    .filter((path) => statSync(join(root, path)).isFile());
}

/**
 * Whether `output` is missing or older than one of `inputs`.
 * @param {string} output
 * @param {string[]} inputs
 */
export function isStale(output, inputs) {
  /** @param {string} path */
  const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return inputs.some((input) => changedAt(input) > changedAt(output));
}

/** False before installing, and after `npm ci --omit=dev`. */
export const hasBuildTools = () => existsSync(join(root, "node_modules/assemblyscript"));
