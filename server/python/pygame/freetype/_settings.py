"""The attributes of a `freetype.Font`, and what it tells about its typeface."""

from __future__ import annotations

from operator import index
from typing import Callable, Union

from .._arguments import read_float, read_rgba
from .._bridge import call
from .._media import Held
from ..color import Color

STYLE_NORMAL, STYLE_STRONG, STYLE_OBLIQUE, STYLE_UNDERLINE, STYLE_WIDE, STYLE_DEFAULT = 0, 1, 2, 4, 8, 255

#: In points: one number, or the em's width and height. 0 means none.
Size = Union[float, tuple[float, float]]

#: FreeType counts 64ths of a point in 31 bits.
MOST_POINTS = 0x7FFFFFFF / 64


def read_points(value: object) -> float:
    points = read_float(value)
    if not 0 <= points <= MOST_POINTS:
        raise OverflowError(f"a size must be from 0 to {MOST_POINTS}, not {value}")
    return points


def read_size(size: object) -> Size:
    if not isinstance(size, tuple):
        return read_points(size)
    if len(size) != 2:
        raise TypeError(f"a size must be a number, or a width and a height, not {len(size)} numbers")
    return read_points(size[0]), read_points(size[1])


def read_whole(value: int) -> int:
    return int(index(value))


def fact(name: str, doc: str) -> property:
    """An attribute of the core's font that cannot be set."""
    return property(lambda font: call(f".{name}", font._pg_ref), doc=doc)


def setting(name: str, doc: str, read: Callable[[int], object] = bool, kind: type = object) -> property:
    """One that can. `read` checks a new value, and what comes back is made a `kind`."""

    def get(font: Held) -> object:
        value: object = call(f".{name}", font._pg_ref)
        return value if isinstance(value, kind) else kind(value)

    return property(get, lambda font, value: call(f".{name}=", font._pg_ref, read(value)), doc=doc)


def outline_setting(name: str, doc: str, read: Callable[[int], int] = bool, needs_outline: int = -1) -> property:
    """One in which the bits `needs_outline` are refused for a bitmap font."""

    def set(font: Held, given: int) -> None:
        value = read(given)
        try:
            call(f".{name}=", font._pg_ref, value)
        except ValueError as failure:
            if value & needs_outline and not call(".scalable", font._pg_ref):
                raise AttributeError(str(failure)) from None
            raise

    return fact(name, doc).setter(set)


def read_own_color(color: object) -> tuple[int, int, int, int]:
    try:
        return read_rgba(color)
    except TypeError as failure:
        raise AttributeError(str(failure)) from None


class FontSettings(Held):
    """The part of `freetype.Font` that holds its attributes."""

    #: Whether surrogates in a text are characters of their own, rather than halves of one.
    ucs4 = False

    antialiased = setting("antialiased", "Whether edges are smooth.")
    kerning = setting("kerning", "Whether pairs of letters are moved together, as the font's old `kern` table says.")
    vertical = setting("vertical", "Whether the letters stand in a column.")
    origin = setting("origin", "Whether `render_to` takes its place for the start of the baseline.")
    pad = setting("pad", "Whether the box of a text has the font's whole height, as with `font.Font`.")
    use_bitmap_strikes = setting("use_bitmap_strikes", "Whether a font with outlines uses the bitmaps that it has.")
    underline = setting("underline", "STYLE_UNDERLINE as an attribute.")
    wide = setting("wide", "STYLE_WIDE as an attribute.")
    strong = outline_setting("strong", "STYLE_STRONG as an attribute.")
    oblique = outline_setting("oblique", "STYLE_OBLIQUE as an attribute.")
    style = outline_setting("style", "The STYLE_* constants that are on.", read_whole, STYLE_STRONG | STYLE_OBLIQUE)
    rotation = outline_setting("rotation", "Whole degrees anticlockwise.", lambda degrees: read_whole(degrees) % 360)
    strength = setting("strength", "How much strong and wide add, as a share of the size.", read_float, float)
    underline_adjustment = setting("underline_adjustment", "Moves the underline. From -2 to 2.", read_float, float)
    fgcolor = setting("fgcolor", "The colour of the text, black at first. Its alpha counts.", read_own_color, Color)
    bgcolor = setting("bgcolor", "The colour behind the text, clear at first.", read_own_color, Color)

    style_name = fact("style_name", "The name of the font's style within its family.")
    resolution = fact("resolution", "Pixels to the inch, which is 72 points.")
    scalable = fact("scalable", "Whether the font has outlines.")
    fixed_width = fact("fixed_width", "Whether all its letters are equally wide.")
    fixed_sizes = fact("fixed_sizes", "How many sizes it has bitmaps for.")
    height = fact("height", "From one line to the next, in the font's own units.")
    ascender = fact("ascender", "From the baseline up to the top, in the font's own units.")
    descender = fact("descender", "From the baseline to the bottom, as a negative number of the font's own units.")

    @property
    def name(self) -> str:
        """The name of the font's family."""
        return call(".name", self._pg_ref) if "_pg_ref" in vars(self) else repr(self)

    @property
    def size(self) -> Size:
        """The size in points, for calls that are given none."""
        size: Size = call(".size", self._pg_ref)
        return (float(size[0]), float(size[1])) if isinstance(size, tuple) else float(size)

    @size.setter
    def size(self, value: Size) -> None:
        call(".size=", self._pg_ref, read_size(value))

    def get_sizes(self) -> list[tuple[int, int, int, float, float]]:
        """For each size that the font has bitmaps for: its points, height and width, and the em's width and height."""
        sizes: tuple[tuple[int, int, int, float, float], ...] = call(".get_sizes", self._pg_ref)
        return [(points, height, width, float(x), float(y)) for points, height, width, x, y in sizes]

    def get_sized_ascender(self, size: Size = 0, /) -> int:
        """Pixels from the baseline up to the top of the font."""
        return call(".get_sized_ascender", self._pg_ref, read_size(size))

    def get_sized_descender(self, size: Size = 0, /) -> int:
        """Pixels from the baseline to the bottom of the font, as a negative number."""
        return call(".get_sized_descender", self._pg_ref, read_size(size))

    def get_sized_height(self, size: Size = 0, /) -> int:
        """Pixels from one line to the next."""
        return call(".get_sized_height", self._pg_ref, read_size(size))

    def get_sized_glyph_height(self, size: Size = 0, /) -> int:
        """Pixels from the top of the font to its bottom, and one more."""
        return call(".get_sized_glyph_height", self._pg_ref, read_size(size))
