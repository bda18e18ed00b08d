// The fonts installed on this machine. Their names are read from the files, so no fontconfig is needed.
import { closeSync, openSync, readdirSync, readSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { type ReadAt, readDirectory } from "./sfnt.js";

export interface InstalledFont {
  readonly path: string;
  readonly bold: boolean;
  readonly italic: boolean;
}

const NameId = { family: 1, typographicFamily: 16 } as const;
const Platform = { macintosh: 1, windows: 3 } as const;
const americanEnglish = 0x409;

/** Bytes of a table that are read. Names lie within this; a corrupt length could be gigabytes. */
const maxTableBytes = 2 ** 17;

/** "DejaVu Sans" and "dejavusans" are one name. */
export const simplified = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

function fontFolders(): string[] {
  const { env, platform } = process;
  if (platform === "darwin") return [join(homedir(), "Library/Fonts"), "/Library/Fonts", "/System/Library/Fonts"];
  if (platform === "win32") {
    return [join(homedir(), "AppData/Local/Microsoft/Windows/Fonts"), join(env.WINDIR ?? "C:/Windows", "Fonts")];
  }
  const shared = (env.XDG_DATA_DIRS || "/usr/local/share:/usr/share").split(":");
  const data = [env.XDG_DATA_HOME || join(homedir(), ".local/share"), ...shared];
  return [join(homedir(), ".fonts"), ...data.map((folder) => join(folder, "fonts"))];
}

function fontFilesIn(folder: string): string[] {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
    return names
      .filter((name) => /\.(ttf|otf|ttc)$/i.test(name))
      .sort()
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** A string of the `name` table, in English if it is there. */
function readName(table: Buffer, id: number): string | undefined {
  let name: string | undefined;
  for (let index = 0; index < table.readUInt16BE(2); index++) {
    const field = (place: number): number => table.readUInt16BE(6 + index * 12 + place * 2);
    if (field(3) !== id || (name && !(field(0) === Platform.windows && field(2) === americanEnglish))) continue;
    const bytes = table.subarray(table.readUInt16BE(4) + field(5)).subarray(0, field(4));
    name = field(0) === Platform.macintosh ? bytes.toString("latin1") : new TextDecoder("utf-16be").decode(bytes);
  }
  return name;
}

function describe(path: string): { names: (string | undefined)[]; font: InstalledFont } | undefined {
  let file: number | undefined;
  const readAt: ReadAt = (offset, length) => {
    file ??= openSync(path, "r");
    const bytes = Buffer.alloc(Math.min(length, maxTableBytes));
    return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, offset));
  };
  try {
    const tables = readDirectory(readAt);
    if (!["glyf", "CFF ", "CFF2"].some((outlines) => tables.has(outlines))) return undefined;
    const table = (tag: string): Buffer => readAt(tables.get(tag)?.offset ?? 0, tables.get(tag)?.length ?? 0);
    const [names, style] = [table("name"), table("head").readUInt16BE(44)];
    return {
      names: [readName(names, NameId.family), readName(names, NameId.typographicFamily)],
      font: { path, bold: (style & 1) !== 0, italic: (style & 2) !== 0 },
    };
  } catch {
    // One unreadable file must not hide all the others.
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

let families: Map<string, InstalledFont[]> | undefined;

/** The files of each family, by its simplified name. The folders are read once. */
export function installedFamilies(): ReadonlyMap<string, readonly InstalledFont[]> {
  if (families) return families;
  families = new Map();
  const found = fontFolders()
    .flatMap(fontFilesIn)
    .flatMap((path) => describe(path) ?? []);
  // "DejaVu Sans Condensed" also belongs to "DejaVu Sans", but comes after the files that have only that name.
  for (const rank of [0, 1]) {
    for (const { names, font } of found) {
      const name = simplified(names[rank] ?? "");
      if (name) families.set(name, [...(families.get(name) ?? []), font]);
    }
  }
  return families;
}
