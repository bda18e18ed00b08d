// Shows a movie's frame, which takes ffmpeg, and makes each typed letter its caption.
import pygame from "blitcast";

pygame.init();
pygame.display.set_mode([64, 48]);
new pygame.movie.Movie("/games/movie/sunrise.mpg").render_frame(1);
pygame.display.flip();
for (let event = pygame.event.wait(); event.type !== pygame.QUIT; event = pygame.event.wait()) {
  if (event.type === pygame.KEYDOWN) pygame.display.set_caption(event.unicode);
}
