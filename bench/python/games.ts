// Whole games from Debian, headless, played the same way on both sides.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { makeFolder, removeFolder } from "../../tests/support/server.js";
import { median } from "../support/median.js";
import { HEADLESS, pythonCommand, type Side } from "../support/python.js";
import { printTable } from "../support/table.js";
import { judge } from "../support/target.js";

const PLAYER = fileURLToPath(new URL("player.py", import.meta.url));
/** A minute or two of play. */
const FRAMES = 4000;
const ROUNDS = 3;
/** The most of pygame's CPU that a game's frames may take. */
const LIMIT = 2;

/** By Debian package: the script, and the keys that lead into the game and play it. */
export const GAMES = {
  angrydd: ["/usr/games/angrydd", "RETURN"],
  freealchemist: ["/usr/share/games/freealchemist/freealchemist.py", "RETURN", "LEFT", "DOWN", "RIGHT"],
  funnyboat: ["/usr/share/games/funnyboat/main.py", "RETURN", "RETURN", ...Array(100).fill("SPACE")],
  lightyears: ["/usr/games/lightyears"],
  monsterz: ["/usr/share/games/monsterz/monsterz.py", "n", "RETURN"],
  pathological: ["/usr/share/games/pathological/pathological.py", "RETURN"],
  "seahorse-adventures": ["/usr/share/games/seahorse-adventures/run_game.py"],
  singularity: ["/usr/games/singularity"],
  solarwolf: ["/usr/games/solarwolf", "RETURN"],
  whichwayisup: ["/usr/share/games/whichwayisup/run_game.py", "RETURN", "RETURN", ...Array(100).fill("z")],
} satisfies Record<string, string[]>;

/** CPU milliseconds: of a frame after the first quarter, and of the whole run with its start. */
function play(side: Side, [script, ...keys]: string[]): [frame: number, whole: number] {
  const [program, ...args] = pythonCommand(side, PLAYER, script, `${FRAMES}`, ...keys);
  const home = makeFolder();
  try {
    const env = { ...HEADLESS, HOME: home, PYTHONHASHSEED: "1" };
    const printed = execFileSync(program, args, { env, encoding: "utf8", stdio: "pipe", timeout: 120_000 });
    const [early, whole] = [...printed.matchAll(/^CPU (\S+)$/gm)].map(([, seconds]) => 1000 * Number(seconds));
    if (!whole) throw new Error(`${script} ended early on ${side}:\n${printed}`);
    return [(whole - early) / (0.75 * FRAMES), whole];
  } finally {
    removeFolder(home);
  }
}

export function timeGames(pattern: RegExp): void {
  const chosen = Object.entries(GAMES).filter(([name]) => pattern.test(name));
  const missing = chosen.filter(([, [script]]) => !existsSync(script)).map(([name]) => name);
  if (missing.length > 0) throw new Error(`Install the games first: apt-get install ${missing.join(" ")}`);
  const rows = chosen.map(([name, game]) => {
    const rounds = Array.from({ length: ROUNDS }, () => [...play("blitcast", game), ...play("pygame", game)]);
    const [frame, whole, theirFrame, theirWhole] = [0, 1, 2, 3].map((at) => median(rounds.map((round) => round[at])));
    return [name, frame, theirFrame, frame / theirFrame, whole / theirWhole, judge(frame / theirFrame, LIMIT)];
  });
  printTable(["Game", "blitcast, ms a frame", "pygame, ms a frame", "Ratio", "Ratio with the start", "At most"], rows);
}
