"""Colours: the `Color` class, and the reader of everything that may stand for one."""

from __future__ import annotations

from ._color import Color, ColorLike, new_color, read_color
from ._swizzles import add_swizzles

add_swizzles()

# Pickles name a class by its module, so they must not depend on how this package is split.
Color.__module__ = __name__

__all__ = ["Color", "ColorLike", "new_color", "read_color"]


def __getattr__(name: str) -> object:
    if name != "THECOLORS":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from ..colordict import THECOLORS

    return THECOLORS
