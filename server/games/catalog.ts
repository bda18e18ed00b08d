// Which games a path offers: one game file, or a folder of NAME.ts, NAME.js, NAME/main.ts and NAME/main.js.
import { readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

export interface Game {
  readonly name: string;
  /** The real path of its main module. */
  readonly file: string;
  /** The absolute path of its lobby picture, a PNG. */
  readonly cover: string | null;
}

/** In order of preference, where one name has several. */
const EXTENSIONS = [".ts", ".js", ".mts", ".mjs"];
const NOT_A_GAME = /^[._]|^(node_modules|dist)$|\.(d|test|spec|config)$/;

function stat(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

const isFile = (path: string): boolean => stat(path)?.isFile() ?? false;
const firstScript = (stem: string): string | undefined => EXTENSIONS.map((end) => stem + end).find(isFile);
const stemOf = (name: string): string => name.replace(/\.m?[jt]s$/i, "");

function gameAt(file: string): Game {
  const [folder, stem] = [dirname(file), stemOf(basename(file))];
  const name = (stem === "main" && basename(folder)) || stem;
  const cover = join(folder, stem === "main" ? "cover.png" : `${stem}.cover.png`);
  return { name: name.normalize(), file: realpathSync(file), cover: isFile(cover) ? cover : null };
}

function gamesIn(folder: string): Game[] {
  // A folder with a main module is one game, and its other scripts are parts of that game.
  const main = firstScript(join(folder, "main"));
  if (main) return [gameAt(main)];
  return [...new Set(readdirSync(folder).map(stemOf))]
    .filter((stem) => !NOT_A_GAME.test(stem))
    .sort()
    .flatMap((stem) => firstScript(join(folder, stem)) ?? firstScript(join(folder, stem, "main")) ?? [])
    .map(gameAt);
}

/** The games at a path, or an error that says why there are none. */
function gamesAt(path: string): Game[] {
  const found = stat(path);
  if (!found) throw new Error(`${path}: no such file or folder`);
  if (!found.isDirectory()) {
    if (stemOf(path) === path) throw new Error(`${path} is not a game: expected a .ts or .js file`);
    return [gameAt(resolve(path))];
  }
  const games = gamesIn(resolve(path));
  if (games.length > 0) return games;
  throw new Error(`${path} holds no games: expected NAME.ts, NAME.js, NAME/main.ts or NAME/main.js`);
}

/** The one game at a path: a file, or a folder with a main module. */
export function findGame(path: string): Game {
  const games = gamesAt(path);
  if (games.length === 1) return games[0];
  throw new Error(`${path} holds several games (${games.map((game) => game.name).join(", ")}): name one of them`);
}

/** How long a listing is reused. A new game appears this late; a flood of requests reads the disk this often. */
const LISTING_MS = 500;

/** The games that a server offers. It follows the disk, so games can be added while the server runs. */
export class Catalog {
  readonly #path: string;
  #games: readonly Game[];
  #listedAt = performance.now();

  /** Throws if the path offers no game. */
  constructor(path: string) {
    this.#games = gamesAt(path);
    this.#path = resolve(path);
  }

  list(): readonly Game[] {
    if (performance.now() - this.#listedAt > LISTING_MS) {
      this.#listedAt = performance.now();
      try {
        this.#games = gamesAt(this.#path);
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
    return named ?? (games.length === 1 && stemOf(basename(games[0].file)) === name ? games[0] : undefined);
  }
}
