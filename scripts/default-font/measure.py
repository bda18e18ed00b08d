"""Writes measures.txt: the room that letters take in pygame's default font. Run it with real pygame."""

from __future__ import annotations

from pathlib import Path

import pygame

ALPHABETS = [(0x20, 0x7E), (0xA0, 0x17F), (0x384, 0x3CE), (0x400, 0x45F)]
SIGNS = [(0x2010, 0x203A), (0x20AC, 0x20AC), (0x2116, 0x212B), (0x2190, 0x2195), (0x25A0, 0x25CF), (0x2660, 0x266B)]
ABSENT = 0xFFFF

pygame.font.init()
font = pygame.font.Font("freesansbold.ttf", 1000)
boxes = {chr(code): font.metrics(chr(code))[0] for first, last in ALPHABETS + SIGNS for code in range(first, last + 1)}
missing = font.metrics(chr(ABSENT))[0]
letters = [letter for letter, box in boxes.items() if box != missing and letter.isprintable() or letter == "\xa0"]


def advance(text: str) -> int:
    """The bars keep ink that overhangs from counting."""
    return int(font.size(f"|{text}|")[0] - font.size("||")[0])


lines = [
    "# Thousandths of an em: code, left, right, bottom, top, advance; then kerning=the letters that follow.",
    " ".join(map(str, [f"{ABSENT:04x}", *missing])),
]
for left in letters:
    followers: dict[int, str] = {}
    for right in letters:
        kerning = advance(left + right) - boxes[left][4] - boxes[right][4]
        if kerning and not right.isspace():
            followers[kerning] = followers.get(kerning, "") + right
    pairs = [f"{kerning}={text}" for kerning, text in sorted(followers.items())]
    lines.append(" ".join(map(str, [f"{ord(left):04x}", *boxes[left], *pairs])))
Path(__file__).with_name("measures.txt").write_text("\n".join(lines) + "\n", encoding="utf-8")
