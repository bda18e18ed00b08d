"""Records what pygame 2.1.2 answers to random calls of gfxdraw, of the filters, and of the rest of mask.

usage: figures.py [CASES_PER_FAMILY [SEED]] > figures.jsonl

A case is [family, arguments, result], as in geometry.py.
"""

import base64
import json
import os
import random
import sys
import zlib

os.environ.update(SDL_VIDEODRIVER="dummy", PYGAME_HIDE_SUPPORT_PROMPT="1")
import pygame
from pygame import SRCALPHA, Surface, gfxdraw, mask, transform

COUNT, SEED = [int(value) for value in sys.argv[1:]] + [8, 1][len(sys.argv) - 1 :]
rng = random.Random(SEED)
between = rng.randint
pygame.display.set_mode((8, 8), 0, 32)


def levels(picture):
    width, height = picture.get_size()
    values = [picture.get_at((x, y)) for y in range(height) for x in range(width)]
    return bytes(values if isinstance(picture, pygame.Mask) else [level for color in values for level in color])


def plain(value):
    if isinstance(value, (Surface, pygame.Mask)):
        return [*value.get_size(), zlib.crc32(levels(value))]
    return [plain(item) for item in value] if isinstance(value, (list, tuple)) else value


def in_full(surface):
    return [*surface.get_size(), base64.b64encode(zlib.compress(levels(surface), 9)).decode()]


def record(family, make, run):
    for _ in range(COUNT):
        arguments = make()
        print(json.dumps([family, arguments, plain(run(*arguments))], separators=(",", ":")))


def noise(width, height, seed):
    surface = Surface((width, height), SRCALPHA, 32)
    for index in range(width * height):
        seed = (seed * 1664525 + 1013904223) % 2**32
        surface.set_at((index % width, index // width), [seed >> shift & 255 for shift in (24, 16, 8, 20)])
    return surface


def point(low=2, high=45):
    return [between(low, high), between(low, high)]


def points():
    return [point() for _ in range(between(3, 5))]


def picture(side=12):
    return point(1, side) + [between(0, 999)]


def canvas():
    surface = Surface((48, 48), 0, 32)
    surface.fill((10, 200, 30))
    return surface


def figure(name, alpha, keep):
    def run(*arguments):
        surface = canvas()
        getattr(gfxdraw, name)(surface, *arguments, (250, 20, 130, alpha))
        return keep(surface)

    return run


for name, make in {
    "pixel": point,
    "hline": lambda: [between(-9, 60), *point(-9, 47)],
    "vline": lambda: [between(0, 47), *point(-9, 60)],
    "box": lambda: [point(9, 30) + point(-4, 30)],
    "rectangle": lambda: [point() + point(3, 30)],
    "circle": lambda: [*point(), between(0, 40)],
    "filled_circle": lambda: [*point(), between(0, 40)],
}.items():
    record("gfxdraw." + name, make, figure(name, 100, plain))

for name, make in {
    "line": lambda: point() + point(),
    "ellipse": lambda: [24, 24, *point(3, 22)],
    "filled_ellipse": lambda: [24, 24, *point(3, 22)],
    "aacircle": lambda: [24, 24, between(3, 22)],
    "aaellipse": lambda: [24, 24, *point(3, 22)],
    "arc": lambda: [24, 24, between(5, 22), *point(-200, 400)],
    "pie": lambda: [24, 24, between(5, 22), *sorted(point(0, 359))],
    "polygon": lambda: [points()],
    "aapolygon": lambda: [points()],
    "filled_polygon": lambda: [points()],
    "bezier": lambda: [points(), between(2, 9)],
}.items():
    record("gfxdraw." + name, make, figure(name, 255, in_full))


def textured(texture, box, shift):
    surface, (x, y, w, h) = canvas(), box
    corners = [(x, y), (x + w, y), (x + w, y + h), (x, y + h)]
    gfxdraw.textured_polygon(surface, corners, noise(*texture).convert(), *shift)
    return surface


def thresholded(source, color, limits, behavior, with_surface, inverse):
    surface, dest = noise(*source), noise(*source[:2], 1)
    search = (None, noise(*source[:2], 2)) if with_surface else (color, None)
    paint = (1, 2, 3, 4) if behavior == 1 else None
    return transform.threshold(dest, surface, search[0], limits, paint, behavior, search[1], inverse), dest


def rgb():
    return [between(60, 200) for _ in range(3)]


def faded(source, alpha, flags):
    sprite, target = noise(*source), Surface(source[:2], flags, 32)
    target.fill((10, 200, 30, 90))
    sprite.set_alpha(alpha)
    target.blit(sprite, (0, 0))
    return in_full(target)


def masks(first, second, offset):
    a, b = (mask.from_surface(noise(*source), 200) for source in (first, second))
    painted = a.to_surface(noise(20, 9, 3), noise(7, 5, 4), None, "red", None, offset)
    return a.convolve(b), a.convolve(b, mask.Mask((40, 9)), offset), round(a.angle() * 1000), painted


def edges(source):
    """In the first and last columns, pygame reads pixels that are not neighbours."""
    result = transform.laplacian(noise(*source))
    for x in 0, source[0] - 1:
        result.fill(0, (x, 0, 1, source[1]))
    return result


def averaged(source, count):
    return transform.average_surfaces([noise(*source[:2], source[2] + n) for n in range(count)])


record("gfxdraw.textured_polygon", lambda: [picture(), point(1, 20) + point(1, 25), point(-30, 30)], textured)
record("transform.threshold", lambda: [picture(), rgb(), rgb(), between(1, 2), *point(0, 1)], thresholded)
record("transform.laplacian", lambda: [picture()], edges)
record("transform.chop", lambda: [picture(), point(0, 4) + point(0, 9)], lambda s, box: transform.chop(noise(*s), box))
record(
    "transform.average_color",
    lambda: [point(5, 40) + [1], point(0, 4) + point(1, 40)],
    lambda source, box: transform.average_color(noise(*source), box),
)
record("transform.average_surfaces", lambda: [picture(), between(1, 5)], averaged)
record("set_alpha over a channel", lambda: [picture(6), between(0, 255), rng.choice([0, SRCALPHA])], faded)
record("mask convolutions", lambda: [[between(1, 70), between(1, 8), 5], picture(), point(-4, 4)], masks)
