// Which games a path offers: one game file, or a folder of game files and game folders.
import { readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { ENDINGS, languageOf, NOT_A_SCRIPT, stemOf } from "./languages.js";

export interface Game {
  readonly name: string;
  /** The real path of its main module, unless its manifest names another. Null if only that can name one. */
  readonly file: string | null;
  /** The absolute path of its blitcast.json. */
  readonly manifest: string | null;
  /** The absolute path of its lobby picture, a PNG. */
  readonly cover: string | null;
  /** The real path of the folder in which it was found. */
  readonly folder: string;
  /** Whether it is a single file, whose folder others may share. */
  readonly single: boolean;
  /** Set if it may use nothing outside its folder. `stray` is a file of its own that cannot be used, and why. */
  readonly confined?: { readonly stray?: readonly [path: string, cause: string] };
}

const MANIFEST = "blitcast.json";
const NOT_A_GAME = /^[._]|^(node_modules|dist)$|\.(d|test|spec|config)$/;
const NOT_A_PYTHON_GAME = /^(setup|conftest|test_.*|.*_test)\.py$/;

function stat(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

const isFile = (path: string): boolean => stat(path)?.isFile() ?? false;
const ifFile = (path: string): string | null => (isFile(path) ? path : null);
const isJavaScript = ({ file }: Game): boolean => file !== null && languageOf(file) === "javascript";

function firstScript(stem: string): string | undefined {
  const scripts = Object.keys(ENDINGS).map((end) => stem + end);
  return scripts.find((path) => !NOT_A_PYTHON_GAME.test(basename(path)) && isFile(path));
}

function folderGame(folder: string, file: string | undefined): Game {
  return {
    name: (basename(folder) || "main").normalize(),
    file: file ? realpathSync(file) : null,
    manifest: ifFile(join(folder, MANIFEST)),
    cover: ifFile(join(folder, "cover.png")),
    folder: realpathSync(folder),
    single: false,
  };
}

function gameAt(file: string): Game {
  const [folder, stem] = [dirname(file), stemOf(basename(file))];
  const manifest = ifFile(join(folder, `${stem}.${MANIFEST}`));
  if (stem === "main") return { ...folderGame(folder, file), ...(manifest && { manifest }) };
  return {
    name: stem.normalize(),
    file: realpathSync(file),
    manifest,
    cover: ifFile(join(folder, `${stem}.cover.png`)),
    folder: realpathSync(folder),
    single: true,
  };
}

function stemsIn(folder: string): string[] {
  return [...new Set(readdirSync(folder).map(stemOf))].filter((stem) => !NOT_A_GAME.test(stem)).sort();
}

/** The game that a folder is, if it has a main module or a manifest. Its other scripts are then parts of that game. */
function gameOf(folder: string): Game | undefined {
  const main = firstScript(join(folder, "main"));
  if (main) return gameAt(main);
  if (!isFile(join(folder, MANIFEST))) return undefined;
  const scripts = stemsIn(folder).flatMap((stem) => firstScript(join(folder, stem)) ?? []);
  return folderGame(folder, scripts.length === 1 ? scripts[0] : undefined);
}

function gamesIn(folder: string): Game[] {
  const whole = gameOf(folder);
  if (whole && (whole.manifest || isJavaScript(whole))) return [whole];
  const games = stemsIn(folder).flatMap((stem) => {
    const script = firstScript(join(folder, stem));
    const found = [script ? gameAt(script) : [], gameOf(join(folder, stem)) ?? []].flat();
    return found.find(isJavaScript) ?? found.slice(0, 1);
  });
  // A main.py does not hide the TypeScript games beside it.
  return whole && !games.some(isJavaScript) ? [whole] : games;
}

/** The games at a path, or an error that says why there are none. */
function gamesAt(path: string): Game[] {
  const found = stat(path);
  if (!found) throw new Error(`${path}: no such file or folder`);
  if (!found.isDirectory()) {
    if (!found.isFile() || !languageOf(path)) throw new Error(`${path} is not a game: ${NOT_A_SCRIPT}`);
    return [gameAt(resolve(path))];
  }
  const games = gamesIn(resolve(path));
  if (games.length > 0) return games;
  throw new Error(
    `${path} holds no games: expected NAME.py, NAME.ts or NAME.js, or a folder with a main module or a ${MANIFEST}`,
  );
}

/** The one game at a path: a file, or a folder. Python scripts beside one TypeScript game are taken for its tools. */
export function findGame(path: string): Game {
  const games = gamesAt(path);
  const meant = games.some(isJavaScript) ? games.filter(isJavaScript) : games;
  if (meant.length === 1) return meant[0];
  throw new Error(`${path} holds several games (${games.map((game) => game.name).join(", ")}): name one of them`);
}

/** How long a listing is reused. A new game appears this late; a flood of requests reads the disk this often. */
const LISTING_MS = 500;

/** The games that a server offers. It follows the disk, so games can be added while the server runs. */
export class Catalog {
  readonly #path: string;
  readonly #vet: (game: Game) => Game;
  #games: readonly Game[];
  #listedAt = performance.now();

  /** Throws if the path offers no game. Each game passes through `vet`. */
  constructor(path: string, vet = (game: Game): Game => game) {
    this.#vet = vet;
    this.#games = gamesAt(path).map(vet);
    this.#path = resolve(path);
  }

  list(): readonly Game[] {
    if (performance.now() - this.#listedAt > LISTING_MS) {
      this.#listedAt = performance.now();
      try {
        this.#games = gamesAt(this.#path).map(this.#vet);
      } catch {
        this.#games = [];
      }
    }
    return this.#games;
  }

  /** The name is only compared, never used as a path, so it may come from a viewer. */
  find(name: string): Game | undefined {
    const games = this.list();
    const named = games.find((game) => game.name === name.normalize());
    // A lone main.ts is named after its folder, and answers to its own name too.
    const file = games.length === 1 && games[0].file;
    return named ?? (file && stemOf(basename(file)) === name ? games[0] : undefined);
  }
}
