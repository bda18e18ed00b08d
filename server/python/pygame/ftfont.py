"""The API of `pygame.font`, drawn by `pygame.freetype`."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from . import freetype, sysfont
from ._media import read_characters
from .freetype import get_default_font, get_fonts, get_init, init, match_font, quit
from .rect import read_int

if TYPE_CHECKING:
    from ._arguments import FileLike
    from .color import ColorLike
    from .freetype._font import Metrics
    from .surface import Surface
    from .sysfont import Constructor, FontNames, Made

__all__ = ["Font", "FontType", "SysFont", "get_default_font", "get_fonts", "get_init", "init", "match_font", "quit"]

#: The default font is this much smaller than its size says, as in `pygame.font`.
DEFAULT_SCALE = 11 / 16
BOLD_STRENGTH = 1 / 12


class Font(freetype.Font):
    """A typeface at one size."""

    def __init__(self, file: FileLike | None = None, size: int = 1) -> None:
        """Opens a font file at `size` pixels to the em. None is the default font, at 11/16 of that."""
        is_default = file is None or file == get_default_font()
        resolution = max(1, int(freetype.get_default_resolution() * DEFAULT_SCALE)) if is_default else 0
        super().__init__(file, max(1, read_int(size)), resolution=resolution, ucs4=True)
        self.strength = BOLD_STRENGTH
        self.pad = self.origin = True

    def render(  # type: ignore[override]
        self, text: str | bytes | None, antialias: bool, color: ColorLike, background: ColorLike | None = None
    ) -> Surface:
        """A new surface with the text. Without a background it is clear around the letters."""
        characters = "" if text is None else read_characters(text)
        if "\0" in characters:
            raise ValueError("the text holds a null character")
        usual, self.antialiased = self.antialiased, antialias
        try:
            return super().render(characters, color, background)[0]
        finally:
            self.antialiased = usual

    def size(self, text: str | bytes) -> tuple[int, int]:  # type: ignore[override]
        """The size of the surface that `render` would make."""
        return self.get_rect(read_characters(text)).size

    def metrics(self, text: str | bytes) -> list[Metrics | None]:
        """The same as `get_metrics`."""
        return self.get_metrics(text)

    def get_ascent(self) -> int:
        """Pixels from the baseline up to the top of the font."""
        return self.get_sized_ascender()

    def get_descent(self) -> int:
        """Pixels from the baseline to the bottom of the font, as a negative number."""
        return self.get_sized_descender()

    def get_height(self) -> int:
        """The height of rendered text."""
        return self.get_sized_glyph_height()

    def get_linesize(self) -> int:
        """Pixels from one line to the next."""
        return self.get_sized_height()

    def get_bold(self) -> bool:
        """Whether bold is on."""
        return bool(self.wide)

    def set_bold(self, value: bool) -> None:
        """Widens the letters."""
        self.wide = value

    def get_italic(self) -> bool:
        """Whether italic is on."""
        return bool(self.oblique)

    def set_italic(self, value: bool) -> None:
        """Leans the letters to the right."""
        self.oblique = value

    def get_underline(self) -> bool:
        """Whether underlining is on."""
        return bool(self.underline)

    def set_underline(self, value: bool) -> None:
        """Draws a line under the text."""
        self.underline = value

    bold = property(get_bold, set_bold)
    italic = property(get_italic, set_italic)


FontType = Font


def _imitating(path: str | None, size: int, bold: bool, italic: bool) -> Font:
    font = Font(path, size)
    font.bold, font.italic = bold, italic and font.scalable
    return font


def SysFont(
    name: FontNames,
    size: int,
    bold: bool = False,
    italic: bool = False,
    constructor: Constructor[Made] | None = None,
) -> Font | Made:
    """An installed font by name, or the default one if none is found."""
    return cast("Font | Made", sysfont.SysFont(name, size, bold, italic, constructor or _imitating))
