"""Golf among planets: sling the comet through the stars and into the ring. It runs under pygame itself too."""

from __future__ import annotations

from typing import Iterator

import pygame
from pygame import Color, Vector2

import art
from space import FASTEST, FIELD, GOAL_RADIUS, SLOWEST, STAR_REACH, design_hole, flight

HOLES = 9
#: Frames of the flight that the sight shows.
SIGHT = 36
PAPER, DIM, MINT = Color("#f1ede4"), Color("#4b4a75"), Color("#6bffc8")

pygame.mixer.pre_init(art.SAMPLE_RATE, -16, 1, allowedchanges=0)
pygame.init()
screen = pygame.display.set_mode(FIELD.size)
pygame.display.set_caption("Comet")
small, large = pygame.font.Font(None, 26), pygame.font.Font(None, 64)
star, comet, halo = art.star(), art.glow(18, Color("#9fd8ff"), 255), art.glow(56, MINT, 120)
launch, crash = art.tune((220, 660)), art.tune((160, 40), seconds=0.3)
chime, fanfare = art.tune((1320, 1320)), art.tune((523, 523), (659, 659), (784, 784), (1047, 1047))


class Round:
    def __init__(self) -> None:
        self.number = self.shots = self.stars_won = 0
        self.aim = Vector2(4.5, 0)
        self.next_hole()

    def next_hole(self) -> None:
        self.number += 1
        self.hole = design_hole(self.number)
        self.sky = art.sky(self.hole.planets)
        self.stars = list(self.hole.stars)
        self.flying: Iterator[Vector2] | None = None
        self.trail: list[Vector2] = []

    def set_aim(self, aim: Vector2) -> None:
        if aim.length() > 0:
            aim.scale_to_length(max(SLOWEST, min(FASTEST, aim.length())))
            self.aim = aim

    def shoot(self) -> None:
        """A shot during a flight gives that flight up."""
        self.shots += 1
        self.stars, self.trail = list(self.hole.stars), []
        self.flying = flight(self.hole.tee, self.aim, self.hole.planets)
        launch.play()

    def fly(self, flying: Iterator[Vector2]) -> None:
        place = next(flying, None)
        if place is None:
            self.flying, self.stars = None, list(self.hole.stars)
            crash.play()
            return
        self.trail.append(place)
        for near in [each for each in self.stars if each.distance_to(place) < STAR_REACH]:
            self.stars.remove(near)
            chime.play()
        if place.distance_to(self.hole.goal) < GOAL_RADIUS:
            self.stars_won += len(self.hole.stars) - len(self.stars)
            fanfare.play()
            self.next_hole()


def write(font: pygame.font.Font, text: str, y: int) -> None:
    art.put(screen, font.render(text, True, PAPER), Vector2(FIELD.centerx, y))


def draw(game: Round, seconds: float) -> None:
    hole = game.hole
    screen.blit(game.sky, (0, 0))
    if game.number > HOLES:
        write(large, f"{game.stars_won} of {3 * HOLES} stars in {game.shots} shots", 44)
        write(small, "Click or press Space for another round", 575)
        return
    for place in game.trail[::3]:
        screen.fill(DIM, (place.x - 1, place.y - 1, 3, 3))
    art.put(screen, halo, hole.goal)
    for dot in range(12):
        pygame.draw.circle(screen, MINT, hole.goal + Vector2(GOAL_RADIUS, 0).rotate(30 * dot + 40 * seconds), 3)
    for place in game.stars:
        art.put(screen, star, place)
    if not game.flying:
        for frame, place in zip(range(SIGHT), flight(hole.tee, game.aim, hole.planets)):
            if frame % 3 == 2:
                screen.fill(PAPER.lerp(DIM, frame / SIGHT), (place.x - 1, place.y - 1, 3, 3))
    for age, place in enumerate(reversed(game.trail[-12:] if game.flying else [hole.tee])):
        comet.set_alpha(255 - 20 * age)
        art.put(screen, comet, place)
    write(small, f"Hole {game.number} of {HOLES}      Shots {game.shots}      Stars {game.stars_won}", 24)
    if not game.shots:
        write(small, "Aim with the mouse or the arrows. Click or press Space to shoot.", 575)


def main() -> None:
    game, clock = Round(), pygame.time.Clock()
    while True:
        for event in pygame.event.get():
            if event.type == pygame.QUIT:
                return
            if event.type in (pygame.MOUSEMOTION, pygame.MOUSEBUTTONDOWN):
                game.set_aim((Vector2(pygame.mouse.get_pos()) - game.hole.tee) / 40)
            clicked = event.type == pygame.MOUSEBUTTONUP and event.button == 1
            if clicked or (event.type == pygame.KEYDOWN and event.key == pygame.K_SPACE):
                if game.number > HOLES:
                    game = Round()
                else:
                    game.shoot()
        keys = pygame.key.get_pressed()
        turn, push = keys[pygame.K_DOWN] - keys[pygame.K_UP], keys[pygame.K_RIGHT] - keys[pygame.K_LEFT]
        game.set_aim(game.aim.rotate(0.6 * turn) / (1 - 0.008 * push))
        if game.flying:
            game.fly(game.flying)
        draw(game, pygame.time.get_ticks() / 1000)
        pygame.display.flip()
        clock.tick(60)


main()
