"""One bit for each pixel, for exact collisions."""

from __future__ import annotations

from operator import index
from typing import NoReturn, TypeVar

from ._arguments import read_paint
from ._bridge import Handle, call, error
from ._figures import allocate, read_box, read_limits, read_place, read_real, ref_or_none
from .color import ColorLike
from .rect import Point, Rect, RectLike, new_rect
from .surface import Surface, adopt, surface_ref

try:
    from ctypes import addressof, create_string_buffer

    from ._buffers import Exporter, Layout
except ImportError:
    # A Python that was built without ctypes loses only `memoryview(mask)`.
    Exporter = object  # type: ignore[assignment, misc]

__all__ = ["Mask", "MaskType", "from_surface", "from_threshold"]

Self = TypeVar("Self", bound="Mask")

#: Beyond this, one place is as far outside every mask as another.
_FAR = 0x3FFFFFFF


def _read_pixel(pos: object) -> tuple[int, int]:
    """A pair as whole numbers that the core can add up. NaN is far away."""
    x, y = read_place(pos)
    return x.__trunc__() if -_FAR < x < _FAR else -_FAR, y.__trunc__() if -_FAR < y < _FAR else -_FAR


def _read_size(size: Point) -> tuple[int, int]:
    width, height = read_place(size)
    return int(width), int(height)


def _read_corner(dest: object) -> tuple[int, int]:
    try:
        return _read_pixel(dest)
    except TypeError:
        pass
    try:
        return _read_pixel(read_box(dest)[:2])
    except TypeError:
        raise TypeError(f"invalid dest argument: {dest!r:.60} is neither a position nor a rectangle") from None


def _kind_of(surface: Surface) -> tuple[int, bool]:
    return surface.get_bytesize(), surface.get_masks()[3] != 0


def _not_a_mask(value: object) -> Exception:
    if not isinstance(value, Mask):
        return TypeError(f"argument must be pygame.mask.Mask, not {type(value).__name__}")
    return error("the Mask is not initialized: its subclass must call Mask.__init__")


def _ref(mask: Mask) -> complex:
    try:
        return mask._pg_mask
    except AttributeError:
        raise _not_a_mask(mask) from None


def _adopt(handle: int, width: int, height: int) -> Mask:
    return allocate(Mask)._pg_take(handle, width, height)


class Mask(Exporter):
    """A grid of bits. An `offset` is the other mask's corner, measured from this one's."""

    __slots__ = ("_pg_handle", "_pg_mask", "_pg_w", "_pg_h", "__weakref__")

    def __init__(self, size: Point, fill: bool = False) -> None:
        """A mask with no bit set or, with `fill`, all of them."""
        size = _read_size(size)
        self._pg_take(call("new Mask", size, bool(fill)), *size)

    def _pg_take(self: Self, handle: int, width: int, height: int) -> Self:
        self._pg_handle = Handle(handle)
        #: What stands for it in a call.
        self._pg_mask = handle * 1j
        self._pg_w = width
        self._pg_h = height
        return self

    def _pg_inside(self, pos: Point) -> tuple[float, float]:
        x, y = read_place(pos)
        if -1 < x < self._pg_w and -1 < y < self._pg_h and self._pg_w and self._pg_h:
            return x, y
        raise IndexError(f"{pos!r:.60} is out of bounds of the {self._pg_w}x{self._pg_h} mask")

    def _layout(self) -> Layout:
        """A read-only copy of the bits in pygame's order: `[x // 64, y]` holds the bit `x % 64`."""
        bands: bytes = call("services.bandsOf", _ref(self))
        memory = create_string_buffer(bands, len(bands))
        return Layout(memory, addressof(memory), (self._pg_w + 63 >> 6, self._pg_h), size=8, readonly=True, format="L")

    def _lasting_layout(self) -> Layout:
        raise AttributeError("a Mask has the buffer protocol, but no array interface")

    def __repr__(self) -> str:
        return f"<Mask({self._pg_w}x{self._pg_h})>"

    def __reduce__(self) -> NoReturn:
        raise TypeError("cannot pickle 'pygame.mask.Mask' object")

    def __copy__(self: Self) -> Self:
        return allocate(type(self))._pg_take(call(".copy", _ref(self)), self._pg_w, self._pg_h)

    def __deepcopy__(self: Self, memo: object) -> Self:
        return self.__copy__()

    def copy(self: Self) -> Self:
        """A new mask with the same bits. A subclass copies its own attributes in `__copy__`."""
        return self.__copy__()

    def get_size(self) -> tuple[int, int]:
        """The width and height."""
        return self._pg_w, self._pg_h

    def get_rect(self, **attributes: object) -> Rect:
        """A rectangle of the mask's size at 0, 0, with any attributes then assigned."""
        rect = new_rect(0, 0, self._pg_w, self._pg_h)
        for name, value in attributes.items():
            setattr(rect, name, value)
        return rect

    def get_at(self, pos: Point) -> int:
        """The bit at a point. Raises IndexError outside the mask."""
        return call(".get_at", _ref(self), self._pg_inside(pos))

    def set_at(self, pos: Point, value: int = 1) -> None:
        """Sets the bit at a point, or clears it for a `value` of 0. Raises IndexError outside the mask."""
        call(".set_at", _ref(self), self._pg_inside(pos), index(value) != 0)

    def overlap(self, other: Mask, offset: Point) -> tuple[int, int] | None:
        """A point of this mask where both have a bit set, or None."""
        # Games test every pair of sprites, and nearly all are too far apart for the core to be asked.
        if type(offset) is tuple and len(offset) == 2:  # type: ignore[comparison-overlap]
            x, y = offset
            if type(x) is not int or type(y) is not int:
                x, y = _read_pixel(offset)
        else:
            x, y = _read_pixel(offset)
        try:
            theirs = other._pg_mask
            if not (-other._pg_w < x < self._pg_w and -other._pg_h < y < self._pg_h):
                return None
        except AttributeError:
            raise _not_a_mask(other) from None
        return call(".overlap", self._pg_mask, theirs, (x, y))

    def overlap_area(self, other: Mask, offset: Point) -> int:
        """The number of places where both masks have a bit set."""
        own, theirs = _ref(self), _ref(other)
        x, y = _read_pixel(offset)
        if -other._pg_w < x < self._pg_w and -other._pg_h < y < self._pg_h:
            return call(".overlap_area", own, theirs, (x, y))
        return 0

    def overlap_mask(self, other: Mask, offset: Point) -> Mask:
        """A mask of this one's size, with the bits that both have set."""
        return _adopt(call(".overlap_mask", _ref(self), _ref(other), _read_pixel(offset)), self._pg_w, self._pg_h)

    def fill(self) -> None:
        """Sets every bit."""
        call(".fill", _ref(self))

    def clear(self) -> None:
        """Clears every bit."""
        call(".clear", _ref(self))

    def invert(self) -> None:
        """Flips every bit."""
        call(".invert", _ref(self))

    def scale(self, scale: Point | None = None, *, size: Point | None = None) -> Mask:
        """A copy of another size. pygame's documents name the argument in both ways."""
        given = size if scale is None else scale
        if given is None:
            raise TypeError("Mask.scale needs a size")
        width, height = _read_size(given)
        return _adopt(call(".scale", _ref(self), (width, height)), width, height)

    def draw(self, other: Mask, offset: Point) -> None:
        """Sets the bits that are set in another mask."""
        call(".draw", _ref(self), _ref(other), _read_pixel(offset))

    def erase(self, other: Mask, offset: Point) -> None:
        """Clears the bits that are set in another mask."""
        call(".erase", _ref(self), _ref(other), _read_pixel(offset))

    def count(self) -> int:
        """The number of set bits."""
        return call(".count", _ref(self))

    def centroid(self) -> tuple[int, int]:
        """The mean position of the set bits, rounded down; (0, 0) if there are none."""
        return call(".centroid", _ref(self))

    def angle(self) -> float:
        """Roughly the direction in which the set bits stretch, in degrees anticlockwise from -90 to 90."""
        degrees: float = call(".angle", _ref(self))
        return float(degrees)

    def outline(self, every: int = 1) -> list[tuple[int, int]]:
        """Points along the border of the first region of set bits. `every` thins them out."""
        step = read_real(index(every))
        points: tuple[tuple[int, int], ...] = call(".outline", _ref(self), step if step > 0 else _FAR)
        return [*points]

    def convolve(self, other: Mask, output: Mask | None = None, offset: Point = (0, 0)) -> Mask:
        """Where `other` overlaps this mask: a bit for each place of its bottom right corner. The bits are set in a
        new mask, or in `output`, moved by `offset`."""
        own, theirs = _ref(self), _ref(other)
        if output is None:
            output = Mask((max(self._pg_w + other._pg_w - 1, 0), max(self._pg_h + other._pg_h - 1, 0)))
        call(".convolve", own, theirs, _ref(output), _read_pixel(offset))
        return output

    def connected_component(self, pos: Point | None = None) -> Mask:
        """A mask of this one's size with only one region of touching bits: that at a point, or else the largest."""
        place = () if pos is None else (self._pg_inside(pos),)
        return _adopt(call(".connected_component", _ref(self), *place), self._pg_w, self._pg_h)

    def connected_components(self, minimum: int = 0) -> list[Mask]:
        """A mask of this one's size for each region of touching bits that has at least `minimum` of them."""
        handles: tuple[int, ...] = call(".connected_components", _ref(self), read_real(index(minimum)))
        return [_adopt(handle, self._pg_w, self._pg_h) for handle in handles]

    def get_bounding_rects(self) -> list[Rect]:
        """The bounding box of each region of touching bits."""
        boxes: tuple[tuple[int, int, int, int], ...] = call(".get_bounding_rects", _ref(self))
        return [new_rect(*box) for box in boxes]

    def to_surface(
        self,
        surface: Surface | None = None,
        setsurface: Surface | None = None,
        unsetsurface: Surface | None = None,
        setcolor: ColorLike | None = (255, 255, 255, 255),
        unsetcolor: ColorLike | None = (0, 0, 0, 255),
        dest: Point | RectLike = (0, 0),
        area: RectLike | None = None,
    ) -> Surface:
        """A picture of the mask or its `area`, on a new clear surface or at `dest` on a `surface`. Bits take their
        pixels from `setsurface` and `unsetsurface`, or else the colours; a colour of None paints nothing."""
        painting: dict[str, object] = {
            "surface": ref_or_none(surface),
            "setsurface": ref_or_none(setsurface),
            "unsetsurface": ref_or_none(unsetsurface),
            "setcolor": None if setcolor is None else read_paint(setcolor),
            "unsetcolor": None if unsetcolor is None else read_paint(unsetcolor),
        }
        corner = _read_corner(dest)
        if corner != (0, 0):
            painting["dest"] = corner
        if area is not None:
            try:
                painting["area"] = read_box(area)
            except TypeError as cause:
                raise TypeError(f"invalid area argument: {cause}") from None
        for source in setsurface, unsetsurface:
            if source is not None and _kind_of(source) != ((4, True) if surface is None else _kind_of(surface)):
                raise ValueError("setsurface and unsetsurface must match the surface in bytes a pixel and in SRCALPHA")
        if surface is None:
            return adopt(call(".to_surface", _ref(self), painting))
        call("services.paintMask", _ref(self), painting)
        return surface


MaskType = Mask


def from_surface(surface: Surface, threshold: int = 127) -> Mask:
    """A mask of the pixels that are not the colour key or, without a key, whose alpha is above `threshold`."""
    handle: int = call("mask.from_surface", surface_ref(surface), read_real(threshold))
    return _adopt(handle, surface._pg_w, surface._pg_h)


def from_threshold(
    surface: Surface,
    color: ColorLike,
    threshold: ColorLike = (0, 0, 0, 255),
    othersurface: Surface | None = None,
    palette_colors: int = 1,
) -> Mask:
    """A mask of the pixels whose red, green and blue each differ by less than `threshold` from a colour, or from
    `othersurface`. Without `palette_colors`, two 8-bit surfaces are compared by their indices."""
    source, limits, other = surface_ref(surface), read_limits(surface, threshold), ref_or_none(othersurface)
    handle: int = call("mask.from_threshold", source, read_paint(color), limits, other, bool(palette_colors))
    return _adopt(handle, surface._pg_w, surface._pg_h)
