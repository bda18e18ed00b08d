// A game's blitcast.json, read as editors save it.
import { readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, resolve } from "node:path";
import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import type { PadKeys } from "../../protocol/pad-keys.js";
import { ABOUT_FIELDS, type About } from "./about.js";
import { leadsOutside, OUTSIDE } from "./confine.js";
import { isUnicode, unicodeText } from "./encoding.js";
import { readPad } from "./pad/field.js";
import { GameError } from "./problem.js";

/** Paths are absolute. */
export interface Manifest extends About {
  readonly main?: string;
  readonly args?: readonly string[];
  readonly cwd?: string;
  /** A path, or the name of a command. */
  readonly python?: string;
  readonly pad?: PadKeys;
  /** Whose home folder the game sees. */
  readonly saves?: "player" | "shared";
  /** Whether the game asks to keep the network in the sandbox. */
  readonly network?: boolean;
}

/** Gives the value to use, or throws words that follow the field's name. */
type FieldReader<Value> = (value: unknown, folder: string) => Value;

const isText = (value: unknown): value is string => typeof value === "string" && !value.includes("\0");

function readPath(value: unknown, folder: string): string {
  if (!isText(value) || value === "") throw new Error(`must be a path in quotes, not ${JSON.stringify(value)}`);
  return resolve(folder, value.replaceAll("\\", "/").replace(/^~(?=\/|$)/, homedir));
}

function existing(kind: "file" | "folder"): FieldReader<string> {
  return (value, folder) => {
    const path = readPath(value, folder);
    const found = statSync(path, { throwIfNoEntry: false });
    if (kind === "file" ? found?.isFile() : found?.isDirectory()) return path;
    throw new Error(`names no ${kind}: ${JSON.stringify(value)}`);
  };
}

const FIELDS: { readonly [Name in keyof Manifest]-?: FieldReader<Manifest[Name]> } = {
  main: existing("file"),
  args(value) {
    if (Array.isArray(value) && value.every(isText)) return value;
    throw new Error(`must be a list of strings, such as ["--level", "2"], not ${JSON.stringify(value)}`);
  },
  cwd: existing("folder"),
  python: (value, folder) => (isText(value) && /^[^\\/]+$/.test(value) ? value : readPath(value, folder)),
  pad: readPad,
  saves(value) {
    if (value === "player" || value === "shared") return value;
    throw new Error(`must be "player" or "shared", not ${JSON.stringify(value)}`);
  },
  network(value) {
    if (typeof value === "boolean") return value;
    throw new Error(`must be true or false, not ${JSON.stringify(value)}`);
  },
  ...ABOUT_FIELDS,
};

/** Editors look for this one, to offer completion. */
const IGNORED = "$schema";

function parse(path: string): { root: Node | undefined; at(offset: number, cause: string): GameError } {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw GameError.about(path, `it cannot be read (${(error as NodeJS.ErrnoException).code})`);
  }
  const text = unicodeText(path, bytes);
  const at = (offset: number, cause: string): GameError =>
    GameError.about(path, cause, `:${text.slice(0, offset).split(/\r\n?|\n/).length}`);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) {
    const words = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&");
    const hint = words.includes("Escape") ? "; write paths with /" : "";
    throw at(errors[0].offset, `this is not JSON: ${words.toLowerCase()}${hint}`);
  }
  // In a comment a legacy code page does no harm. In a value it would garble a path.
  const garbled = isUnicode(bytes) ? undefined : root?.children?.find(isGarbled);
  if (garbled) throw at(garbled.offset, "this line is in a legacy code page, not UTF-8; save the file as UTF-8");
  return { root, at };
}

const isGarbled = ({ value, children }: Node): boolean =>
  String(value).includes("\ufffd") || (children?.some(isGarbled) ?? false);

/** Throws a GameError that names the file, the line and the field. Given `within`, its paths must stay in that folder. */
export function readManifest(path: string, within?: string): Manifest {
  const { root, at } = parse(path);
  if (root && root.type !== "object") throw at(root.offset, 'expected an object, such as { "main": "game.py" }');
  const manifest: Record<string, unknown> = {};
  for (const { children: [key, value] = [] } of root?.children ?? []) {
    const name: string = key.value;
    if (name === IGNORED) continue;
    if (!Object.hasOwn(FIELDS, name)) {
      throw at(key.offset, `there is no field ${JSON.stringify(name)}; there are ${Object.keys(FIELDS).join(", ")}`);
    }
    if (name in manifest) throw at(key.offset, `"${name}" is given twice`);
    try {
      const confined = within && (name === "main" || name === "cwd");
      if (confined && leadsOutside(within, readPath(getNodeValue(value), within))) throw new Error(OUTSIDE);
      manifest[name] = FIELDS[name as keyof Manifest](getNodeValue(value), dirname(path));
    } catch (error) {
      throw at(key.offset, `"${name}" ${(error as Error).message}`);
    }
  }
  return manifest;
}
