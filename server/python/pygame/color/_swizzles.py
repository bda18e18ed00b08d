"""Attributes such as `color.rgb` and `color.bgra`.

They are descriptors rather than a `__getattr__`, which would slow every other attribute of a `Color`.
"""

from __future__ import annotations

from itertools import product

from ..rect._numbers import is_sequence
from ._color import Color, read_channel, read_color


class Swizzle:
    """Two to four channels in the order of the name: a tuple of two, or else a `Color`."""

    __slots__ = ("letters",)

    def __init__(self, letters: str) -> None:
        self.letters = letters

    def __get__(self, color: Color | None, cls: object = None) -> object:
        if color is None:
            return self
        own = getattr(color, "__dict__", {})
        if self.letters in own:
            return own[self.letters]
        channels = color._pg_channels()
        picked = [channels["rgba".index(letter)] for letter in self.letters]
        return tuple(picked) if len(picked) == 2 else color._pg_derive(*(*picked, 255)[:4])

    def __set__(self, color: Color, values: object) -> None:
        own = getattr(color, "__dict__", None)
        try:
            color._pg_argb = self._assigned(color, values)
        except (AttributeError, TypeError, ValueError):
            # In a game's subclass, a name such as `bar` or `grab` may well mean something else.
            if own is None:
                raise
            own[self.letters] = values
        else:
            if own:
                own.pop(self.letters, None)

    def _assigned(self, color: Color, values: object) -> int:
        letters = self.letters
        if len(set(letters)) < len(letters):
            raise AttributeError(f"{letters} names a channel twice, so it cannot be assigned")
        if not is_sequence(values) or len(values) < len(letters):
            raise TypeError(f"{letters} takes a sequence of {len(letters)} integers")
        channels = list(color._pg_channels())
        for letter, value in zip(letters, values):
            channels["rgba".index(letter)] = read_channel(value)
        return read_color(channels)


def add_swizzles() -> None:
    """Gives `Color` all 336 of them."""
    for count in 2, 3, 4:
        for letters in map("".join, product("rgba", repeat=count)):
            setattr(Color, letters, Swizzle(letters))
