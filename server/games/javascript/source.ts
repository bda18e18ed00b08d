// Reads a game's source files as editors save them.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { isUnicode, unicodeText } from "../encoding.js";
import { GameError } from "../problem.js";

export const SCRIPT = /\.([cm]?[jt]s|json)$/i;

/** For esbuild: syntax that this Node lacks, such as decorators, is rewritten. */
export const TARGET = `node${process.versions.node}`;

export function syntaxOf(path: string): "ts" | "js" | "json" {
  if (/\.json$/i.test(path)) return "json";
  return /ts$/i.test(path) ? "ts" : "js";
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
  if (!isUnicode(bytes) && !onlyCommentsDiffer(path, bytes)) {
    const lines = bytes.toString("latin1").split(/\r\n?|\n/);
    const line = 1 + lines.findIndex((text) => !isUtf8(Buffer.from(text, "latin1")));
    throw GameError.about(path, "this line is in a legacy code page, not UTF-8; save the file as UTF-8", `:${line}`);
  }
  return unicodeText(path, bytes);
}
