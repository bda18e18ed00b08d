"""Draws with numpy and a font, saves each typed letter, and makes all that it has saved its caption."""

import pathlib

import pygame

pygame.init()
screen = pygame.display.set_mode((64, 48))
pygame.surfarray.pixels3d(screen)[:, :, 2] = 200
screen.blit(pygame.font.SysFont("freesans", 20).render("Hi", True, "white"), (0, 0))
pygame.display.flip()
save = pathlib.Path.home() / "typed.txt"
while (event := pygame.event.wait()).type != pygame.QUIT:
    if event.type == pygame.KEYDOWN:
        with save.open("a") as file:
            file.write(event.unicode)
        pygame.display.set_caption(save.read_text())
