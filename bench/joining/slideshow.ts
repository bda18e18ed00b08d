// The game of this benchmark. Space shows the next photograph and M sets a ball moving. The first pixels of the top row
// tell the slide's number and count the frames, in cells of 16 by 16. The caption says when a slide was flipped.
import pygame from "blitcast";

pygame.init();
const screen = pygame.display.set_mode([1280, 720]);
const clock = new pygame.time.Clock();
const slides = [pygame.image.load("0.jpg").convert()];
for (let [frame, moving, announced] = [0, false, 0]; !pygame.event.peek(pygame.QUIT); frame += Number(moving)) {
  for (const { key } of pygame.event.get(pygame.KEYDOWN)) {
    if (key === pygame.K_m) moving = !moving;
    else slides.push(pygame.image.load(`${slides.length}.jpg`).convert());
  }
  screen.blit(slides[slides.length - 1], [0, 0]);
  if (moving) pygame.draw.circle(screen, "white", [640 + 500 * Math.sin(frame / 50), 360], 30);
  const code = slides.length | (frame << 6);
  for (let cell = 0; cell < 12; cell++) screen.fill((code >> cell) & 1 ? "white" : "black", [16 * cell, 0, 16, 16]);
  pygame.display.flip();
  if (announced < slides.length) pygame.display.set_caption(`${++announced} ${Date.now()}`);
  clock.tick(60);
}
