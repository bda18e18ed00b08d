"""Between surfaces and files or bytes."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, BinaryIO

from ._arguments import FileLike, Path, is_path, read_file, read_path, read_text
from ._bridge import Handle, call, error
from ._queue import Haste
from .rect import Point, read_int, read_point
from .surface import Made, Surface, adopt, surface_ref

if TYPE_CHECKING:
    from ._buffers import Layout


def _read_hint(namehint: Path) -> str:
    return os.fsdecode(namehint).encode(errors="replace").decode()


def load(file: FileLike, namehint: str = "") -> Surface:
    """Loads a picture, with its palette, colour key and alpha. The content decides the format."""
    return adopt(call("image.load", read_file(file), _read_hint(namehint or "")))


def load_extended(file: FileLike, namehint: str = "") -> Surface:
    """The same as `load`."""
    return load(file, namehint)


def load_basic(file: FileLike, /) -> Surface:
    """Loads a BMP file, and refuses any other."""
    return adopt(call("image.load_basic", read_file(file)))


def load_sized_svg(file: FileLike, size: Point) -> Surface:
    """Draws an SVG as large as fits in `size`, keeping its shape."""
    return adopt(call("image.load_sized_svg", read_file(file), read_point(size)))


def load_animation(file: FileLike, namehint: str = "") -> list[tuple[Surface, float]]:
    """Each frame of a GIF or WebP, with the milliseconds for which it shows."""
    frames: tuple[tuple[Made, float], ...] = call("image.load_animation", read_file(file), _read_hint(namehint or ""))
    return [(adopt(made), float(delay)) for made, delay in frames]


def _name_of(file: Path | BinaryIO, namehint: str) -> str:
    if not is_path(file) and not hasattr(file, "write"):
        raise TypeError(f"expected a path or a file object, not {type(file).__name__}")
    return _read_hint(file if is_path(file) else namehint or "")  # type: ignore[arg-type]


def save(surface: Surface, file: Path | BinaryIO, namehint: str = "") -> None:
    """Saves as BMP, PNG or JPEG if the name, or for a file object the hint, ends that way, and otherwise as TGA."""
    name = _name_of(file, namehint)
    if is_path(file) and name == read_path(file):  # type: ignore[arg-type]
        call("image.save", surface_ref(surface), name)
        return
    encoded: bytes = call("services.encodeImage", surface_ref(surface), name)
    if is_path(file):
        # Node cannot name a file whose name is not UTF-8.
        with open(file, "wb") as opened:  # type: ignore[arg-type]
            opened.write(encoded)
    else:
        file.write(encoded)  # type: ignore[union-attr]


def save_extended(surface: Surface, file: Path | BinaryIO, namehint: str = "") -> None:
    """Saves as PNG or JPEG, and refuses any other name."""
    name = _name_of(file, namehint)
    if name.rpartition(".")[2].lower() not in ("png", "jpg", "jpeg"):
        raise error(f"Unrecognized image type: {name!r} ends in neither png nor jpg")
    save(surface, file, namehint)


def get_extended() -> bool:
    """Always true: every format can be loaded."""
    return True


def get_sdl_image_version(linked: bool = True) -> tuple[int, int, int]:
    """The version of SDL_image whose formats this follows. None is loaded."""
    return 2, 8, 2


def tobytes(surface: Surface, format: str, flipped: bool = False, pitch: int = -1) -> bytes:
    """The pixels as bytes, from the top row or, if `flipped`, from the bottom, with rows `pitch` apart."""
    return call("image.tobytes", surface_ref(surface), read_text(format), bool(flipped), read_int(pitch))


def _read_block(buffer: object) -> Layout:
    from ._buffers import block_of

    return block_of(buffer)


def _read_size(size: Point) -> tuple[int, int]:
    width, height = read_point(size)
    if width < 1 or height < 1:
        raise ValueError(f"Resolution must be positive values, not {width}x{height}")
    return width, height


def frombytes(bytes: bytes, size: Point, format: str, flipped: bool = False, pitch: int = -1) -> Surface:
    """A new surface from a copy of bytes such as `tobytes` gives."""
    block = _read_block(bytes)
    shape = _read_size(size), read_text(format), bool(flipped), read_int(pitch)
    return adopt(call("services.surfaceFromBytes", (block.address, block.length), *shape))


def frombuffer(buffer: object, size: Point, format: str, pitch: int = -1) -> Surface:
    """A surface that shares its pixels with a buffer: a change to either shows in the other."""
    block = _read_block(buffer)
    sharing = "copy" if type(buffer) is bytes else "follow" if block.readonly else "share"
    shape = _read_size(size), read_text(format), read_int(pitch)
    shared: tuple[Made, int] = call("services.surfaceOnBuffer", (block.address, block.length), *shape, sharing)
    surface, handle = adopt(shared[0]), Handle(shared[1])
    if sharing != "copy":
        # A blit cannot wait in the queue, since the game's next line may change the buffer.
        surface._pg_buffer = (block, handle, Haste())
    return surface


tostring = tobytes
fromstring = frombytes
