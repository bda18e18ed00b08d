"""The `Font` class."""

from __future__ import annotations

from operator import index
from typing import TYPE_CHECKING

from .._arguments import read_rgba
from .._bridge import call
from .._media import Held, newer_property, read_characters, read_media
from ..rect import read_int
from ..surface import adopt

if TYPE_CHECKING:
    from .._arguments import FileLike
    from ..color import ColorLike
    from ..surface import Surface

Metrics = tuple[int, int, int, int, int]

#: What fonts have answered about sizes, which games that lay out text ask thousands of times. Any change drops it all.
sizes: dict[tuple[complex, str], tuple[int, int]] = {}
MOST_SIZES = 2048


class Font(Held):
    """A typeface at one size. Making the same one again is cheap, even every frame."""

    def __init__(self, filename: FileLike | None = None, size: int = 20) -> None:
        """Opens a font file at `size` pixels to the em. None is the default font, at 11/16 of that."""
        self._hold(call("new font.Font", None if filename is None else read_media(filename), read_int(size)))

    def _hold(self, handle: int) -> None:
        # The handle may have been another font's.
        sizes.clear()
        super()._hold(handle)

    def _change(self, setter: str, value: object) -> None:
        call(setter, self._pg_ref, value)
        sizes.clear()

    def render(
        self,
        text: str | bytes | None,
        antialias: bool,
        color: ColorLike,
        bgcolor: ColorLike | None = None,
        wraplength: int = 0,
        *,
        background: ColorLike | None = None,
    ) -> Surface:
        """A new surface with the text, clear around the letters unless there is a `bgcolor`, or `background`.

        A line end starts a new line, and lines are broken to fit `wraplength` pixels unless that is 0.
        """
        if type(text) is not str and text is not None:
            text = read_characters(text)
        if bgcolor is None:
            bgcolor = background
        back = None if bgcolor is None else read_rgba(bgcolor)
        wrap = 0 if wraplength == 0 else read_int(wraplength)
        return adopt(call(".render", self._pg_ref, text, bool(antialias), read_rgba(color), back, wrap))

    def size(self, text: str | bytes) -> tuple[int, int]:
        """The size of the surface that `render` would make of the text as one line, up to any null character."""
        line = text if type(text) is str else read_characters(text)
        key = self._pg_ref, line
        size = sizes.get(key)
        if size is None:
            if len(sizes) >= MOST_SIZES:
                sizes.clear()
            measured: tuple[int, int] = call(".size", self._pg_ref, line.partition("\0")[0])
            size = sizes[key] = measured
        return size

    def metrics(self, text: str | bytes) -> list[Metrics | None]:
        """For each character: least and greatest x, the same of y, and how far it moves the pen. None beyond U+FFFF."""
        characters = read_characters(text)
        # No font has U+FFFF, so it measures as the sign for a missing character.
        line = "".join("\uffff" if each == "\0" or "\ud800" <= each <= "\udfff" else each for each in characters)
        boxes: tuple[Metrics, ...] = call(".metrics", self._pg_ref, line)
        return [box if each <= "\uffff" else None for each, box in zip(characters, boxes)]

    def get_ascent(self) -> int:
        """Pixels from the baseline up to the top of the font."""
        return call(".get_ascent", self._pg_ref)

    def get_descent(self) -> int:
        """Pixels from the baseline to the bottom of the font, as a negative number."""
        return call(".get_descent", self._pg_ref)

    def get_height(self) -> int:
        """The usual height of rendered text."""
        return Font.size(self, "")[1]

    def get_linesize(self) -> int:
        """The distance in pixels from one line to the next: what the font recommends, unless it was set."""
        return call(".get_linesize", self._pg_ref)

    def set_linesize(self, linesize: int, /) -> None:
        """Sets the distance in pixels from one line to the next, until the size changes."""
        self._change(".set_linesize", int(index(linesize)))

    def set_script(self, script_code: str, /) -> None:
        """Shapes the text by the rules of a script, given by its four-letter code, such as "Arab"."""
        if not isinstance(script_code, str):
            raise TypeError(f"a script code must be a str, not {type(script_code).__name__}")
        self._change(".set_script", script_code[:])

    def set_direction(self, direction: int) -> None:
        """Sets the direction of writing to one of the DIRECTION_* constants."""
        self._change(".set_direction", int(index(direction)))

    def get_point_size(self) -> int:
        """The size, as the constructor takes it."""
        return call(".get_point_size", self._pg_ref)

    def set_point_size(self, val: int, /) -> None:
        """Changes the size."""
        self._change(".set_point_size", int(index(val)))

    def get_bold(self) -> bool:
        """Whether bold is on."""
        return call(".get_bold", self._pg_ref)

    def set_bold(self, value: bool, /) -> None:
        """Thickens the letters. A font that was designed bold looks better."""
        self._change(".set_bold", bool(value))

    def get_italic(self) -> bool:
        """Whether italic is on."""
        return call(".get_italic", self._pg_ref)

    def set_italic(self, value: bool, /) -> None:
        """Leans the letters to the right."""
        self._change(".set_italic", bool(value))

    def get_underline(self) -> bool:
        """Whether underlining is on."""
        return call(".get_underline", self._pg_ref)

    def set_underline(self, value: bool, /) -> None:
        """Draws a line under the text."""
        self._change(".set_underline", bool(value))

    def get_strikethrough(self) -> bool:
        """Whether striking through is on."""
        return call(".get_strikethrough", self._pg_ref)

    def set_strikethrough(self, value: bool, /) -> None:
        """Draws a line through the text."""
        self._change(".set_strikethrough", bool(value))

    def _get_align(self) -> int:
        """Where the lines of a text stand in its surface: FONT_LEFT, FONT_CENTER or FONT_RIGHT."""
        return call(".align", self._pg_ref)

    def _set_align(self, value: int) -> None:
        call(".align=", self._pg_ref, int(index(value)))

    bold = property(get_bold, set_bold)
    italic = property(get_italic, set_italic)
    underline = property(get_underline, set_underline)
    strikethrough = property(get_strikethrough, set_strikethrough)
    point_size = newer_property(get_point_size, set_point_size)
    align = newer_property(_get_align, _set_align)

    @newer_property
    def name(self) -> str:
        """The name of the font's family, such as "DejaVu Sans"."""
        return call(".name", self._pg_ref)

    @newer_property
    def style_name(self) -> str:
        """The name of the font's style within its family, such as "Bold"."""
        return call(".style_name", self._pg_ref)
