"""The game's pictures and sounds, made as it starts."""

from __future__ import annotations

import math
import random
from array import array

import pygame
from pygame import Color, Surface, Vector2

from space import FIELD, Planet

SAMPLE_RATE = 22_050


def hsv(hue: float, saturation: float, value: float) -> Color:
    color = Color("black")
    color.hsva = (hue % 360, saturation, value, 100)
    return color


def glow(radius: int, color: Color, strength: int) -> Surface:
    picture = Surface((2 * radius, 2 * radius), pygame.SRCALPHA)
    for ring in range(radius, 0, -1):
        alpha = int(strength * (1 - ring / radius) ** 2)
        pygame.draw.circle(picture, (color.r, color.g, color.b, alpha), (radius, radius), ring)
    return picture


def globe(planet: Planet) -> Surface:
    """Drawn at twice its size, for a smooth edge."""
    radius = 2 * planet.radius
    picture = Surface((2 * radius, 2 * radius), pygame.SRCALPHA)
    for ring in range(radius, 0, -1):
        light = 1 - ring / radius
        middle = radius - 0.6 * (radius - ring)
        pygame.draw.circle(
            picture, hsv(planet.hue + 30 * light, 75 - 40 * light, 35 + 65 * light), (middle, middle), ring
        )
    return pygame.transform.smoothscale(picture, (radius, radius))


def sky(planets: list[Planet]) -> Surface:
    picture = Surface(FIELD.size)
    picture.fill((11, 10, 28))
    for _ in range(160):
        size = random.choice((1, 1, 1, 2))
        place = (random.randrange(FIELD.width), random.randrange(FIELD.height))
        picture.fill(hsv(230, 20, random.uniform(25, 80)), (place, (size, size)))
    for planet in planets:
        put(picture, glow(3 * planet.radius, hsv(planet.hue, 70, 100), 110), planet.centre)
    for planet in planets:
        put(picture, globe(planet), planet.centre)
    return picture


def star() -> Surface:
    picture = Surface((96, 96), pygame.SRCALPHA)
    corners = [Vector2(48, 48) + Vector2(0, -20 if point % 2 else -46).rotate(36 * point) for point in range(10)]
    pygame.draw.polygon(picture, (255, 214, 90), [(corner.x, corner.y) for corner in corners])
    return pygame.transform.smoothscale(picture, (24, 24))


def put(target: Surface, picture: Surface, centre: Vector2) -> None:
    target.blit(picture, picture.get_rect(center=centre))


def tune(*notes: tuple[float, float], seconds: float = 0.12) -> pygame.mixer.Sound:
    """Each note glides from one pitch to another, in hertz, as it fades."""
    samples, phase, length = array("h"), 0.0, int(seconds * SAMPLE_RATE)
    for start, end in notes:
        for at in range(length):
            phase += math.tau * (start + (end - start) * at / length) / SAMPLE_RATE
            samples.append(int(9000 * math.sin(phase) * min(1, at / 100) * (1 - at / length)))
    return pygame.mixer.Sound(buffer=samples.tobytes())
