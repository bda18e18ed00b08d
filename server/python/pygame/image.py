"""Between surfaces and files or bytes."""

from __future__ import annotations

from typing import BinaryIO

from ._arguments import FileLike, Path, is_path, read_file, read_path, read_text
from ._bridge import call
from .rect import Point, read_point
from .surface import Surface, adopt, surface_ref


def load(file: FileLike, namehint: str = "") -> Surface:
    """Loads a picture, with its palette, colour key and alpha. The content decides the format."""
    return adopt(call("image.load", read_file(file), str(namehint)))


def save(surface: Surface, file: Path | BinaryIO, namehint: str = "") -> None:
    """Saves as BMP, PNG or JPEG if the name ends that way, and otherwise as TGA."""
    if is_path(file):
        call("image.save", surface_ref(surface), read_path(file))  # type: ignore[arg-type]
    else:
        encoded: bytes = call("services.encodeImage", surface_ref(surface), str(namehint))
        file.write(encoded)  # type: ignore[union-attr]


def get_extended() -> bool:
    """Always true: every format can be loaded."""
    return True


def tostring(surface: Surface, format: str, flipped: bool = False) -> bytes:
    """The pixels as bytes, from the top row or, if `flipped`, from the bottom."""
    return call("image.tostring", surface_ref(surface), read_text(format), bool(flipped))


def fromstring(string: bytes, size: Point, format: str, flipped: bool = False) -> Surface:
    """A new surface from a copy of bytes such as `tostring` gives."""
    return adopt(call("image.fromstring", string, read_point(size), read_text(format), bool(flipped)))
