// The Unicode forms in which editors save a game's text files.
import { isUtf8 } from "node:buffer";
import { GameError } from "./problem.js";

/** These files begin with ASCII or a byte-order mark, so the first four bytes tell the forms apart. */
function encodingOf([a, b, c, d]: Buffer): string {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return "utf-32";
  if ((a === 0xff && b === 0xfe) || b === 0) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || a === 0) return "utf-16be";
  return "utf-8";
}

/** False for a legacy code page. */
export const isUnicode = (bytes: Buffer): boolean => encodingOf(bytes) !== "utf-8" || isUtf8(bytes);

/** The text without its byte-order mark. Bytes that are not Unicode become U+FFFD. */
export function unicodeText(path: string, bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  if (encoding === "utf-32") throw GameError.about(path, "this is not UTF-8 or UTF-16 text; save the file as UTF-8");
  return new TextDecoder(encoding).decode(bytes);
}
