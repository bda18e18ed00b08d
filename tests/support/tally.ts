// The game that the tests of the pages play, and ways to read it.
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { canvasPixel, untilLive } from "./browser.js";

export const HOSTILE = `<img src=x onerror="document.title='owned'"><b>bold</b>`;

/** Shows in its top left pixel how often space was pressed. C crashes it, E ends it, H sets a hostile caption. */
export const TALLY = `
import pygame from "blitcast";
pygame.init();
const screen = pygame.display.set_mode([320, 240]);
pygame.display.set_caption("Tally");
let presses = 0;
for (;;) {
  screen.fill([presses, 40, 90]);
  for (let x = 8; x < 312; x += 8) screen.fill([x % 256, (x * 7 + presses * 50) % 256, 200], [x, 20 + presses, 5, x / 2]);
  pygame.display.flip();
  const event = pygame.event.wait();
  if (event.type === pygame.QUIT) break;
  if (event.type !== pygame.KEYDOWN) continue;
  if (event.key === pygame.K_SPACE) presses++;
  if (event.key === pygame.K_h) pygame.display.set_caption(${JSON.stringify(HOSTILE)});
  if (event.key === pygame.K_c) throw new Error(${JSON.stringify(HOSTILE)});
  if (event.key === pygame.K_e) break;
}`;

type View = Pick<Page, "locator">;

export const expectTally = (view: View, presses: number) =>
  expect.poll(() => canvasPixel(view, 0, 0)).toEqual([presses, 40, 90]);

export const viewerState = (view: View) => view.locator("blitcast-view").evaluate((element) => element.viewer.state);

/** Waits until the game is shown and would hear this viewer's keys. */
export async function untilPlaying(view: View): Promise<void> {
  await untilLive(view);
  await expect.poll(async () => (await viewerState(view)).control).toBe("mine");
}

export const press = (view: View, name: string) =>
  view.locator("blitcast-view").getByRole("button", { name, exact: true }).click();

/** The text of the card that lies over the picture, once there is one. */
export const cardText = (view: View) => view.locator(".blitcast-card").innerText();
