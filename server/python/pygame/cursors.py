"""Shapes for `mouse.set_cursor`."""

from __future__ import annotations

from operator import index
from typing import Iterable, Iterator

from . import constants
from ._arguments import FileLike, is_path, read_file, read_text
from ._bridge import call
from .rect import read_point
from .surface import Surface, surface_ref

Shape = tuple[tuple[int, ...], ...]

_READY_MADE = ["arrow", "ball", "broken_x", "diamond", "tri_left", "tri_right"]
_SAMPLES = [f"{name}_strings" for name in ("thickarrow", "sizer_x", "sizer_y", "sizer_xy", "textmarker")]
__all__ = ["Cursor", "compile", "load_xbm", *_READY_MADE, *_SAMPLES]

SYSTEM_NAMES = {value: name for name, value in vars(constants).items() if name.startswith("SYSTEM_CURSOR_")}


class Cursor:
    """A system cursor, a colour one or a black and white one. It unpacks into the `data` that it was made of."""

    #: "system", "color" or "bitmap".
    type: str
    data: tuple[object, ...]

    def __init__(self, *args: object) -> None:
        """Takes a `SYSTEM_CURSOR_` constant; a hotspot and a Surface; a size, a hotspot and two masks; or a Cursor."""
        first = args[0] if args else constants.SYSTEM_CURSOR_ARROW
        if len(args) == 1 and isinstance(first, Cursor):
            self.type, self.data = first.type, first.data
        elif len(args) <= 1 and isinstance(first, int) and first in SYSTEM_NAMES:
            self.type, self.data = "system", (first,)
        elif len(args) == 2 and isinstance(args[1], Surface):
            self.type, self.data = "color", (read_point(first), args[1])
        elif len(args) == 4:
            self.type, self.data = "bitmap", (read_point(first), read_point(args[1]), *map(_read_mask, args[2:]))
        else:
            raise TypeError("a cursor is a constant, a hotspot and a Surface, or a size, a hotspot and two masks")

    def _plain_data(self) -> list[object]:
        return [
            surface_ref(part) if isinstance(part, Surface) else int(part) if isinstance(part, int) else part
            for part in self.data
        ]

    def __len__(self) -> int:
        return len(self.data)

    def __iter__(self) -> Iterator[object]:
        return iter(self.data)

    def __getitem__(self, position: int) -> object:
        return self.data[position]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Cursor) and self.data == other.data

    def __hash__(self) -> int:
        return hash(self.data)

    def __repr__(self) -> str:
        if self.type == "system":
            return f"<Cursor(type: system, constant: {SYSTEM_NAMES[self.data[0]]})>"
        first, second = ("size", "hotspot") if self.type == "bitmap" else ("hotspot", "surf")
        return f"<Cursor(type: {self.type}, {first}: {self.data[0]}, {second}: {self.data[1]})>"

    def __copy__(self) -> Cursor:
        return self.__class__(self)

    def copy(self) -> Cursor:
        """An equal cursor."""
        return self.__copy__()


def _read_mask(mask: object) -> tuple[int, ...]:
    if not isinstance(mask, Iterable):
        raise TypeError(f"a cursor's mask must be a sequence of bytes, not {type(mask).__name__}")
    return tuple(int(index(byte)) for byte in mask)


def __getattr__(name: str) -> object:
    # The pictures are the core's. A child process has none, yet `from pygame import *` must work there.
    if name not in _READY_MADE and name not in _SAMPLES:
        raise AttributeError(f"module 'pygame.cursors' has no attribute {name!r}")
    parts: tuple[str, ...] = call(f"cursors.{name}")
    found = globals()[name] = Cursor(*parts) if name in _READY_MADE else parts
    return found


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


def compile(strings: Iterable[str], black: str = "X", white: str = ".", xor: str = "o") -> Shape:
    """Turns rows of letters into the two masks of a cursor. Its width and height are multiples of 8."""
    rows = [read_text(row) for row in strings]
    if len(rows) % 8:
        raise ValueError(f"cursors.compile: the number of rows must be a multiple of 8, not {len(rows)}")
    return call("cursors.compile", rows, read_text(black), read_text(white), read_text(xor))


def _read_xbm(file: FileLike) -> str | bytes:
    if is_path(file) or not hasattr(file, "read"):
        return read_file(file)
    # XBM is text, so a file may have been opened either way.
    contents: str | bytes = file.read()
    return contents.encode() if isinstance(contents, str) else contents


def load_xbm(curs: FileLike, mask: FileLike) -> Shape:
    """Reads a cursor and its mask from two XBM files."""
    return call("cursors.load_xbm", _read_xbm(curs), _read_xbm(mask))
