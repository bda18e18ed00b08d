// Reads a game's source files as editors save them.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { transformSync } from "esbuild";
import { GameError } from "../problem.js";

export const SCRIPT = /\.([cm]?[jt]s|json)$/i;

/** For esbuild: syntax that this Node lacks, such as decorators, is rewritten. */
export const TARGET = `node${process.versions.node}`;

export function syntaxOf(path: string): "ts" | "js" | "json" {
  if (/\.json$/i.test(path)) return "json";
  return /ts$/i.test(path) ? "ts" : "js";
}

function unreadable(path: string, place: string, cause: string): GameError {
  return new GameError(`${basename(path)}${place}: ${cause}`, `${path}${place}: ${cause}`);
}

/** Source begins with ASCII or a byte-order mark, so the first four bytes tell the Unicode forms apart. */
function encodingOf([a, b, c, d]: Buffer): string {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return "utf-32";
  if ((a === 0xff && b === 0xfe) || b === 0) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || a === 0) return "utf-16be";
  return "utf-8";
}

/** Whether bytes that are not UTF-8 stand only in comments: then the code is the same however they are read. */
function onlyCommentsDiffer(path: string, bytes: Buffer): boolean {
  const options = { loader: syntaxOf(path), minifyWhitespace: true, legalComments: "none" } as const;
  try {
    return (
      transformSync(bytes.toString("utf8"), options).code === transformSync(bytes.toString("latin1"), options).code
    );
  } catch {
    return false;
  }
}

/** The text of a source file. A legacy code page is refused, because a wrong guess would garble the game's text. */
export function readSource(path: string): string {
  const bytes = readFileSync(path);
  const encoding = encodingOf(bytes);
  if (encoding === "utf-32") throw unreadable(path, "", "this is not UTF-8 or UTF-16 text; save the file as UTF-8");
  if (encoding === "utf-8" && !isUtf8(bytes) && !onlyCommentsDiffer(path, bytes)) {
    const lines = bytes.toString("latin1").split(/\r\n?|\n/);
    const line = 1 + lines.findIndex((text) => !isUtf8(Buffer.from(text, "latin1")));
    throw unreadable(path, `:${line}`, "this line is in a legacy code page, not UTF-8; save the file as UTF-8");
  }
  return new TextDecoder(encoding).decode(bytes);
}
