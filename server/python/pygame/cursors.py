"""Shapes for `mouse.set_cursor`."""

from __future__ import annotations

from typing import Iterable

from ._arguments import FileLike, read_file
from ._bridge import call

Shape = tuple[tuple[int, ...], ...]

arrow: Shape = call("cursors.arrow")
ball: Shape = call("cursors.ball")
broken_x: Shape = call("cursors.broken_x")
diamond: Shape = call("cursors.diamond")
tri_left: Shape = call("cursors.tri_left")
tri_right: Shape = call("cursors.tri_right")
thickarrow_strings: tuple[str, ...] = call("cursors.thickarrow_strings")


def compile(strings: Iterable[str], black: str = "X", white: str = ".", xor: str = "o") -> Shape:
    """Turns rows of letters into the two masks of a cursor."""
    return call("cursors.compile", list(strings), black, white)


def load_xbm(curs: FileLike, mask: FileLike) -> Shape:
    """Reads a cursor and its mask from two XBM files."""
    return call("cursors.load_xbm", read_file(curs), read_file(mask))
