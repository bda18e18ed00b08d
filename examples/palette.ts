// Palette cycling: the picture is drawn once, and only its 256 colours move. Any key turns it round.
import pygame from "blitcast";

const [WIDTH, HEIGHT] = [800, 600];

pygame.init();
const screen = pygame.display.set_mode([WIDTH, HEIGHT], pygame.HWPALETTE, 8);
pygame.display.set_caption("Palette cycling");
const clock = new pygame.time.Clock();

const indices = pygame.surfarray.pixels2d(screen);
for (let x = 0; x < WIDTH; x++) {
  for (let y = 0; y < HEIGHT; y++) {
    const [distance, degrees] = new pygame.Vector2(x - WIDTH / 2, y - HEIGHT / 2).as_polar();
    const petals = 14 * Math.sin((degrees * Math.PI) / 30);
    indices.set(x, y, (110 * Math.log(distance + 4) + (degrees * 512) / 360 + petals + 512) & 255);
  }
}

const colours = Array.from({ length: 256 }, (_, index) =>
  [0, 0.2, 0.4].map((phase, channel) => [150, 90, 160][channel] + 85 * Math.cos(2 * Math.PI * (index / 256 + phase))),
);

let [shift, step] = [0, 2];
for (let running = true; running; clock.tick(60)) {
  for (const event of pygame.event.get()) {
    if (event.type === pygame.QUIT) running = false;
    if (event.type === pygame.KEYDOWN) step = -step;
  }
  shift = (shift + step) & 255;
  screen.set_palette([...colours.slice(shift), ...colours.slice(0, shift)]);
  pygame.display.flip();
}
