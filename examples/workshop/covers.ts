// The lobby's pictures are screenshots, taken after a little scripted play.
import pygame from "blitcast";
import { startGame, type TestGame } from "blitcast/testing";

const SCRIPTS: Record<string, (game: TestGame) => Promise<void>> = {
  async bricks(game) {
    await game.press(pygame.K_SPACE);
    await game.step(66);
  },
  async starfall(game) {
    await game.step(250);
    await game.press(pygame.K_SPACE, 71);
  },
  async hockey(game) {
    await game.press(pygame.K_RIGHT, 40);
    await game.press(pygame.K_UP, 12);
  },
  async comet(game) {
    await game.press(pygame.K_SPACE);
    await game.step(70);
  },
  movie: (game) => game.advance(1800),
  "fonts.ts": (game) => game.step(0),
  "palette.ts": (game) => game.step(),
  "ripples.ts": (game) => game.step(170),
};

export async function makeCovers(): Promise<void> {
  for (const [path, play] of Object.entries(SCRIPTS)) {
    const game = await startGame(path);
    await play(game);
    (await game.screenshot()).save(path.endsWith(".ts") ? path.replace(".ts", ".cover.png") : `${path}/cover.png`);
    await game.close();
  }
}
