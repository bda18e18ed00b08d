// The source files of a game, for when they cannot be known from loading it.
import { type Dirent, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

/** The most folders that are watched, for a script that lies in a home folder or in /usr/bin. */
const MAX_FOLDERS = 200;
const HOLDS_NO_SOURCES = /^\.|^(__pycache__|node_modules)$/;

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The files in and below a folder whose names match. */
export function sourcesBelow(top: string, names: RegExp): string[] {
  const folders = [top];
  const sources: string[] = [];
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name);
      if (HOLDS_NO_SOURCES.test(entry.name)) continue;
      if (names.test(entry.name)) sources.push(path);
      if (entry.isDirectory() && folders.length < MAX_FOLDERS && !existsSync(join(path, "pyvenv.cfg")))
        folders.push(path);
    }
  }
  return sources;
}
