"""Turns a game's arguments into the plain values that cross the bridge."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, Protocol, Union

from ._bridge import call
from .color import read_color

if TYPE_CHECKING:
    from os import PathLike


class Readable(Protocol):
    def read(self) -> bytes:
        """The rest of the file."""


Path = Union[str, bytes, "PathLike[str]", "PathLike[bytes]"]
FileLike = Union[Path, Readable]

known_directory = ""


def read_float(value: object) -> float:
    """Any real number. Unlike `float`, it takes no text."""
    if type(value) is float:
        return value
    if hasattr(value, "__float__") or hasattr(value, "__index__"):
        return float(value)  # type: ignore[arg-type]
    raise TypeError(f"must be real number, not {type(value).__name__}")


def read_text(value: object) -> str:
    """A str, or an instance of a subclass of it."""
    if isinstance(value, str):
        return value[:]
    raise TypeError(f"argument must be str, not {type(value).__name__}")


def read_rgba(color: object) -> tuple[int, int, int, int]:
    """Anything that stands for a colour, as its four channels."""
    argb = read_color(color)
    return argb >> 16 & 255, argb >> 8 & 255, argb & 255, argb >> 24


def read_paint(color: object) -> int | tuple[int, ...]:
    """A colour to draw with, where an int is a mapped value of the surface."""
    if type(color) is tuple and len(color) == 3:
        red, green, blue = color
        if type(red) is type(green) is type(blue) is int and not (red | green | blue) >> 8:
            return color
    return color & 0xFFFFFFFF if isinstance(color, int) else read_rgba(color)


def is_path(file: object) -> bool:
    return isinstance(file, (str, bytes, os.PathLike))


def read_path(file: Path) -> str:
    """A path as text. The core is told first if the working directory has changed."""
    global known_directory
    directory = os.getcwd()
    if directory != known_directory:
        call("services.noticeDirectory")
        known_directory = directory
    return os.fsdecode(file)[:]


def read_file(file: FileLike) -> str | bytes:
    """What the core's loaders take: a path, or the contents of a file object."""
    if not isinstance(file, (str, bytes, os.PathLike)):
        if not hasattr(file, "read"):
            raise TypeError(f"expected a path or a file object, not {type(file).__name__}")
        contents = file.read()
        if isinstance(contents, str):
            raise TypeError("the file must be opened in binary mode")
        return bytes(contents)
    path = read_path(file)
    if path.isascii() or path.encode(errors="replace").decode() == path:
        return path
    # Node cannot name a file whose name is not UTF-8.
    with open(path, "rb") as opened:
        return opened.read()
