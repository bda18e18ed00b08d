"""Rectangles: `Rect` in whole pixels and `FRect` in fractions of them."""

from __future__ import annotations

from ._frect import FRect, new_frect
from ._numbers import read_float_point, read_int, read_point
from ._rect import Rect, new_rect, read_rect
from ._types import Point, RectLike

RectType = Rect
FRectType = FRect

# Pickles name a class by its module, so they must not depend on how this package is split.
Rect.__module__ = FRect.__module__ = __name__

__all__ = [
    "FRect",
    "FRectType",
    "Point",
    "Rect",
    "RectLike",
    "RectType",
    "new_frect",
    "new_rect",
    "read_float_point",
    "read_int",
    "read_point",
    "read_rect",
]
