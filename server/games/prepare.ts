// From a game on disk to a program that a process can run.
import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import type { Game } from "./catalog.js";
import { languageOf, NOT_A_SCRIPT } from "./languages.js";
import type { Language, PrepareOptions, Preparer, Program } from "./loader.js";
import type { Manifest } from "./manifest.js";
import { GameError } from "./problem.js";

const PREPARERS: Record<Language, () => Promise<Preparer>> = {
  javascript: () => import("./javascript/prepare.js"),
  python: () => import("./python/prepare.js"),
};
const loaded = new Set<Preparer>();

export interface GameOptions extends Omit<PrepareOptions, "folders"> {
  /** These follow those of the game's blitcast.json. */
  readonly args?: readonly string[];
}

/** What is known of a game before any of it is loaded. */
export interface Outline {
  readonly manifest: Manifest;
  /** The real path of the main module. */
  readonly file: string;
  readonly language: Language;
}

/** Reads a game's manifest and finds its main module, or throws a GameError. */
export async function outlineGame(game: Game): Promise<Outline> {
  if (game.confined?.stray) throw GameError.about(...game.confined.stray);
  const within = game.confined && game.folder;
  const manifest = game.manifest ? (await import("./manifest.js")).readManifest(game.manifest, within) : {};
  const main = manifest.main ?? game.file;
  if (!main) throw GameError.about(game.manifest ?? game.name, 'there is no main module beside it: name one as "main"');
  const file = realpathSync(main);
  const language = languageOf(main) ?? languageOf(file);
  if (!language) throw GameError.about(file, NOT_A_SCRIPT);
  return { manifest, file, language };
}

/** Reads a game afresh, or throws a GameError that says why it cannot start. */
export async function prepareGame(game: Game, { python, args = [], onRead }: GameOptions = {}): Promise<Program> {
  if (game.manifest) onRead?.(game.manifest);
  const { manifest, file, language } = await outlineGame(game);
  const preparer = await PREPARERS[language]();
  loaded.add(preparer);
  const folders = [game.manifest ?? file, file].map(dirname);
  const launch = { file, args: [...(manifest.args ?? []), ...args], cwd: manifest.cwd ?? dirname(file) };
  return preparer.prepare({ ...launch, pad: manifest.pad }, { python: python ?? manifest.python, folders, onRead });
}

export async function stopLoaders(): Promise<void> {
  for (const preparer of loaded) await preparer.stop?.();
}
