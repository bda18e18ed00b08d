"""One bit for each pixel, for exact collisions."""

from __future__ import annotations

from ._bridge import Handle, call
from .rect import Point, read_int, read_point
from .surface import Surface, surface_ref


class Mask:
    """A grid of bits. An `offset` is the other mask's corner, measured from this one's."""

    def __init__(self, size: Point, fill: bool = False) -> None:
        self._pg_handle = Handle(call("new Mask", read_point(size), bool(fill)))

    def get_size(self) -> tuple[int, int]:
        """The width and height."""
        return call(".get_size", self._pg_handle * 1j)

    def get_at(self, pos: Point) -> int:
        """The bit at a point."""
        return call(".get_at", self._pg_handle * 1j, read_point(pos))

    def set_at(self, pos: Point, value: int = 1) -> None:
        """Sets or clears the bit at a point."""
        call(".set_at", self._pg_handle * 1j, read_point(pos), bool(value))

    def count(self) -> int:
        """The number of set bits."""
        return call(".count", self._pg_handle * 1j)

    def overlap(self, other: Mask, offset: Point) -> tuple[int, int] | None:
        """A point where both have a bit set, or None."""
        return call(".overlap", self._pg_handle * 1j, other._pg_handle * 1j, read_point(offset))


def from_surface(surface: Surface, threshold: int = 127) -> Mask:
    """A mask of the pixels that are not the colour key or, without a key, whose alpha is above `threshold`."""
    mask = Mask.__new__(Mask)
    mask._pg_handle = Handle(call("mask.from_surface", surface_ref(surface), read_int(threshold)))
    return mask
