"""Writes default-font.jsonl: the measures of pygame 2.1.2's default font."""

import json
from pathlib import Path

import pygame

TEXTS = [
    "",
    "Score: 1234567890",
    "The quick brown fox jumps over the lazy dog.",
    "GAME OVER (AV)!",
    "Größe été",
    "Игра Труд",
]
pygame.font.init()
lines = []
for name in [None, "freesansbold.ttf"]:
    fonts = [pygame.font.Font(name, size) for size in range(1, 200)]
    lines.append(
        dict(
            name=name,
            metrics=[[font.get_ascent(), font.get_descent(), font.get_height(), font.get_linesize()] for font in fonts],
            extents={text: [font.size(text) for font in fonts[9:80:7]] for text in TEXTS},
        )
    )
Path(__file__).with_suffix(".jsonl").write_text(
    "".join(json.dumps(line, separators=(",", ":")) + "\n" for line in lines)
)
