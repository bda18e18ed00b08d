import { expect, onTestFinished, test } from "vitest";
import { canvasPixel, describeInBrowser, untilLive } from "../support/browser.js";
import { attachEars, listen } from "../support/ears.js";
import { pitchOf, toneWav } from "../support/media.js";
import { lacksPython, PYTHON } from "../support/python.js";
import { serveGames } from "../support/server.js";

/** A key fades a sprite and starts a tone. A click paints through a numpy view. */
const GAME = `import pygame
pygame.init()
screen = pygame.display.set_mode((320, 240))
ship = pygame.Surface((40, 40), pygame.SRCALPHA)
ship.fill((255, 0, 0, 255))
paper = pygame.Surface((320, 240))
clock = pygame.time.Clock()
while not pygame.event.peek(pygame.QUIT):
    for event in pygame.event.get(exclude=pygame.QUIT):
        if event.type == pygame.KEYDOWN and event.key == pygame.K_RIGHT:
            ship.set_alpha(102)
            pygame.mixer.Sound("tone.wav").play(-1)
        if event.type == pygame.MOUSEBUTTONDOWN:
            pygame.surfarray.pixels3d(paper)[100:, 100:, 1] = 200
    screen.blit(paper, (0, 0))
    screen.blit(ship, (10, 10))
    pygame.display.flip()
    clock.tick(60)
`;

describeInBrowser("a Python game", (openPage) => {
  test.skipIf(lacksPython())("is seen, steered and heard in a tab", async () => {
    const server = await serveGames({ "game.py": GAME, "tone.wav": toneWav(440, 1) }, ["--python", PYTHON]);
    onTestFinished(() => server.stop());
    const page = await openPage();
    await attachEars(page);
    await page.goto(`${server.url}play/game`);
    await untilLive(page);
    await expect.poll(() => canvasPixel(page, 20, 20)).toEqual([255, 0, 0]);

    await page.locator("canvas").click();
    await expect.poll(() => canvasPixel(page, 200, 200)).toEqual([0, 200, 0]);
    await page.keyboard.press("ArrowRight");
    await expect.poll(() => canvasPixel(page, 20, 20)).toEqual([102, 0, 0]);
    await expect.poll(async () => Math.round(pitchOf((await listen(page))[0], 48_000) / 5) * 5).toBe(440);
  });
});
