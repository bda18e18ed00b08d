import { fileURLToPath } from "node:url";
import pygame, { type Surface } from "blitcast";

export const WIDTH = 800;
export const HEIGHT = 600;
const CELL = 16;

/** Sets a workload up, and gives the function that draws frame `n`. */
export type Scene = (screen: Surface) => (n: number) => void;

export const load = (name: string): Surface =>
  pygame.image.load(fileURLToPath(new URL(`../assets/${name}`, import.meta.url)));

/** Goes from 0 to `span` and back as `t` grows. */
export function bounce(t: number, span: number): number {
  const phase = t % (2 * span);
  return phase < span ? phase : 2 * span - phase;
}

/** The strip that the measuring page reads: cell 0 flips on every key press, and cells 1 to 12 spell `n` in binary. */
export function drawStrip(screen: Surface, lit: boolean, n: number): void {
  for (let cell = 0; cell < 13; cell++) {
    const on = cell === 0 ? lit : (n >> (cell - 1)) & 1;
    screen.fill(on ? [255, 255, 255] : [0, 0, 0], [cell * CELL, 0, CELL, CELL]);
  }
}

/** Runs a scene as a game, at 60 fps until it is closed. */
export function play(scene: Scene): void {
  pygame.init();
  const screen = pygame.display.set_mode([WIDTH, HEIGHT]);
  const drawFrame = scene(screen);
  const clock = new pygame.time.Clock();
  let lit = false;
  for (let n = 0; ; n++) {
    for (const event of pygame.event.get()) {
      if (event.type === pygame.QUIT) return;
      if (event.type === pygame.KEYDOWN) lit = !lit;
    }
    drawFrame(n);
    drawStrip(screen, lit, n);
    pygame.display.flip();
    clock.tick(60);
  }
}
