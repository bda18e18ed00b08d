"""Text."""

from __future__ import annotations

import os
from typing import Iterable, Union

from ._arguments import FileLike, read_file, read_rgba, read_text
from ._bridge import Handle, call
from .color import ColorLike
from .rect import read_int
from .surface import Surface, adopt

FontNames = Union[str, bytes, Iterable[Union[str, bytes]], None]


def _read_line(text: str | bytes | None) -> str:
    return text.decode("latin-1") if isinstance(text, bytes) else "" if text is None else read_text(text)


def _read_names(name: FontNames) -> str | list[str]:
    return os.fsdecode(name) if isinstance(name, (str, bytes)) else [os.fsdecode(each) for each in name or ()]


def init() -> None:
    """Starts the font module."""
    call("font.init")


def quit() -> None:
    """Stops the font module."""
    call("font.quit")


def get_init() -> bool:
    """Whether the font module has been started."""
    return call("font.get_init")


def get_default_font() -> str:
    """The name by which games ask for the bundled font."""
    return "freesansbold.ttf"


class Font:
    """A typeface at one size."""

    __slots__ = ("_pg_handle", "__weakref__")

    def __init__(self, filename: FileLike | None = None, size: int = 20) -> None:
        """Opens a font file at `size` pixels to the em. None is the bundled font."""
        file = None if filename is None else read_file(filename)
        self._pg_handle = Handle(call("new font.Font", file, read_int(size)))

    def render(
        self, text: str | bytes | None, antialias: bool, color: ColorLike, background: ColorLike | None = None
    ) -> Surface:
        """A new surface with the text. Without a background it is clear around the letters."""
        back = None if background is None else read_rgba(background)
        return adopt(call(".render", self._pg_handle * 1j, _read_line(text), bool(antialias), read_rgba(color), back))

    def size(self, text: str | bytes) -> tuple[int, int]:
        """The size of the surface that `render` would make."""
        return call(".size", self._pg_handle * 1j, _read_line(text))

    def metrics(self, text: str | bytes) -> list[tuple[int, ...]]:
        """For each character: least and greatest x, least and greatest y, and how far it moves the pen."""
        each: tuple[tuple[int, ...], ...] = call(".metrics", self._pg_handle * 1j, _read_line(text))
        return list(each)

    def get_ascent(self) -> int:
        """Pixels from the baseline up to the top of the font."""
        return call(".get_ascent", self._pg_handle * 1j)

    def get_descent(self) -> int:
        """Pixels from the baseline to the bottom of the font, as a negative number."""
        return call(".get_descent", self._pg_handle * 1j)

    def get_height(self) -> int:
        """The usual height of rendered text."""
        return call(".get_height", self._pg_handle * 1j)

    def get_linesize(self) -> int:
        """The distance that the font recommends from one line to the next."""
        return call(".get_linesize", self._pg_handle * 1j)

    def get_bold(self) -> bool:
        """Whether bold is on."""
        return call(".get_bold", self._pg_handle * 1j)

    def set_bold(self, value: bool, /) -> None:
        """Turns bold on or off."""
        call(".set_bold", self._pg_handle * 1j, bool(value))

    bold = property(get_bold, set_bold)

    def get_italic(self) -> bool:
        """Whether italic is on."""
        return call(".get_italic", self._pg_handle * 1j)

    def set_italic(self, value: bool, /) -> None:
        """Turns italic on or off."""
        call(".set_italic", self._pg_handle * 1j, bool(value))

    italic = property(get_italic, set_italic)

    def get_underline(self) -> bool:
        """Whether underline is on."""
        return call(".get_underline", self._pg_handle * 1j)

    def set_underline(self, value: bool, /) -> None:
        """Turns underline on or off."""
        call(".set_underline", self._pg_handle * 1j, bool(value))

    underline = property(get_underline, set_underline)


FontType = Font


def get_fonts() -> list[str]:
    """The names of the installed font families, in lower case and without spaces."""
    names: tuple[str, ...] = call("font.get_fonts")
    return list(names)


def match_font(name: FontNames, bold: bool = False, italic: bool = False) -> str | None:
    """The path of the installed font that best fits the first of these names to be found, or None."""
    return call("font.match_font", _read_names(name), bool(bold), bool(italic))


def SysFont(name: FontNames, size: int, bold: bool = False, italic: bool = False) -> Font:
    """An installed font by name, or the bundled one if none is found."""
    font = Font.__new__(Font)
    font._pg_handle = Handle(call("font.SysFont", _read_names(name), read_int(size), bool(bold), bool(italic)))
    return font
