"""The `freetype.Font` class."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING

from .._arguments import read_rgba
from .._bridge import call, error
from .._media import read_characters, read_media
from ..rect import new_rect, read_int
from ..rect._numbers import is_sequence
from ..surface import adopt, surface_ref
from ._settings import STYLE_DEFAULT, FontSettings, Size, read_size, read_whole

if TYPE_CHECKING:
    from .._arguments import FileLike
    from ..color import ColorLike
    from ..rect import Point, Rect, RectLike
    from ..surface import Made, Surface

Box = tuple[int, int, int, int]
Metrics = tuple[int, int, int, int, float, float]

#: What a font keeps when `__init__` gives it another file.
LASTING = "antialiased kerning vertical origin pad use_bitmap_strikes strength underline_adjustment fgcolor bgcolor"
#: No font has U+FFFF, so it is drawn as the sign for a missing character.
SURROGATES_AS_MISSING = dict.fromkeys(range(0xD800, 0xE000), 0xFFFF)


class UnreadableFont(error, FileNotFoundError):
    """pygame's freetype takes a file that is no font for a missing one."""


def read_look(style: int, rotation: int | None, size: Size) -> tuple[int, int | None, Size]:
    return (
        style if type(style) is int else read_whole(style),
        None if rotation is None else read_whole(rotation) % 360,
        0 if size == 0 else read_size(size),
    )


def read_colors(fgcolor: ColorLike | None, bgcolor: ColorLike | None) -> tuple[Box | None, Box | None]:
    return None if fgcolor is None else read_rgba(fgcolor), None if bgcolor is None else read_rgba(bgcolor)


def read_place(dest: object) -> tuple[int, int]:
    if not is_sequence(dest) or len(dest) < 2:
        raise TypeError(f"dest must be a point or a rectangle, not {dest!r:.60}")
    if isinstance(dest[0], complex) or isinstance(dest[1], complex):
        raise TypeError("dest must be of real numbers")
    return read_int(dest[0]), read_int(dest[1])


class Font(FontSettings):
    """A typeface that draws at any size, angle and style. Arguments that are left out come from its attributes.

    A text of None is the one that the font was given last.
    """

    _pg_path: str

    def __init__(
        self, file: FileLike | None, size: Size = 0, font_index: int = 0, resolution: int = 0, ucs4: bool | None = None
    ) -> None:
        """Opens the font at `font_index` in a file; None is the default font. Sizes are in points."""
        source = None if file is None else read_media(file)
        arguments = read_size(size), read_int(font_index), read_int(resolution)
        former = vars(self).get("_pg_handle")
        try:
            self._hold(call("new freetype.Font", source, *arguments))
        except error as failure:
            raise UnreadableFont(str(failure)) if call("freetype.get_init") else failure from None
        if former is not None:
            self._take_over(former * 1j, keeps_size=not arguments[0])
        if ucs4 is not None:
            self.ucs4 = bool(ucs4)
        name = file if isinstance(file, (str, bytes, os.PathLike)) else getattr(file, "name", None)
        if isinstance(name, (str, bytes, os.PathLike)):
            self._pg_path = os.fsdecode(name)
        else:
            self._pg_path = call(".path", self._pg_ref) or f"<{type(file).__name__} instance at {id(file):#x}>"

    def _take_over(self, former: complex, keeps_size: bool) -> None:
        scalable: bool = call(".scalable", self._pg_ref)
        for name in LASTING.split() + ["style", "rotation"] * scalable + ["size"] * (scalable and keeps_size):
            call(f".{name}=", self._pg_ref, call(f".{name}", former))

    def __repr__(self) -> str:
        return f"Font({self._pg_path!r})" if "_pg_path" in vars(self) else object.__repr__(self)

    @property
    def path(self) -> str:
        """The file, as it was named."""
        return self._pg_path

    def _read_text(self, text: str | bytes | None) -> str | None:
        if text is None or type(text) is str and text.isascii():
            return text
        characters = read_characters(text)
        if self.ucs4:
            return characters.translate(SURROGATES_AS_MISSING)
        joined = characters.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "surrogatepass")
        # This raises UnicodeEncodeError for half a pair.
        joined.encode()
        return joined

    def get_rect(
        self, text: str | bytes | None, style: int = STYLE_DEFAULT, rotation: int | None = None, size: Size = 0
    ) -> Rect:
        """The size of the text. x is how far right of the pen's start it begins, and y how far above the baseline."""
        box: Box = call(".get_rect", self._pg_ref, self._read_text(text), *read_look(style, rotation, size))
        return new_rect(*box)

    def get_metrics(self, text: str | bytes, size: Size = 0) -> list[Metrics | None]:
        """For each character its box around the pen, and how it moves the pen; None if the font lacks it."""
        characters = self._read_text(read_characters(text))
        boxes: tuple[Metrics | None, ...] = call(".get_metrics", self._pg_ref, characters, read_size(size))
        return [box and (*box[:4], float(box[4]), float(box[5])) for box in boxes]

    def render(
        self,
        text: str | bytes | None,
        fgcolor: ColorLike | None = None,
        bgcolor: ColorLike | None = None,
        style: int = STYLE_DEFAULT,
        rotation: int | None = None,
        size: Size = 0,
    ) -> tuple[Surface, Rect]:
        """A new surface with the text, and what `get_rect` gives."""
        colors, look = read_colors(fgcolor, bgcolor), read_look(style, rotation, size)
        made: tuple[Made, Box] = call(".render", self._pg_ref, self._read_text(text), *colors, *look)
        return adopt(made[0]), new_rect(*made[1])

    def render_to(
        self,
        surf: Surface,
        dest: Point | RectLike,
        text: str | bytes | None,
        fgcolor: ColorLike | None = None,
        bgcolor: ColorLike | None = None,
        style: int = STYLE_DEFAULT,
        rotation: int | None = None,
        size: Size = 0,
    ) -> Rect:
        """Blends the text into a surface, and gives the box that it takes there."""
        place = surface_ref(surf), read_place(dest)
        colors, look = read_colors(fgcolor, bgcolor), read_look(style, rotation, size)
        box: Box = call(".render_to", self._pg_ref, *place, self._read_text(text), *colors, *look)
        return new_rect(*box)

    def render_raw(
        self,
        text: str | bytes | None,
        style: int = STYLE_DEFAULT,
        rotation: int | None = None,
        size: Size = 0,
        invert: bool = False,
    ) -> tuple[bytes, tuple[int, int]]:
        """The text as one byte of coverage for each pixel, row by row, and its size."""
        return call(".render_raw", self._pg_ref, self._read_text(text), *read_look(style, rotation, size), bool(invert))

    def render_raw_to(
        self,
        array: object,
        text: str | bytes | None,
        dest: Point | RectLike | None = None,
        style: int = STYLE_DEFAULT,
        rotation: int | None = None,
        size: Size = 0,
        invert: bool = False,
    ) -> Rect:
        """Adds the text's coverage to an array of integers, indexed `[x][y]`, and gives what `get_rect` does."""
        from .._buffers import layout_of

        layout = layout_of(array)
        if len(layout.shape) != 2 or layout.kind not in "iuV" or layout.readonly:
            raise ValueError("the array must have two dimensions of integers, and be writable")
        target = layout.address, layout.shape, layout.strides, layout.size, layout.swapped
        arguments = self._read_text(text), None if dest is None else read_place(dest), *read_look(style, rotation, size)
        box: Box = call("services.renderRawTo", self._pg_ref, target, *arguments, bool(invert))
        return new_rect(*box)
