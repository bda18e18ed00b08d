"""Angles."""

from __future__ import annotations

from math import cos, pi, sin, tau

QUARTER = pi / 2
QUARTER_TURNS = ((1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0))


def cosine_and_sine(radians: float, epsilon: float) -> tuple[float, float]:
    """Exact within `epsilon` of a quarter turn, so that turning by 90 degrees keeps whole numbers whole."""
    radians %= tau
    if (radians + epsilon) % QUARTER < 2 * epsilon:
        return QUARTER_TURNS[int((radians + epsilon) / QUARTER) % 4]
    return cos(radians), sin(radians)
