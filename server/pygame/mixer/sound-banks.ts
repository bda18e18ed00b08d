// The sound banks that the game or the operator named for MIDI.
import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { exists, findFile } from "../files.js";
import { wrongKind } from "../rect/coordinates.js";

/** As the game wrote them, and as absolute paths. */
let chosen: { paths: string; found: string[] } | null = null;

const listIn = (paths = ""): string[] => paths.split(new RegExp(`[;${delimiter}]`)).filter(Boolean);

/** SDL's variable is often set for some other machine, so what it names in vain is passed over. */
export function namedBanks(): string[] {
  const { BLITCAST_SOUNDFONT, SDL_SOUNDFONTS } = process.env;
  const named = BLITCAST_SOUNDFONT ? listIn(BLITCAST_SOUNDFONT) : listIn(SDL_SOUNDFONTS).filter(existsSync);
  return chosen?.found ?? named.map((path) => resolve(path));
}

/** Names the sound banks for MIDI that is loaded from now on, separated by ";". Without any, the usual ones are used. */
export function set_soundfont(paths: string | null = null): void {
  const call = "mixer.set_soundfont";
  if (paths !== null && typeof paths !== "string") throw wrongKind(call, "a string or null", paths);
  const named = listIn(paths ?? "");
  // Games list several places to try. If none is there, loading MIDI will name the first.
  const found = named.filter(exists).map((path) => findFile(call, path));
  chosen = paths ? { paths, found: found.length > 0 ? found : named.map((path) => resolve(path)) } : null;
}

/** The sound banks named by `set_soundfont` or by the operator, separated by ";", or null. */
export function get_soundfont(): string | null {
  return chosen?.paths ?? (namedBanks().join(";") || null);
}
