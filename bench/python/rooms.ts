// What a Python room costs beside a TypeScript one: the same small game, as `blitcast new` writes it in each language.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { builtFile } from "../../server/paths.js";
import { Client } from "../../tests/support/client.js";
import { serveGames, type TestServer } from "../../tests/support/server.js";
import { median } from "../support/median.js";
import { PYTHON } from "../support/python.js";
import { printTable } from "../support/table.js";
import { judge } from "../support/target.js";
import { usageOf } from "../support/usage.js";
import { GAMES } from "./games.js";

const ROUNDS = 5;
/** Long enough for the next spare to be ready, and for a game to settle. */
const REST_MS = 2500;

/** Says when SolarWolf's menu first runs, by way of the caption. */
const SOLARWOLF = `import os, runpy, sys, pygame
script = os.path.realpath(${JSON.stringify(GAMES.solarwolf[0])})
update = pygame.display.update
def watched(*rects):
    update(*rects)
    if type(getattr(sys.modules.get("game"), "handler", None)).__name__ == "GameMenu":
        pygame.display.set_caption("menu")
pygame.display.update = watched
sys.argv[0], sys.path[0] = script, os.path.dirname(script)
runpy.run_path(script, run_name="__main__")`;

/** The milliseconds until the game is ready, and the megabytes that its room adds to the server. */
async function visit(server: TestServer, game: string): Promise<[ms: number, mb: number]> {
  const megabytes = (): number => usageOf([server.process.pid as number]).pssKb / 1000;
  await sleep(REST_MS);
  const [before, began] = [megabytes(), performance.now()];
  const player = await Client.play(server.url, game, { keep: false });
  await (game === "solarwolf" ? player.until("window", ({ caption }) => caption === "menu") : player.until("picture"));
  const ms = performance.now() - began;
  await sleep(REST_MS);
  const added = megabytes() - before;
  player.send({ type: "input", event: { kind: "quit" } });
  await player.closed;
  return [ms, added];
}

export async function measureRooms(): Promise<void> {
  const template = (name: string): Buffer => readFileSync(builtFile(`template/${name}`));
  const games = { "typescript.ts": template("main.ts"), "python.py": template("main.py"), "solarwolf.py": SOLARWOLF };
  const server = await serveGames(games, ["--python", PYTHON]);
  try {
    const rounds: number[][] = [];
    for (let round = 0; round < ROUNDS; round++) {
      rounds.push([
        ...(await visit(server, "typescript")),
        ...(await visit(server, "python")),
        ...(await visit(server, "solarwolf")),
      ]);
    }
    const [theirMs, theirMb, ms, mb, menuMs] = rounds[0].map((_, at) => median(rounds.map((round) => round[at])));
    printTable(
      ["Room", "Python", "TypeScript", "At most"],
      [
        ["First picture, ms", ms, theirMs, judge(ms, 500)],
        ["Memory, MB", mb, theirMb, `${judge(mb - theirMb, 25)} more`],
        ["SolarWolf's menu, ms", menuMs, "", judge(menuMs, 3000)],
      ],
    );
  } finally {
    await server.stop();
  }
}
