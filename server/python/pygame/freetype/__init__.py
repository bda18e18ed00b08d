"""Text at any size, angle and style from one font."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from .. import sysfont
from .._bridge import call, is_detached
from ..font import get_default_font, get_fonts, match_font
from ..rect import read_int
from ._font import Font
from ._settings import STYLE_DEFAULT, STYLE_NORMAL, STYLE_OBLIQUE, STYLE_STRONG, STYLE_UNDERLINE, STYLE_WIDE

if TYPE_CHECKING:
    from ..sysfont import Constructor, FontNames, Made

Font.__module__ = __name__

__all__ = [
    "STYLE_DEFAULT",
    "STYLE_NORMAL",
    "STYLE_OBLIQUE",
    "STYLE_STRONG",
    "STYLE_UNDERLINE",
    "STYLE_WIDE",
    "Font",
    "SysFont",
    "get_cache_size",
    "get_default_font",
    "get_default_resolution",
    "get_error",
    "get_fonts",
    "get_init",
    "get_version",
    "init",
    "match_font",
    "quit",
    "set_default_resolution",
    "was_init",
]


def init(cache_size: int = 0, resolution: int = 0) -> None:
    """Starts the module, unless it is running. `cache_size` is only reported back: all fonts share one cache."""
    if not is_detached():
        call("freetype.init", read_int(cache_size), read_int(resolution))


def quit() -> None:
    """Stops the module."""
    call("freetype.quit")


def get_init() -> bool:
    """Whether the module has been started."""
    return call("freetype.get_init")


was_init = get_init


def get_cache_size() -> int:
    """What `init` was given, or 0 while the module is stopped."""
    return call("freetype.get_cache_size")


def get_default_resolution() -> int:
    """The pixels to an inch of fonts that are given none."""
    return call("freetype.get_default_resolution")


def set_default_resolution(resolution: int = 0, /) -> None:
    """Sets the pixels to an inch of fonts that are made from now on. 0 is 72, where a point is a pixel."""
    call("freetype.set_default_resolution", read_int(resolution))


def get_error() -> str | None:
    """Why a font last failed to open or to be scaled, or None if none has since `init`."""
    return call("freetype.get_error")


def get_version(linked: bool = True) -> tuple[int, int, int]:
    """The version of the FreeType library."""
    return call("freetype.get_version", bool(linked))


def _imitating(path: str | None, size: int, bold: bool, italic: bool) -> Font:
    font = Font(path, size)
    if (bold or italic) and font.scalable:
        font.strong, font.oblique = bold, italic
    return font


def SysFont(
    name: FontNames,
    size: int,
    bold: bool = False,
    italic: bool = False,
    constructor: Constructor[Made] | None = None,
) -> Font | Made:
    """An installed font by name, or the default one if none is found. A style that its file lacks is imitated."""
    return cast("Font | Made", sysfont.SysFont(name, size, bold, italic, constructor or _imitating))
