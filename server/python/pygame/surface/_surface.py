"""The `Surface` class: what it asks of the core."""

from __future__ import annotations

from typing import TYPE_CHECKING, Iterable, NoReturn, Sequence, TypeVar

from .._arguments import read_paint, read_rgba
from .._bridge import call, error
from .._queue import ALPHA, pack_alpha, put
from ..color import Color, ColorLike, new_color
from ..constants import RLEACCEL, SRCALPHA
from ..rect import Point, Rect, RectLike, new_rect, read_int, read_point, read_rect
from ._drawing import DrawableSurface, allocate
from ._state import Made, surface_ref

if TYPE_CHECKING:
    from ..bufferproxy import BufferProxy

Self = TypeVar("Self", bound="Surface")
Channels = tuple[int, int, int, int]

WHOLE_BYTES = frozenset([0, 0xFF, 0xFF00, 0xFF0000, 0xFF000000])


def adopt(made: Made) -> Surface:
    """The Surface for one that the core has made."""
    surface = allocate(Surface)
    surface._take(made)
    return surface


def color_of(rgba: Channels) -> Color:
    red, green, blue, alpha = rgba
    return new_color(alpha << 24 | red << 16 | green << 8 | blue)


def signed(value: int) -> int:
    return value - (value >> 31 << 32)


def read_masks(masks: Sequence[int]) -> list[int]:
    if not hasattr(masks, "__len__") or len(masks) != 4:
        raise ValueError("masks argument must be sequence of four numbers")
    return [int(mask) & 0xFFFFFFFF for mask in masks]


def read_entry(color: object) -> Channels:
    """A colour of a palette."""
    if hasattr(color, "__len__"):
        channels = read_rgba(color)
        if channels[3] == 255:
            return channels
    raise ValueError(f"a palette takes colors of red, green and blue, with no alpha but 255, not {color!r:.60}")


def explained(failure: error) -> error:
    """A failure to convert, in pygame's words where the cause is the display."""
    if "no display mode" not in str(failure):
        return failure
    if call("display.get_init"):
        return error("No video mode has been set: call pygame.display.set_mode first")
    return error("cannot convert without pygame.display initialized: call pygame.display.set_mode first")


class Surface(DrawableSurface):
    """A picture in memory."""

    __module__ = "pygame.surface"
    __slots__ = ()

    def __init__(
        self, size: Point, flags: int = 0, depth: int | Surface | None = None, masks: Sequence[int] | None = None
    ) -> None:
        """A black surface or, with SRCALPHA, a clear one, in the format of the display, a depth or another surface."""
        try:
            size = read_point(size)
        except TypeError:
            raise ValueError("size needs to be (number width, number height)") from None
        flags = read_int(flags & SRCALPHA) if flags else 0
        if depth is None:
            self._take(call("new Surface", size, flags))
            return
        if isinstance(depth, Surface):
            like: complex = depth.get_bitsize() if flags else surface_ref(depth)
        else:
            like = read_int(depth)
        channels = None if masks is None else read_masks(masks)
        if channels and like in (24, 32) and not WHOLE_BYTES.issuperset(channels):
            raise ValueError("Invalid mask values: at 24 and 32 bits each channel is one byte")
        try:
            self._take(call("new Surface", size, flags, like, channels))
        except error as failure:
            if min(size) < 0:
                raise
            raise ValueError(str(failure)) from None

    def _alike(self: Self, made: Made) -> Self:
        """A surface that the core has made from this one has its class."""
        surface = allocate(type(self))
        surface._take(made)
        return surface

    def __repr__(self) -> str:
        return f"<Surface({self._pg_w}x{self._pg_h}x{self.get_bitsize()} SW)>"

    def __reduce__(self) -> NoReturn:
        raise TypeError("cannot pickle 'pygame.Surface' object")

    def copy(self: Self) -> Self:
        """A new surface with the same pixels, format, palette, colour key and alpha."""
        return self._alike(call(".copy", surface_ref(self)))

    def __copy__(self: Self) -> Self:
        return Surface.copy(self)

    def __deepcopy__(self: Self, memo: object) -> Self:
        return Surface.copy(self)

    def convert(self: Self, format: Surface | int | Sequence[int] | None = None, flags: int = 0, /) -> Self:
        """A copy in the format of the display, of another surface, of a depth or of four masks."""
        like: object = None
        if isinstance(format, Surface):
            like = surface_ref(format)
        elif isinstance(format, int):
            like = int(format)
        elif format is not None:
            like = read_masks(format)
        try:
            return self._alike(call(".convert", surface_ref(self), like, int(flags & SRCALPHA)))
        except error as failure:
            raise explained(failure) from None

    def convert_alpha(self: Self, target: Surface | None = None, /) -> Self:
        """A 32-bit copy with an alpha channel, the quickest format for blending."""
        try:
            return self._alike(
                call(".convert_alpha", surface_ref(self), None if target is None else surface_ref(target))
            )
        except error as failure:
            raise explained(failure) from None

    def premul_alpha(self: Self) -> Self:
        """A copy with each colour multiplied by its alpha, for BLEND_PREMULTIPLIED. It needs an alpha channel."""
        return self._alike(call(".premul_alpha", surface_ref(self)))

    def premul_alpha_ip(self: Self) -> Self:
        """Does what `premul_alpha` does to this surface itself, and returns it."""
        call(".premul_alpha_ip", surface_ref(self))
        return self

    def subsurface(self: Self, *rect: RectLike | float) -> Self:
        """A surface that shares a part of this one's pixels, and starts with its palette and colour key."""
        try:
            box = read_rect(rect[0] if len(rect) == 1 else rect)
        except TypeError:
            raise ValueError("invalid rectstyle argument") from None
        child = self._alike(call(".subsurface", surface_ref(self), box))
        child._pg_parent = self
        return child

    def scroll(self, dx: int = 0, dy: int = 0, scroll_flag: int = 0) -> None:
        """Moves the picture within the clip. What it uncovers stays, unless the flag is SCROLL_ERASE or _REPEAT."""
        call(".scroll", self._pg_handle * 1j, read_int(dx), read_int(dy), read_int(scroll_flag))

    def _inside(self, position: Point) -> tuple[int, int]:
        x, y = read_point(position)
        if 0 <= x < self._pg_w and 0 <= y < self._pg_h:
            return x, y
        raise IndexError("pixel index out of range")

    def get_at(self, position: Point, /) -> Color:
        """The colour of a pixel. Raises IndexError outside the surface."""
        return color_of(call(".get_at", self._pg_handle * 1j, self._inside(position)))

    def get_at_mapped(self, position: Point, /) -> int:
        """The mapped value of a pixel. Raises IndexError outside the surface."""
        return signed(call(".get_at_mapped", self._pg_handle * 1j, self._inside(position)))

    def map_rgb(self, *color: ColorLike) -> int:
        """The number that stands for a colour in this surface's pixels."""
        return signed(call(".map_rgb", self._pg_handle * 1j, read_rgba(color[0] if len(color) == 1 else color)))

    def unmap_rgb(self, mapped_int: int, /) -> Color:
        """The colour that a mapped value stands for."""
        return color_of(call(".unmap_rgb", self._pg_handle * 1j, int(mapped_int & 0xFFFFFFFF)))

    def get_colorkey(self) -> Channels | None:
        """The colour that blits leave out, or None."""
        return call(".get_colorkey", self._pg_handle * 1j)

    def set_colorkey(self, color: ColorLike | None = None, flags: int = 0, /) -> None:
        """Makes blits leave out the pixels of one colour; None turns that off."""
        call(".set_colorkey", self._pg_handle * 1j, None if color is None else read_paint(color), read_int(flags))

    def get_alpha(self) -> int | None:
        """The opacity of the whole surface, or None if blending is off."""
        return call(".get_alpha", self._pg_handle * 1j)

    def set_alpha(self, value: float | None = None, flags: int = 0, /) -> None:
        """Sets the opacity from 0 to 255, which also fades an alpha channel; None turns all blending off."""
        opacity = -1 if value is None else value if type(value) is int and 0 <= value < 256 else max(read_int(value), 0)
        put(pack_alpha(ALPHA, self._pg_handle, opacity, flags and read_int(flags)))

    def get_palette(self) -> tuple[Color, ...]:
        """The 256 colours of an 8-bit surface, each of three channels."""
        entries: tuple[Channels, ...] = call(".get_palette", self._pg_handle * 1j)
        colors = tuple(map(color_of, entries))
        for color in colors:
            color.set_length(3)
        return colors

    def _palette_index(self, index: int) -> int:
        if self.get_bitsize() == 8 and not 0 <= index < 256:
            raise IndexError("index out of bounds")
        return read_int(index) & 255

    def get_palette_at(self, index: int, /) -> Color:
        """One colour of an 8-bit surface's palette."""
        return color_of(call(".get_palette_at", self._pg_handle * 1j, self._palette_index(index)))

    def set_palette(self, palette: Iterable[ColorLike], /) -> None:
        """Replaces the first colours of an 8-bit surface's palette."""
        if not hasattr(palette, "__iter__") and not hasattr(palette, "__getitem__"):
            raise ValueError("the palette must be a sequence of colors")
        call(".set_palette", self._pg_handle * 1j, [read_entry(color) for color in palette])

    def set_palette_at(self, index: int, color: ColorLike, /) -> None:
        """Replaces one colour of an 8-bit surface's palette."""
        call(".set_palette_at", self._pg_handle * 1j, self._palette_index(index), read_rgba(color))

    def get_bounding_rect(self, min_alpha: int = 1) -> Rect:
        """The smallest rectangle around the pixels that are not the colour key and have at least that alpha."""
        box: Channels = call(".get_bounding_rect", self._pg_handle * 1j, read_int(min_alpha))
        return new_rect(*box)

    def get_bitsize(self) -> int:
        """The bits in a pixel."""
        return call(".get_bitsize", self._pg_handle * 1j)

    def get_bytesize(self) -> int:
        """The bytes that a pixel takes up."""
        return call(".get_bytesize", self._pg_handle * 1j)

    def get_pitch(self) -> int:
        """The bytes from one row of pixels to the next."""
        return call(".get_pitch", self._pg_handle * 1j)

    def get_masks(self) -> Channels:
        """The bits of a mapped value that hold red, green, blue and alpha."""
        return call(".get_masks", self._pg_handle * 1j)

    def get_shifts(self) -> Channels:
        """How far each channel is shifted left in a mapped value."""
        return call(".get_shifts", self._pg_handle * 1j)

    def get_losses(self) -> Channels:
        """How many of its 8 bits each channel loses; 8 for one that is absent."""
        return call(".get_losses", self._pg_handle * 1j)

    def get_flags(self) -> int:
        """SRCALPHA, SRCCOLORKEY and RLEACCELOK as they apply, and for the display the flags of its mode."""
        return call(".get_flags", self._pg_handle * 1j)

    def get_blendmode(self) -> int:
        """BLENDMODE_BLEND if blits mix this surface by its alpha, else BLENDMODE_NONE."""
        return int(self.get_alpha() is not None)

    def set_masks(self, masks: Sequence[int], /) -> NoReturn:
        """Raises TypeError, as in pygame 2: `convert` takes masks."""
        raise TypeError("a surface's masks are read-only: use convert(masks)")

    def set_shifts(self, shifts: Sequence[int], /) -> NoReturn:
        """Raises TypeError, as in pygame 2: `convert` takes masks."""
        raise TypeError("a surface's shifts are read-only: use convert(masks)")

    def mustlock(self) -> bool:
        """Whether pygame would need a lock for pixel access: to a subsurface, or with RLEACCEL. Here it never does."""
        return self.get_parent() is not None or bool(self.get_flags() & RLEACCEL)

    @property
    def _pixels_address(self) -> int:
        """Where the first pixel is. From now on the pixels stay there, and may be read and written at any time."""
        from .._views import Hold

        if not hasattr(self, "_pg_hold") or self._pg_hold[0] is not self._pg_handle:
            self._pg_hold = (self._pg_handle, Hold(self))
        return self._pg_hold[1].address

    def get_buffer(self) -> BufferProxy:
        """The bytes of the pixels themselves, with any padding. The surface is locked while the result lives."""
        from ._buffers import buffer_of

        return buffer_of(self)

    def get_view(self, kind: str | bytes = "2", /) -> BufferProxy:
        """The pixels themselves: "0" bytes, "1" values, "2" values `[x][y]`, "3" colours, or "r", "g", "b" or "a"."""
        from ._buffers import view_of

        return view_of(self, kind)
