// The time from asking for a room to its first picture: with the warm spare, and for a room that comes too soon for it.
import { setTimeout as sleep } from "node:timers/promises";
import { Client } from "../../tests/support/client.js";
import { serveGames } from "../../tests/support/server.js";
import { printTable } from "../support/table.js";

const ROUNDS = 9;
/** Long enough for the next spare to be ready. */
const REST_MS = 1500;

const game = (drawing: string): string => `import pygame from "blitcast";
  pygame.init();
  const screen = pygame.display.set_mode([800, 600]);
  ${drawing}
  pygame.display.flip();
  while (pygame.event.wait().type !== pygame.QUIT);`;

const server = await serveGames({
  "shapes.ts": game("pygame.draw.circle(screen, [250, 200, 60], [400, 300], 200);"),
  "text.ts": game(`screen.blit(new pygame.font.Font(null, 48).render("Ready", true, [255, 255, 255]), [20, 20]);`),
});

async function firstPictureMs(name: string): Promise<number> {
  const began = performance.now();
  const player = await Client.play(server.url, name);
  await player.until("picture");
  const took = performance.now() - began;
  player.send({ type: "input", event: { kind: "quit" } });
  await player.closed;
  return took;
}

try {
  const rows = [];
  for (const name of ["shapes", "text"]) {
    const times = { warm: [] as number[], "at once after another": [] as number[] };
    for (let round = 0; round < ROUNDS; round++) {
      await sleep(REST_MS);
      for (const list of Object.values(times)) list.push(await firstPictureMs(name));
    }
    for (const [start, list] of Object.entries(times)) {
      list.sort((a, b) => a - b);
      rows.push([name, start, list[0], list[ROUNDS >> 1], list[ROUNDS - 1]]);
    }
  }
  printTable(["Game", "Start", "Best ms", "Median ms", "Worst ms"], rows);
} finally {
  await server.stop();
}
