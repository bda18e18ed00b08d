"""Prints recorded.json: what pygame gives for the calls that the manual does not have.

usage: python3 record.py > recorded.json && npx biome format --write recorded.json
"""
import hashlib
import json
import os
import random

os.environ["PYGAME_HIDE_SUPPORT_PROMPT"] = "1"
import pygame

rng = random.Random(1)


def noise(width, height, flags):
    """A 32-bit surface, and how to make it again."""
    surface = pygame.Surface((width, height), flags, 32)
    for at in range(width * height):
        alpha = rng.choice([0, 0, 255, rng.randrange(256)])
        surface.set_at((at % width, at // width), [*rng.randbytes(3), alpha])
    return surface, {"size": [width, height], "flags": flags, "pixels": pixels(surface)}


def pixels(surface):
    return pygame.image.tostring(surface, "RGBA").hex()


def blend(name, source_flags, target_flags):
    (source, made_source), (target, made_target) = noise(5, 1, source_flags), noise(5, 1, target_flags)
    filled, color = target.copy(), list(rng.randbytes(4))
    target.blit(source, (0, 0), None, getattr(pygame, name))
    case = {"flag": name, "source": made_source, "target": made_target, "blitted": pixels(target)}
    if name == "BLEND_PREMULTIPLIED":
        return case
    filled.fill(color, None, getattr(pygame, name))
    return {**case, "color": color, "filled": pixels(filled)}


def scroll(shift, clip):
    surface, made = noise(4, 3, pygame.SRCALPHA)
    surface.set_clip(clip)
    surface.scroll(*shift)
    return {"surface": made, "shift": shift, "clip": clip, "scrolled": pixels(surface)}


def bounds():
    surface, made = noise(3, 3, pygame.SRCALPHA)
    return {"surface": made, "rects": {least: list(surface.get_bounding_rect(least)) for least in (0, 1, 255)}}


def color(channels):
    own, other = pygame.Color(*channels), pygame.Color(200, 30, 90, 120)
    hsva, hsla = pygame.Color(0), pygame.Color(0)
    parts = [rng.uniform(0, 360), *(rng.uniform(0, 100) for _ in range(3))]
    hsva.hsva = hsla.hsla = parts
    results = [own.lerp(other, 0.3), own.correct_gamma(2.2), own.premul_alpha(), own + other, own - other, hsva, hsla]
    return {
        "channels": channels,
        "parts": parts,
        "spaces": [*own.hsva, *own.hsla, *own.cmy],
        "results": " ".join(bytes(list(result)).hex() for result in results),
    }


ALPHA = pygame.SRCALPHA
FLAGS = [f"BLEND_{span}_{kind}" for span in ("RGB", "RGBA") for kind in ("ADD", "SUB", "MULT", "MIN", "MAX")]
names = sorted(pygame.color.THECOLORS)
print(
    json.dumps(
        {
            "blends": [
                blend(name, *flags)
                for name in FLAGS
                for flags in [(ALPHA, ALPHA), rng.choice([(0, ALPHA), (ALPHA, 0)])]
            ]
            + [blend("BLEND_PREMULTIPLIED", ALPHA, flags) for flags in (0, ALPHA)],
            "scrolls": [
                scroll(*case) for case in [((1, 0), None), ((-2, 1), None), ((1, -1), (1, 0, 3, 2)), ((9, 0), None)]
            ],
            "bounds": [bounds() for _ in range(4)],
            "colors": [
                color(channels) for channels in [[0, 0, 0, 0], [255] * 4] + [list(rng.randbytes(4)) for _ in range(6)]
            ],
            "names": " ".join(names),
            "namesSha1": hashlib.sha1(b"".join(bytes(list(pygame.Color(name))) for name in names)).hexdigest(),
        }
    )
)
