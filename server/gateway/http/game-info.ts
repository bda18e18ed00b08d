import type { GameInfo } from "../../../protocol/http.js";
import type { About } from "../../games/about.js";
import type { Game } from "../../games/catalog.js";
import { readManifest } from "../../games/manifest.js";

/** The catalog makes its games anew with each listing, so a blitcast.json is read no more often than the folder. */
const known = new WeakMap<Game, GameInfo>();

function aboutOf({ manifest, folder, confined }: Game): About {
  try {
    return manifest ? readManifest(manifest, confined && folder) : {};
  } catch {
    return {}; // Whoever starts the game is told what is wrong.
  }
}

/** What visitors are told of a game. */
export function gameInfo(game: Game): GameInfo {
  let info = known.get(game);
  if (!info) {
    const { name } = game;
    const { title = name, description = null, controls = null } = aboutOf(game);
    info = { name, title, description, controls, cover: game.cover && `api/games/${encodeURIComponent(name)}/cover` };
    known.set(game, info);
  }
  return info;
}
