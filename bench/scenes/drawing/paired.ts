// Workloads that draw what was loaded once. scenes.py draws them with pygame too, call for call.
import pygame, { type Surface } from "blitcast";
import { bounce, HEIGHT, load, type Scene, WIDTH } from "./scene.js";

function drawOrbs(screen: Surface, orbs: Surface, count: number, n: number): void {
  for (let i = 0; i < count; i++) {
    const x = bounce(i * 97 + n * (1 + (i % 5)), WIDTH - 48);
    const y = bounce(i * 61 + n * (1 + (i % 3)), HEIGHT - 48);
    screen.blit(orbs, [x, y], [(i % 4) * 48, 0, 48, 48]);
  }
}

function orbsOnBackdrop(count: number): Scene {
  return (screen) => {
    const backdrop = load("backdrop.png").convert();
    const orbs = load("orbs.png").convert_alpha();
    return (n) => {
      screen.blit(backdrop, [0, 0]);
      drawOrbs(screen, orbs, count, n);
    };
  };
}

/** Everything is redrawn and flipped, but only two pieces move. */
export const board = orbsOnBackdrop(2);

/** A still backdrop under many alpha sprites. */
export const sprites = orbsOnBackdrop(200);

/** Two layers of parallax: a backdrop, colour-keyed tiles, and sprites on top. */
export const scroller: Scene = (screen) => {
  const backdrop = load("backdrop.png").convert();
  const orbs = load("orbs.png").convert_alpha();
  const tiles = load("tiles.png").convert();
  tiles.set_colorkey([255, 0, 255]);
  return (n) => {
    screen.blit(backdrop, [-(n % WIDTH), 0]);
    screen.blit(backdrop, [WIDTH - (n % WIDTH), 0]);
    const first = Math.floor((n * 3) / 32);
    for (let column = first; column < first + 26; column++) {
      const top = 10 + ((column * column) % 7);
      for (let row = top; row < 19; row++) {
        const kind = row === top ? 2 + (column % 2) : (column + row) % 2;
        screen.blit(tiles, [column * 32 - n * 3, row * 32], [kind * 32, 0, 32, 32]);
      }
    }
    drawOrbs(screen, orbs, 30, n);
  };
};

/** Flat shapes from pygame.draw on a cleared screen. */
export const vector: Scene = (screen) => (n) => {
  screen.fill([8, 8, 24]);
  for (let i = 0; i < 120; i++) {
    const x = bounce(i * 97 + n * (1 + (i % 4)), WIDTH);
    const y = bounce(i * 61 + n * (1 + (i % 3)), HEIGHT);
    const colour = [80 + ((i * 37) % 176), 80 + ((i * 71) % 176), 80 + ((i * 13) % 176)];
    if (i % 3 === 0) {
      pygame.draw.circle(screen, colour, [x, y], 6 + (i % 20));
    } else if (i % 3 === 1) {
      pygame.draw.line(screen, colour, [x, y], [WIDTH - y, Math.floor((x * HEIGHT) / WIDTH)]);
    } else {
      pygame.draw.polygon(screen, colour, [
        [x, y],
        [x + 40, y + 10],
        [x + 12, y + 36],
      ]);
    }
  }
};

function plasmaColumn(data: Int32Array, wave: Int32Array, ring: Int32Array, x: number, n: number): void {
  const across = wave[(x * 3 + n * 5) & 1023];
  const [redPhase, greenPhase, bluePhase] = [(n * 3) & 1023, (n * 7) & 1023, (x + n * 4) & 1023];
  for (let y = 0, at = x * HEIGHT, end = at + HEIGHT; at < end; y++, at++) {
    const red = (across + wave[(y * 2 + redPhase) & 1023]) >> 1;
    data[at] = (red << 16) | (wave[(ring[at] + greenPhase) & 1023] << 8) | wave[(y * 2 + bluePhase) & 1023];
  }
}

/** Every pixel is computed anew each frame: nothing to cache or copy. */
export const plasma: Scene = (screen) => {
  const wave = Int32Array.from({ length: 1024 }, (_, i) => 128 + 127 * Math.sin((i * Math.PI) / 512));
  const ring = Int32Array.from({ length: WIDTH * HEIGHT }, (_, at) => {
    return ((Math.floor(at / HEIGHT) - 400) ** 2 + ((at % HEIGHT) - 300) ** 2) >> 7;
  });
  const data = new Int32Array(WIDTH * HEIGHT);
  const picture = { data, shape: [WIDTH, HEIGHT], stride: [HEIGHT, 1], offset: 0 };
  return (n) => {
    for (let x = 0; x < WIDTH; x++) plasmaColumn(data, wave, ring, x, n);
    pygame.surfarray.blit_array(screen, picture);
  };
};
