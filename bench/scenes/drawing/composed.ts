// Workloads that never blit a loaded image straight to the display.
import pygame, { Surface } from "blitcast";
import { scroller } from "./paired.js";
import { bounce, HEIGHT, load, type Scene, WIDTH } from "./scene.js";

/** The scroller, composed off screen; a wandering quarter of it is then scaled up to the display. */
export const zoomed: Scene = (screen) => {
  const canvas = new Surface([WIDTH, HEIGHT]);
  const drawWorld = scroller(canvas);
  return (n) => {
    drawWorld(n);
    const camera = canvas.subsurface([bounce(n, WIDTH / 2), bounce(n, HEIGHT / 2), WIDTH / 2, HEIGHT / 2]);
    screen.blit(pygame.transform.scale(camera, [WIDTH, HEIGHT]), [0, 0]);
  };
};

/** Sprites rotated and text rendered anew each frame, under a veil that fades in and out. */
export const veiled: Scene = (screen) => {
  const backdrop = load("backdrop.png").convert();
  const orbs = load("orbs.png").convert_alpha();
  const font = new pygame.font.Font(null, 36);
  return (n) => {
    screen.blit(backdrop, [0, 0]);
    for (let i = 0; i < 40; i++) {
      const turned = pygame.transform.rotate(orbs.subsurface([(i % 4) * 48, 0, 48, 48]), i * 9 + n * (0.7 + i / 10));
      const center = [bounce(i * 97 + n * (1 + (i % 5)), WIDTH), bounce(i * 61 + n * (1 + (i % 3)), HEIGHT)];
      screen.blit(turned, turned.get_rect({ center }));
    }
    screen.blit(font.render("Rotation and text under a veil", true, [255, 255, 255]), [20, 40]);
    screen.blit(font.render(`Score ${n * 35}`, true, [255, 220, 80]), [20, 80]);
    const veil = new Surface([WIDTH, HEIGHT], pygame.SRCALPHA);
    veil.fill([10, 0, 40, 30 + bounce(n * 2, 170)]);
    screen.blit(veil, [0, 0]);
  };
};
