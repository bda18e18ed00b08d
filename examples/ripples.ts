// surfarray: a wave simulation computes every pixel of every frame. Drag the mouse to stir the water.
import pygame from "blitcast";

const [WIDTH, HEIGHT, SCALE] = [400, 300, 2];

pygame.init();
const screen = pygame.display.set_mode([WIDTH * SCALE, HEIGHT * SCALE]);
pygame.display.set_caption("Ripples");
const clock = new pygame.time.Clock();
const pond = new pygame.Surface([WIDTH, HEIGHT], 0, screen);
const shades = Uint32Array.from({ length: 256 }, (_, light) =>
  pond.map_rgb([(light * light) / 300, 20 + light * 0.85, 90 + light * 0.64]),
);
// Arrays are indexed [x][y]; these strides lay this one out row by row.
const pixels = { data: new Uint32Array(WIDTH * HEIGHT), shape: [WIDTH, HEIGHT], stride: [1, WIDTH], offset: 0 };
let [heights, earlier] = [new Float32Array(WIDTH * HEIGHT), new Float32Array(WIDTH * HEIGHT)];

function drop(x: number, y: number): void {
  for (let row = Math.max(1, y - 6); row <= Math.min(HEIGHT - 2, y + 6); row++) {
    for (let column = Math.max(1, x - 6); column <= Math.min(WIDTH - 2, x + 6); column++) {
      heights[row * WIDTH + column] -= 90 * Math.exp(-((column - x) ** 2 + (row - y) ** 2) / 9);
    }
  }
}

function ripple(now: Float32Array, next: Float32Array): void {
  for (let at = WIDTH; at < WIDTH * (HEIGHT - 1); at++) {
    if (at % WIDTH > 0)
      next[at] = ((now[at - 1] + now[at + 1] + now[at - WIDTH] + now[at + WIDTH]) / 2 - next[at]) * 0.99;
    pixels.data[at] = shades[Math.min(255, Math.max(0, 90 + 3 * (now[at - WIDTH] - now[at + WIDTH]))) | 0];
  }
}

pixels.data.fill(shades[90]);
for (let frame = 0; !pygame.event.get().some((event) => event.type === pygame.QUIT); frame++) {
  const [x, y] = pygame.mouse.get_pos();
  if (pygame.mouse.get_pressed()[0]) drop(Math.floor(x / SCALE), Math.floor(y / SCALE));
  if (frame % 25 === 0) drop(Math.floor(Math.random() * WIDTH), Math.floor(Math.random() * HEIGHT));
  ripple(heights, earlier);
  [heights, earlier] = [earlier, heights];
  pygame.surfarray.blit_array(pond, pixels);
  pygame.transform.smoothscale(pond, screen.get_size(), screen);
  pygame.display.flip();
  clock.tick(60);
}
