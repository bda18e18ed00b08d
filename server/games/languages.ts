// Which files are games, and in which language.
import { closeSync, openSync, readSync } from "node:fs";
import type { Language } from "./loader.js";

/** In order of preference, where one name has several. */
export const ENDINGS: Readonly<Record<string, Language>> = {
  ".ts": "javascript",
  ".js": "javascript",
  ".mts": "javascript",
  ".mjs": "javascript",
  ".py": "python",
  ".pyw": "python",
};
export const NOT_A_SCRIPT = "expected a .py, .ts or .js file, or a script whose first line names Python";

const endingOf = (name: string): string => Object.keys(ENDINGS).find((end) => name.toLowerCase().endsWith(end)) ?? "";

export const stemOf = (name: string): string => name.slice(0, name.length - endingOf(name).length);

/** What follows `#!` on a file's first line; empty if it has no such line or cannot be read. */
export function shebangOf(path: string): string {
  const start = Buffer.alloc(256);
  try {
    const file = openSync(path, "r");
    try {
      return /^\ufeff?#!(.*)/.exec(start.toString("utf8", 0, readSync(file, start)))?.[1].trim() ?? "";
    } finally {
      closeSync(file);
    }
  } catch {
    return "";
  }
}

export function languageOf(path: string): Language | undefined {
  return ENDINGS[endingOf(path)] ?? (/(^|[\s/])python[\d.]*(\s|$)/.test(shebangOf(path)) ? "python" : undefined);
}
