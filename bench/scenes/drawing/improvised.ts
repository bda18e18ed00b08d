// Workloads that make surfaces every frame, plot pixels or own thousands of pictures. scenes.py has their twins.
import pygame, { Surface } from "blitcast";
import { bounce, HEIGHT, load, type Scene, WIDTH } from "./scene.js";

const { floor } = Math;
/** How many times the usual number of objects to draw. */
const multiple = Number(process.env.SCENE_MULTIPLE ?? 1);

/** Drawn at a quarter of the size, then scaled to a new surface each frame. */
export const pixelart: Scene = (screen) => {
  const small = new Surface([WIDTH / 4, HEIGHT / 4]);
  const tiles = load("tiles.png").convert();
  return (n) => {
    for (let row = 0; row < 10; row++) {
      for (let column = 0; column < 14; column++) {
        const kind = (column + floor(n / 16) + row * 3) % 2;
        small.blit(tiles, [column * 16 - (n % 16), row * 16], [kind * 32, (row % 2) * 16, 16, 16]);
      }
    }
    pygame.draw.circle(small, [255, 80, 40], [100, 30 + bounce(n, 90)], 6);
    screen.blit(pygame.transform.scale(small, [WIDTH, HEIGHT]), [0, 0]);
  };
};

/** 1,000 sparks, each a new translucent surface every frame. */
export const particles: Scene = (screen) => (n) => {
  screen.fill([5, 5, 20]);
  for (let i = 0; i < 1000 * multiple; i++) {
    const age = (n + i * 7) % 80;
    const radius = 6 - floor(age / 20);
    const spark = new Surface([radius * 2, radius * 2], pygame.SRCALPHA);
    pygame.draw.circle(spark, [255, 60 + ((i * 37) % 196), (i * 11) % 128, 255 - age * 3], [radius, radius], radius);
    const x = 400 + floor(((((i * 53) % 81) - 40) * age) / 9);
    screen.blit(spark, [x, 320 - floor((((i * 29) % 67) * age) / 9) + floor((age * age) / 20)]);
  }
};

/** 1,000 single pixels flying outwards. */
export const stars: Scene = (screen) => (n) => {
  screen.fill([0, 0, 0]);
  for (let i = 0; i < 1000 * multiple; i++) {
    const depth = 200 - ((n + i * 13) % 180);
    const x = floor((((i * 7919) % 801) * 100) / depth) - floor(40_000 / depth);
    const y = floor((((i * 6007) % 601) * 100) / depth) - floor(30_000 / depth);
    screen.set_at([400 + x, 300 + y], [275 - depth, 275 - depth, 275 - depth]);
  }
};

/** 400 wall columns, each a scaled slice of a texture. */
export const raycaster: Scene = (screen) => {
  const wall = load("backdrop.png").convert().subsurface([300, 300, 64, 64]);
  return (n) => {
    screen.fill([40, 40, 70]);
    for (let i = 0; i < 400; i++) {
      const height = 120 + bounce(i * 3 + n * 2, 420);
      const column = pygame.transform.scale(wall.subsurface([(i + n) % 64, 0, 1, 64]), [2, height]);
      screen.blit(column, [i * 2, floor((HEIGHT - height) / 2)]);
    }
  };
};

/** 5,000 small sprites, no two with the same picture. */
export const crowd: Scene = (screen) => {
  const backdrop = load("backdrop.png").convert();
  const pictures = Array.from({ length: 5000 * multiple }, (_, i) => {
    const shift = floor(i / 5000);
    return backdrop.subsurface([(i % 100) * 7 + shift, (floor(i / 100) % 50) * 11 + shift, 10, 10]).copy();
  });
  return (n) => {
    screen.fill([0, 0, 40]);
    pictures.forEach((picture, i) => {
      screen.blit(picture, [bounce(i * 97 + n * (1 + (i % 2)), WIDTH - 10), (i * 61) % (HEIGHT - 10)]);
    });
  };
};
