// The fonts installed on this machine. Their names are read from the files, so no fontconfig is needed.
import { closeSync, existsSync, openSync, readdirSync, readSync } from "node:fs";
import { join, sep } from "node:path";
import { userData, userHome } from "../../paths.js";
import { type ReadAt, readDirectory } from "./face/sfnt.js";

export interface InstalledFont {
  readonly path: string;
  readonly bold: boolean;
  readonly italic: boolean;
}

const familyNameIds = [1, 16];
const glyphTables = ["glyf", "CFF ", "CFF2", "CBDT", "sbix"];
const utf16 = new TextDecoder("utf-16be");
const Platform = { macintosh: 1, windows: 3 } as const;
const americanEnglish = 0x409;

/** Bytes of a table that are read. Names lie within this; a corrupt length could be gigabytes. */
const maxTableBytes = 2 ** 17;

/** Folders within folders. It ends a circle of links. */
const maxDepth = 8;

/** "DejaVu Sans" and "dejavusans" are one name. */
export const simplified = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

function fontFolders(): string[] {
  const { env, platform } = process;
  if (platform === "darwin") return [join(userHome, "Library/Fonts"), "/Library/Fonts", "/System/Library/Fonts"];
  if (platform === "win32") {
    return [join(userHome, "AppData/Local/Microsoft/Windows/Fonts"), join(env.WINDIR ?? "C:/Windows", "Fonts")];
  }
  const shared = (env.XDG_DATA_DIRS || "/usr/local/share:/usr/share").split(":");
  const data = [userData, ...shared];
  return [join(userHome, ".fonts"), ...data.map((folder) => join(folder, "fonts"))];
}

/** Where the distributions put GNU FreeFont, within a folder of fonts. */
const freeFontFolders = ["truetype/freefont", "gnu-free", "freefont", "truetype", ""];

/** The path of one file of GNU FreeFont, if it is installed. This is far quicker than listing all fonts. */
export function findFreeFont(file: string): string | undefined {
  return fontFolders()
    .flatMap((folder) => freeFontFolders.map((inner) => join(folder, inner, file)))
    .find(existsSync);
}

function fontFilesIn(folder: string, depth = 0): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = folder + sep + entry.name;
        if (/\.(ttf|otf|ttc)$/i.test(entry.name)) return path;
        return entry.isFile() || depth >= maxDepth ? [] : fontFilesIn(path, depth + 1);
      });
  } catch {
    return [];
  }
}

/** The family's name and its wider name from the `name` table, in English if they are there. */
function readNames(table: Buffer): string[] {
  const view = new DataView(table.buffer, table.byteOffset, table.length);
  const records: number[] = [];
  for (let at = 6, end = 6 + 12 * view.getUint16(2); at < end; at += 12) {
    const rank = familyNameIds.indexOf(view.getUint16(at + 6));
    if (rank < 0) continue;
    if (!records[rank] || (view.getUint16(at) === Platform.windows && view.getUint16(at + 4) === americanEnglish))
      records[rank] = at;
  }
  return records.map((at) => {
    const start = view.getUint16(4) + view.getUint16(at + 10);
    const bytes = table.subarray(start, start + view.getUint16(at + 8));
    return view.getUint16(at) === Platform.macintosh ? bytes.toString("latin1") : utf16.decode(bytes);
  });
}

/** Three small reads for each file, into one buffer: a game waits for this, and a machine may have thousands. */
function describe(path: string, buffer: Buffer): { names: string[]; font: InstalledFont } | undefined {
  let file: number | undefined;
  const readAt: ReadAt = (offset, length) => {
    file ??= openSync(path, "r");
    return buffer.subarray(0, readSync(file, buffer, 0, Math.min(length, buffer.length), offset));
  };
  try {
    const tables = readDirectory(readAt);
    const [head, name] = [tables.get("head"), tables.get("name")];
    if (!head || !name || !glyphTables.some((tag) => tables.has(tag))) return undefined;
    const style = readAt(head.offset + 44, 2).readUInt16BE(0);
    return {
      names: readNames(readAt(name.offset, name.length)),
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
  const buffer = Buffer.allocUnsafe(maxTableBytes);
  const found = fontFolders()
    .flatMap((folder) => fontFilesIn(folder))
    .flatMap((path) => describe(path, buffer) ?? []);
  // "DejaVu Sans Condensed" also belongs to "DejaVu Sans", but comes after the files that have only that name.
  for (const rank of [0, 1]) {
    for (const { names, font } of found) {
      const name = simplified(names[rank] ?? "");
      if (name) families.set(name, [...(families.get(name) ?? []), font]);
    }
  }
  return families;
}
