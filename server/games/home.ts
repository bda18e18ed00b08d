// A home folder of a game's own, as its process sees it.
import { mkdirSync } from "node:fs";
import { join } from "node:path";

/** What a game may keep. Its process refuses the write that would pass it, as a file system with a quota would. */
export interface Quota {
  readonly bytes: number;
  /** Writes below these real paths are checked. */
  readonly guarded: readonly string[];
  /** What they take up is found below these. */
  readonly counted: readonly string[];
}

export interface Home {
  readonly folder: string;
  readonly quota: Quota;
}

/** Files are charged in blocks, and empty ones and folders as one, so that a quota bounds their number too. */
export const BLOCK_BYTES = 4096;
export const chargeFor = (size: number): number => Math.max(1, Math.ceil(size / BLOCK_BYTES)) * BLOCK_BYTES;

/** Where games look, and the part of the home that each names. */
const VARIABLES = {
  HOME: "",
  USERPROFILE: "",
  XDG_DATA_HOME: ".local/share",
  XDG_STATE_HOME: ".local/state",
  XDG_CONFIG_HOME: ".config",
  XDG_CACHE_HOME: ".cache",
  APPDATA: ".local/share",
  LOCALAPPDATA: ".local/share",
};

/** Makes a folder the home of this process, and of those that it starts from now on. */
export function moveInto(folder: string): void {
  for (const [name, part] of Object.entries(VARIABLES)) {
    const path = join(folder, part);
    process.env[name] = path;
    try {
      mkdirSync(path, { recursive: true });
    } catch {
      // The disk is full, which the game hears of when it saves.
    }
  }
  // An OpenGL driver's cache is no save.
  process.env.MESA_SHADER_CACHE_DISABLE = "true";
}
