"""Records what pygame 2.1.2 answers to random calls of Rect, Vector2, draw, transform, mask and sprite.

usage: geometry.py [CASES_PER_FAMILY [SEED]] > geometry.jsonl

A case is [family, arguments, result]. The tests that replay a family make the same calls as its function here.
"""
import base64
import json
import os
import random
import sys
import zlib

os.environ.update(SDL_VIDEODRIVER="dummy", PYGAME_HIDE_SUPPORT_PROMPT="1")
import pygame
from pygame import Rect, Vector2, draw, mask, sprite, transform

COUNT, SEED = [int(value) for value in sys.argv[1:]] + [10, 1][len(sys.argv) - 1 :]
CANVAS = 96
rng = random.Random(SEED)
between = rng.randint
pygame.display.set_mode((8, 8), 0, 32)


def plain(value):
    if isinstance(value, pygame.Mask):
        width, height = value.get_size()
        return [width, height, zlib.crc32(bytes(value.get_at((x, y)) for y in range(height) for x in range(width)))]
    if isinstance(value, pygame.Surface):
        return [*value.get_size(), zlib.crc32(rgba(value))]
    return [plain(item) for item in value] if isinstance(value, (list, tuple, Rect, Vector2)) else value


def record(family, make, run):
    for _ in range(COUNT):
        arguments = make()
        print(json.dumps([family, arguments, plain(run(*arguments))], separators=(",", ":")))


def rgba(surface):
    return bytes(
        level
        for y in range(surface.get_height())
        for x in range(surface.get_width())
        for level in surface.get_at((x, y))
    )


def in_full(surface):
    """For results that are compared with a tolerance."""
    return [*surface.get_size(), base64.b64encode(zlib.compress(rgba(surface), 9)).decode()]


def noise(width, height, seed):
    surface = pygame.Surface((width, height), pygame.SRCALPHA, 32)
    for index in range(width * height):
        seed = (seed * 1664525 + 1013904223) % 2**32
        surface.set_at(
            (index % width, index // width), (seed >> 24, seed >> 16 & 255, seed >> 8 & 255, seed >> 20 & 255)
        )
    return surface


def point(low=8, high=CANVAS - 9):
    return [between(low, high), between(low, high)]


def points(fewest):
    reach = rng.choice([14, CANVAS - 9])
    return [point(8, reach) for _ in range(between(fewest, 7))]


def fraction(low, high):
    return round(rng.uniform(low, high), 2)


def box():
    return point(-8, 30) + point(1, rng.choice([12, 80]))


def picture(side=40):
    return point(1, side) + [between(0, 999)]


def drawn(name):
    def run(*arguments):
        surface = pygame.Surface((CANVAS, CANVAS), 0, 32)
        return getattr(draw, name)(surface, (255, 128, 1), *arguments), surface

    return run


def smoothed(closed, corners, blend):
    surface = pygame.Surface((16, 16), pygame.SRCALPHA, 32)
    surface.fill((10, 200, 30, 90))
    draw.aalines(surface, (250, 20, 130, 240), closed, corners, blend)
    return in_full(surface)


for name, make in {
    "line": lambda: [point(), point(), between(0, 9)],
    "lines": lambda: [rng.random() < 0.5, points(2), between(1, 5)],
    "polygon": lambda: [points(3), rng.choice([0, 0, 0, 2])],
    "circle": lambda: [point(0, CANVAS), between(0, 60), between(0, 9)],
    "ellipse": lambda: [box(), between(0, 6)],
    # pygame's rounded outlines spill over when they are too thick for the box, and lose a side that is partly cropped.
    "rect": lambda: [point(0, 20) + point(13, 70), between(0, 6), between(0, 20)],
    "arc": lambda: [point(2, 20) + point(1, 70), fraction(-4, 4), fraction(-4, 9), between(0, 5)],
}.items():
    record("draw." + name, make, drawn(name))
record(
    "draw.rect corners",
    lambda: [point(0, 9) + point(50, 80), between(0, 5), between(0, 9), *point(-1, 25), *point(-1, 25)],
    drawn("rect"),
)
record(
    "draw.aalines",
    lambda: [rng.random() < 0.5, [[between(8, 104) / 8, between(8, 104) / 8] for _ in range(between(2, 3))], 1],
    smoothed,
)

for name, make in {
    "scale": lambda: [point(1, 70)],
    "rotate": lambda: [rng.choice([fraction(-400, 400), 15 * between(-24, 24)])],
    "rotozoom": lambda: [rng.choice([0, fraction(-400, 400), 15 * between(-24, 24)]), fraction(0.3, 2.5)],
}.items():
    record(
        "transform." + name,
        lambda: [picture(), *make()],
        lambda source, *rest: getattr(transform, name)(noise(*source), *rest),
    )
record(
    "transform.smoothscale larger",
    lambda: [picture(20), point(20, 60)],
    lambda source, size: transform.smoothscale(noise(*source), size),
)
record(
    "transform.smoothscale",
    lambda: [picture(20), point(1, 9)],
    lambda source, size: in_full(transform.smoothscale(noise(*source), size)),
)

record("Rect.fit", lambda: [box(), box()], lambda rect, bounds: Rect(rect).fit(bounds))
record(
    "Rect.clipline",
    lambda: [point(0, 20) + point(0, 50), point(-20, 70), point(-20, 70)],
    lambda rect, *ends: Rect(rect).clipline(*ends),
)


def vectors(a, b, t):
    a, b = Vector2(a), Vector2(b)
    scaled, polar = a.copy(), Vector2()
    scaled.scale_to_length(t)
    polar.from_polar(tuple(b * 30))
    return [
        a + b,
        a - b,
        a * t,
        a / t,
        -a,
        a.dot(b),
        a.cross(b),
        a.length(),
        a.length_squared(),
        a.distance_to(b),
        a.distance_squared_to(b),
        a.normalize(),
        a.reflect(b),
        a.project(b),
        a.lerp(b, t),
        a.slerp(b, t),
        a.slerp(b, -t),
        a.rotate(900 * t),
        a.rotate_rad(t),
        a.angle_to(b),
        a.as_polar(),
        scaled,
        polar,
    ]


record(
    "Vector2",
    lambda: [[fraction(-9, 9), fraction(-9, 9)], [fraction(-9, 9), fraction(-9, 9)], fraction(0.01, 1)],
    vectors,
)


def masks(first, second, threshold, offset, size):
    a, b = (mask.from_surface(noise(*source), threshold) for source in (first, second))
    joined, erased, inverted = a.copy(), a.copy(), a.copy()
    joined.draw(b, offset)
    erased.erase(b, offset)
    inverted.invert()
    return [
        a,
        a.count(),
        a.overlap(b, offset),
        a.overlap_area(b, offset),
        a.overlap_mask(b, offset),
        joined,
        erased,
        inverted,
        a.scale(size),
        a.centroid(),
        a.to_surface(),
        mask.from_threshold(noise(*first), (90, 150, 120), (100, 90, 80)),
    ]


def regions(source, threshold):
    a = mask.from_surface(noise(*source), threshold)
    return [
        a.outline(),
        a.outline(3),
        a.get_bounding_rects(),
        a.connected_components(3),
        a.connected_component(),
        a.connected_component((0, 0)),
    ]


def strip():
    return [between(1, 200), between(1, 12), between(0, 999)]


record(
    "mask", lambda: [strip(), strip(), rng.choice([127, 230]), [between(-70, 70), between(-3, 3)], point(1, 40)], masks
)
record("mask regions", lambda: [point(3, 9) + [between(0, 999)], rng.choice([127, 170])], regions)


def collisions(first, second, ratio):
    a, b = sprite.Sprite(), sprite.Sprite()
    for one, rect in (a, first), (b, second):
        one.rect, one.image = Rect(rect), noise(*rect[2:], 7)
    tests = [
        sprite.collide_rect,
        sprite.collide_rect_ratio(ratio),
        sprite.collide_circle_ratio(ratio),
        sprite.collide_circle,
    ]
    return [*(bool(test(a, b)) for test in tests), sprite.collide_mask(a, b)]


def layered(layers, steps):
    sprites, group = [sprite.Sprite() for _ in layers], sprite.LayeredUpdates()
    for one, layer in zip(sprites, layers):
        group.add(one, layer=layer)
    for method, index, layer in steps:
        arguments = {"switch_layer": (index, layer), "change_layer": (sprites[index], layer)}.get(
            method, (sprites[index],)
        )
        getattr(group, method)(*arguments)
    return [[sprites.index(one) for one in group], group.layers(), [group.get_layer_of_sprite(one) for one in sprites]]


MOVES = ["change_layer", "move_to_front", "move_to_back", "switch_layer"]
record(
    "sprite.collided", lambda: [point(0, 20) + point(1, 20), point(0, 20) + point(1, 20), fraction(0.3, 2)], collisions
)
record(
    "sprite.LayeredUpdates",
    lambda: [[between(0, 2) for _ in range(5)], [[rng.choice(MOVES), *point(0, 4)] for _ in range(3)]],
    layered,
)
