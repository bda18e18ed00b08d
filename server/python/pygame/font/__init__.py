"""Text."""

from __future__ import annotations

from .. import base
from .._bridge import call, is_detached
from ..sysfont import SysFont, get_fonts, match_font
from ._font import Font, sizes

base.module_stoppers.append(sizes.clear)

FontType = Font
Font.__module__ = __name__

#: That characters beyond U+FFFF can be drawn.
UCS4 = 1

__all__ = [
    "UCS4",
    "Font",
    "FontType",
    "SysFont",
    "get_default_font",
    "get_fonts",
    "get_init",
    "get_sdl_ttf_version",
    "init",
    "match_font",
    "quit",
]


def init() -> None:
    """Starts the font module. It does no harm to call it again."""
    if not is_detached():
        call("font.init")


def quit() -> None:
    """Stops the font module. The fonts that exist can no longer be used."""
    call("font.quit")
    sizes.clear()


def get_init() -> bool:
    """Whether the font module has been started."""
    return call("font.get_init")


def get_default_font() -> str:
    """The name by which games ask for the default font."""
    return call("font.get_default_font")


def get_sdl_ttf_version(linked: bool = True) -> tuple[int, int, int]:
    """The version of SDL_ttf whose behaviour is followed. None is loaded."""
    return call("font.get_sdl_ttf_version", bool(linked))
