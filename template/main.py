"""Collect the coins. Steer with the arrow keys, or hold a mouse button."""

import random

import pygame

SPEED = 5  # pixels a frame

pygame.init()
screen = pygame.display.set_mode((640, 480))
pygame.display.set_caption("My game")
font = pygame.font.Font(None, 36)
clock = pygame.time.Clock()

player = pygame.Rect(304, 224, 32, 32)
coin = pygame.Rect(480, 230, 20, 20)
score = 0


def steer() -> None:
    keys = pygame.key.get_pressed()
    dx = (keys[pygame.K_RIGHT] - keys[pygame.K_LEFT]) * SPEED
    dy = (keys[pygame.K_DOWN] - keys[pygame.K_UP]) * SPEED
    if pygame.mouse.get_pressed()[0]:
        x, y = pygame.mouse.get_pos()
        dx = max(-SPEED, min(SPEED, x - player.centerx))
        dy = max(-SPEED, min(SPEED, y - player.centery))
    player.move_ip(dx, dy)
    player.clamp_ip(screen.get_rect())


running = True
while running:
    for event in pygame.event.get():
        if event.type == pygame.QUIT or (event.type == pygame.KEYDOWN and event.key == pygame.K_ESCAPE):
            running = False

    steer()
    if player.colliderect(coin):
        score += 1
        coin.center = (random.randint(40, 600), random.randint(80, 440))

    screen.fill((18, 22, 36))
    pygame.draw.ellipse(screen, (255, 205, 70), coin)
    pygame.draw.rect(screen, (90, 200, 250), player)
    screen.blit(font.render(f"Score: {score}", True, (235, 238, 245)), (16, 12))
    pygame.display.flip()
    clock.tick(60)
pygame.quit()
