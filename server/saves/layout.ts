// Where saves lie below `--data-dir`. This is a stored format, which docs/deploy.md describes: a change takes a new version.
import { createHash, randomBytes } from "node:crypto";
import { join } from "node:path";
import { userData, userHome } from "../paths.js";

const VERSION = "v1";
/** Characters of a game's name that go into a folder's name, for the operator's eyes. The digest has all of it. */
const NAME_LENGTH = 40;

/** The parts of one save folder. */
export const Part = {
  /** What the game sees as HOME. */
  home: "home",
  /** What a sandboxed game has written in its own folder. */
  game: "game",
  /** The kernel's scratch space for that, while a room runs. */
  work: "work",
} as const;

/** The usual place for a program's data on this system. */
export function defaultDataDir(): string {
  const { XDG_DATA_HOME, LOCALAPPDATA } = process.env;
  const native: Partial<Record<NodeJS.Platform, string>> = {
    darwin: join(userHome, "Library/Application Support"),
    win32: LOCALAPPDATA,
  };
  return join(XDG_DATA_HOME || native[process.platform] || userData, "blitcast");
}

/** The folder of all save folders, and that of the claims on them. */
export function foldersIn(dataDir: string): { readonly saves: string; readonly claims: string } {
  return { saves: join(dataDir, VERSION, "saves"), claims: join(dataDir, VERSION, "claims") };
}

function nameOf(game: string, kind: string, ...identity: string[]): string {
  const digest = createHash("sha256").update(JSON.stringify([game, ...identity]));
  return `${game.replace(/[^\w-]/g, "_").slice(0, NAME_LENGTH)}.${digest.digest("hex").slice(0, 32)}.${kind}`;
}

/** The name of a player's save folder. Without a key it is a new one, for a guest. */
export function playerName(game: string, key: string | undefined): string {
  return key === undefined ? nameOf(game, "guest", randomBytes(16).toString("hex")) : nameOf(game, "player", key);
}

/** The name of the save folder that all sandboxed rooms of a game share. */
export const sharedName = (game: string): string => nameOf(game, "shared");

/** Whether two save folders may be of one game. */
export const ofOneGame = (one: string, other: string): boolean => one.split(".")[0] === other.split(".")[0];

/** Whose a save folder is. Anything else that lies among them is not ours. */
export const kindOf = (name: string): string | undefined => /\.[0-9a-f]{32}\.(player|guest|shared)$/.exec(name)?.[1];
