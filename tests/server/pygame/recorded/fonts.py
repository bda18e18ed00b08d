"""Writes fonts.jsonl: what pygame 2.1.2 makes of Arimo Bold."""

import base64
import json
import zlib
from pathlib import Path

import pygame

FONT = str(Path(__file__).parents[4] / "node_modules/@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf")
pygame.font.init()
lines = []
for size, text, style, antialias, background in [
    (9, "Hello, World! 0123", "", True, None),
    (20, "AVATAR To. WAVE", "", True, None),
    (20, "jÅÊgy_Q", "", True, None),
    (13, "Привет Ωμέγα € \u4e00", "", True, None),
    (13, "e\u0301\u200b\t\n", "", True, None),
    (33, "Wj", "underline", True, None),
    (17, "Sharp, AV", "", False, None),
    (17, "Sharp", "underline", False, (10, 220, 30)),
    (17, "Smooth", "underline", True, (10, 220, 30)),
    (24, "Leaning", "italic", True, None),
]:
    font = pygame.font.Font(FONT, size)
    font.set_underline(style == "underline")
    font.set_italic(style == "italic")
    surface = font.render(text, antialias, (200, 100, 50), background)
    lines.append(
        dict(
            size=size,
            text=text,
            style=style,
            antialias=antialias,
            background=background,
            extent=surface.get_size(),
            bits=surface.get_bitsize(),
            key=surface.get_colorkey(),
            glyphs=font.metrics("jW ."),
            metrics=[font.get_ascent(), font.get_descent(), font.get_height(), font.get_linesize()],
            rgba=base64.b64encode(zlib.compress(pygame.image.tostring(surface, "RGBA"), 9)).decode(),
        )
    )
Path(__file__).with_suffix(".jsonl").write_text("\n".join(map(json.dumps, lines)) + "\n")
