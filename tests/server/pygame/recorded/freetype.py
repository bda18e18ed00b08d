"""Writes freetype.jsonl: what pygame 2.1.2's freetype module makes of Arimo Bold."""

import base64
import json
import zlib
from pathlib import Path

import pygame
import pygame.freetype

FONT = str(Path(__file__).parents[4] / "node_modules/@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf")
pygame.freetype.init()


def packed(surface):
    return base64.b64encode(zlib.compress(pygame.image.tostring(surface, "RGBA"), 9)).decode()


lines = []
for text, attributes in [
    ("Ag. ", {}),
    ("", {}),
    (" ", {}),
    ("Ag", dict(size=(12, 20.5))),
    ("Ag", dict(fgcolor=(9, 200, 9, 130), bgcolor=(1, 2, 90, 77))),
    ("Ag", dict(strong=True, strength=0.06)),
    ("Ag", dict(oblique=True)),
    ("A g", dict(wide=True, strength=0.1)),
    ("Ag", dict(rotation=90)),
    ("Ag", dict(rotation=200)),
    ("Ag", dict(vertical=True)),
    ("Ag", dict(vertical=True, rotation=270)),
    ("Ag", dict(vertical=True, pad=True)),
    ("a.", dict(pad=True)),
    ("Ag", dict(origin=True)),
    ("Ag", dict(antialiased=False)),
    ("a.", dict(antialiased=False, underline=True)),
    ("a.", dict(antialiased=False, underline=True, underline_adjustment=-0.3)),
]:
    font = pygame.freetype.Font(FONT, 17)
    for name, value in attributes.items():
        setattr(font, name, value)
    surface, rect = font.render(text)
    target = pygame.Surface((40, 40), 0, 32)
    target.fill((250, 200, 100))
    placed = font.render_to(target, (3, 18), text)
    # pygame 2.1.2 gives negative numbers as unsigned ones.
    metrics = [
        box and [value - 2**32 if value > 2**31 else value for value in box] for box in font.get_metrics("j\1")
    ]
    lines.append(
        dict(
            text=text,
            attributes=attributes,
            rects=[list(rect), list(placed)],
            bits=surface.get_bitsize(),
            metrics=metrics,
            sized=[
                font.get_sized_ascender(),
                font.get_sized_descender(),
                font.get_sized_height(),
                font.get_sized_glyph_height(),
            ],
            pictures=[packed(surface), packed(target)],
        )
    )
Path(__file__).with_suffix(".jsonl").write_text("\n".join(map(json.dumps, lines)) + "\n")
