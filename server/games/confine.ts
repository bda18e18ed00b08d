// Keeps what the gateway reads of a game that nobody trusts within that game's own folder.
import { realpathSync, statSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import type { Game } from "./catalog.js";

export const OUTSIDE = "leads outside the game's folder, which the sandbox forbids";
const MB = 2 ** 20;
/** The gateway holds each of these whole. */
const LARGEST = { manifest: MB / 4, cover: 8 * MB };

/** Whether `path` is `folder` or lies below it, going by their names alone. */
export const isWithin = (folder: string, path: string): boolean => join(path, sep).startsWith(join(folder, sep));

/** Whether a path leaves a real folder, by its name or through a link. */
export function leadsOutside(folder: string, path: string): boolean {
  try {
    return !isWithin(folder, path) || !isWithin(folder, realpathSync(path));
  } catch {
    return false;
  }
}

function faultOf({ folder, single }: Game, path: string, largest: number): string | undefined {
  const real = realpathSync(path);
  // Beside a single file lie other people's, so its links have nowhere to go.
  if (single ? real !== join(folder, basename(path)) : !isWithin(folder, real)) return `it ${OUTSIDE}`;
  return statSync(real).size > largest ? `it is larger than ${largest / 1024} kB` : undefined;
}

/** A game without those of its files that lead elsewhere. It lacks such a cover, and does not start for any other. */
export function confine(game: Game): Game {
  const { file, manifest, cover, folder } = game;
  const own = (path: string | null): string | null => path && join(folder, basename(path));
  const confined = { ...game, cover: cover && !faultOf(game, cover, LARGEST.cover) ? own(cover) : null };
  const fault = manifest && faultOf(game, manifest, LARGEST.manifest);
  const refused = (...stray: [string, string]): Game => ({
    ...confined,
    file: null,
    manifest: null,
    confined: { stray },
  });
  if (manifest && fault) return refused(manifest, fault);
  if (file && !isWithin(folder, dirname(file))) return refused(join(folder, game.name), `its main module ${OUTSIDE}`);
  return { ...confined, manifest: own(manifest), confined: {} };
}
