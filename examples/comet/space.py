"""Holes, and how a comet flies through them. Nothing here draws."""

from __future__ import annotations

import random
from dataclasses import dataclass
from typing import Iterator

from pygame import Rect, Vector2

FIELD = Rect(0, 0, 900, 600)
GRAVITY = 1.5
SLOWEST, FASTEST = 2.0, 8.0
GOAL_RADIUS, STAR_REACH = 24, 20
#: Frames. A comet that orbits for longer has burnt out.
LONGEST_FLIGHT = 600


@dataclass
class Planet:
    centre: Vector2
    radius: int
    hue: float


@dataclass
class Hole:
    tee: Vector2
    planets: list[Planet]
    stars: list[Vector2]
    goal: Vector2


def flight(tee: Vector2, shot: Vector2, planets: list[Planet]) -> Iterator[Vector2]:
    """The comet's place in each frame, until it hits a planet, is lost in space or burns out."""
    place, velocity = Vector2(tee), Vector2(shot)
    bounds = FIELD.inflate(300, 300)
    for _ in range(LONGEST_FLIGHT):
        for planet in planets:
            towards = planet.centre - place
            distance = towards.length()
            if distance < planet.radius:
                return
            velocity += towards * (GRAVITY * planet.radius**2 / distance**3)
        place = place + velocity
        if not bounds.collidepoint(place.x, place.y):
            return
        yield place


def scatter_planets(count: int, tee: Vector2) -> list[Planet]:
    planets: list[Planet] = []
    while len(planets) < count:
        centre, radius = Vector2(random.randint(220, 800), random.randint(120, 520)), random.randint(22, 52)
        if centre.distance_to(tee) > 160 and all(
            centre.distance_to(p.centre) > p.radius + radius + 60 for p in planets
        ):
            planets.append(Planet(centre, radius, random.uniform(0, 360)))
    return planets


def design_hole(number: int) -> Hole:
    """Lays the stars and the goal along a real flight, so that one shot can take them all."""
    visible = FIELD.inflate(-80, -140)
    while True:
        tee = Vector2(random.randint(60, 140), random.randint(140, 500))
        planets = scatter_planets(min(1 + number // 2, 5), tee)
        for _ in range(30):
            shot = Vector2(random.uniform(3, 6), 0).rotate(random.uniform(-60, 60))
            path: list[Vector2] = []
            for place in flight(tee, shot, planets):
                if not visible.collidepoint(place.x, place.y) or len(path) == 110 + 15 * number:
                    break
                path.append(place)
            if len(path) < 80 or path[-1].distance_to(tee) < 400:
                continue
            bends = (path[-1] - path[-2]).normalize().dot(shot.normalize()) < 0.7
            if bends and all(path[-1].distance_to(p.centre) > p.radius + 2 * GOAL_RADIUS for p in planets):
                return Hole(tee, planets, [path[len(path) * quarter // 4] for quarter in (1, 2, 3)], path[-1])
