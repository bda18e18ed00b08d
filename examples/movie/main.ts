// A movie plays onto the display by itself, while the game only draws the bar below it. Space pauses.
import pygame from "blitcast";

pygame.init();
const screen = pygame.display.set_mode([640, 400]);
pygame.display.set_caption("Movie");
const bar = new pygame.Rect(0, 360, 640, 40);
const hint = new pygame.font.Font(null, 24).render("Space pauses", true, "#a7a3c8");

const movie = new pygame.movie.Movie("sunrise.mpg");
movie.set_display(screen, [0, 0, 640, 360]);
movie.play(-1);

pygame.time.set_timer(pygame.USEREVENT, 50);
for (let event = pygame.event.wait(); event.type !== pygame.QUIT; event = pygame.event.wait()) {
  if (event.type === pygame.KEYDOWN && event.key === pygame.K_SPACE) movie.pause();
  screen.fill("#0d0b1a", bar);
  screen.fill("#4a3f7a", [16, 378, 470, 4]);
  screen.fill("#ffd25c", [16, 378, (470 * movie.get_time()) / movie.get_length(), 4]);
  screen.blit(hint, hint.get_rect({ midright: [624, bar.centery] }));
  pygame.display.update(bar);
}
