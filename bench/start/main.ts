// The time from asking for a room to its first picture: with the warm spare, and for a room that comes too soon for it.
import { setTimeout as sleep } from "node:timers/promises";
import { Client } from "../../tests/support/client.js";
import { locate } from "../../tests/support/needs.js";
import { serveGames } from "../../tests/support/server.js";
import { PYTHON } from "../support/python.js";
import { printTable } from "../support/table.js";
import { judge } from "../support/target.js";

const ROUNDS = 9;
/** Long enough for the next spare to be ready. */
const REST_MS = 1500;
const SANDBOXED_MS = 800;

const game = (drawing: string): string => `import pygame from "blitcast";
  pygame.init();
  const screen = pygame.display.set_mode([800, 600]);
  ${drawing}
  pygame.display.flip();
  while (pygame.event.wait().type !== pygame.QUIT);`;

const GAMES = {
  "shapes.ts": game("pygame.draw.circle(screen, [250, 200, 60], [400, 300], 200);"),
  "text.ts": game(`screen.blit(new pygame.font.Font(null, 48).render("Ready", true, [255, 255, 255]), [20, 20]);`),
  "python.py": `import pygame
pygame.init()
pygame.draw.circle(pygame.display.set_mode((800, 600)), (250, 200, 60), (400, 300), 200)
pygame.display.flip()
while pygame.event.wait().type != pygame.QUIT:
    pass`,
};

async function firstPictureMs(url: string, name: string): Promise<number> {
  const began = performance.now();
  const player = await Client.play(url, name);
  await player.until("picture");
  const took = performance.now() - began;
  player.send({ type: "input", event: { kind: "quit" } });
  await player.closed;
  return took;
}

const rows = [];
for (const mode of ["plain", ...(locate("bwrap") ? ["sandboxed"] : [])]) {
  const server = await serveGames(GAMES, ["--python", PYTHON, `--sandbox=${mode === "sandboxed"}`]);
  try {
    for (const name of ["shapes", "text", "python"]) {
      const times = { warm: [] as number[], "at once after another": [] as number[] };
      for (let round = 0; round < ROUNDS; round++) {
        await sleep(REST_MS);
        for (const list of Object.values(times)) list.push(await firstPictureMs(server.url, name));
      }
      for (const [start, list] of Object.entries(times)) {
        const median = list.sort((a, b) => a - b)[ROUNDS >> 1];
        const target = mode === "sandboxed" ? judge(median, SANDBOXED_MS) : "";
        rows.push([name, mode, start, list[0], median, list[ROUNDS - 1], target]);
      }
    }
  } finally {
    await server.stop();
  }
}
printTable(["Game", "Room", "Start", "Best ms", "Median ms", "Worst ms", "Target ms"], rows);
