"""What a PixelArray and its slices have in common: the memory, and the way from a colour to its mapped value."""

from __future__ import annotations

from ctypes import c_char
from operator import index

from .._views import Pin
from ..color import Color, read_color
from ..surface import Surface


class ThreeByteCells:
    """Indexes 24-bit pixels by their first byte."""

    def __init__(self, memory: memoryview) -> None:
        self.memory = memory

    def __getitem__(self, at: int) -> int:
        return int.from_bytes(self.memory[at : at + 3], "little")

    def __setitem__(self, at: int, value: int) -> None:
        self.memory[at : at + 3] = value.to_bytes(3, "little")


class Pixels:
    """`cells` holds the mapped values. One that is `n` bytes from the first is cell `n >> shift`."""

    __slots__ = ("surface", "pin", "size", "cells", "shift", "mask", "plain_mask", "opaque")

    cells: memoryview | ThreeByteCells

    def __init__(self, surface: Surface, locker: object) -> None:
        self.surface = surface
        self.pin = pin = Pin(surface, locker)
        self.size = size = surface.get_bytesize()
        width, height = surface._pg_w, surface._pg_h
        length = (height - 1) * pin.pitch + width * size if height else 0
        memory = memoryview((c_char * length).from_address(pin.address)).cast("B") if length else memoryview(b"")
        if size == 3:
            self.cells = ThreeByteCells(memory)
        else:
            self.cells = memory.cast("I") if size == 4 else memory.cast("H") if size == 2 else memory
        self.shift = (0, 1, 0, 2)[size - 1]
        self.mask = (1 << 8 * size) - 1
        *colors, alpha = surface.get_masks()
        #: For the usual formats, whose mapped values are colours as they are: the bits kept. Otherwise 0.
        self.plain_mask = alpha | 0xFFFFFF if colors == [0xFF0000, 0xFF00, 0xFF] else 0
        self.opaque = alpha

    def mapped(self, color: object) -> int:
        """The value for a colour, where an integer is one already."""
        if type(color) is int:
            return color & self.mask
        if type(color) is tuple and len(color) == 3 and self.plain_mask:
            red, green, blue = color
            if type(red) is type(green) is type(blue) is int and not (red | green | blue) >> 8:
                return self.opaque | red << 16 | green << 8 | blue
        if not isinstance(color, (tuple, Color, str)):
            if hasattr(color, "__index__") and not hasattr(color, "__len__"):
                return index(color) & self.mask
            if not hasattr(color, "__len__"):
                raise ValueError(f"invalid color argument: {type(color).__name__} is not a color")
        if self.plain_mask:
            return read_color(color) & self.plain_mask
        return self.surface.map_rgb(color) & self.mask  # type: ignore[arg-type]
