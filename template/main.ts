// Collect the coins. Steer with the arrow keys, or hold a mouse button.
import pygame, { K_DOWN, K_ESCAPE, K_LEFT, K_RIGHT, K_UP, KEYDOWN, QUIT, Rect } from "blitcast";

const SPEED = 5; // pixels a frame

pygame.init();
const screen = pygame.display.set_mode([640, 480]);
pygame.display.set_caption("My game");
const font = new pygame.font.Font(null, 36);
const clock = new pygame.time.Clock();

const player = new Rect(304, 224, 32, 32);
const coin = new Rect(480, 230, 20, 20);
let score = 0;

function steer(): void {
  const keys = pygame.key.get_pressed();
  let dx = Number(keys[K_RIGHT]) - Number(keys[K_LEFT]);
  let dy = Number(keys[K_DOWN]) - Number(keys[K_UP]);
  if (pygame.mouse.get_pressed()[0]) {
    const [x, y] = pygame.mouse.get_pos();
    dx = Math.sign(Math.trunc((x - player.centerx) / SPEED));
    dy = Math.sign(Math.trunc((y - player.centery) / SPEED));
  }
  player.move_ip(dx * SPEED, dy * SPEED);
  player.clamp_ip(screen.get_rect());
}

let running = true;
while (running) {
  for (const event of pygame.event.get()) {
    if (event.type === QUIT || (event.type === KEYDOWN && event.key === K_ESCAPE)) running = false;
  }

  steer();
  if (player.colliderect(coin)) {
    score += 1;
    coin.center = [40 + Math.random() * 560, 80 + Math.random() * 360];
  }

  screen.fill([18, 22, 36]);
  pygame.draw.ellipse(screen, [255, 205, 70], coin);
  pygame.draw.rect(screen, [90, 200, 250], player);
  screen.blit(font.render(`Score: ${score}`, true, [235, 238, 245]), [16, 12]);
  pygame.display.flip();
  clock.tick(60);
}
pygame.quit();
