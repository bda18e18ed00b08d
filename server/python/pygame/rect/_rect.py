"""`Rect`, whose numbers are 32-bit integers.

Games use these members thousands of times a frame, and a Python call costs more than their work. So each tests for the
usual arguments in line, and calls `read_int` only for the rest. 0x3FFFFFFF is the largest number that CPython compares
without leaving its quick path.
"""

from __future__ import annotations

from ._box import allocate
from ._geometry import ShapedBox
from ._numbers import gather, half_towards_zero, read_four, read_int, read_point

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterator, TypeVar

    from ._types import Attribute, Point

    Self = TypeVar("Self", bound="Rect")


def _anchor(halves_across: int, halves_down: int, doc: str) -> Attribute[tuple[int, int], Point]:
    """The property for the point that is so many half widths and half heights from the top left."""

    def read_corner(rect: Rect) -> tuple[int, int]:
        return rect._pg_x, rect._pg_y

    def write_corner(rect: Rect, value: Point) -> None:
        rect._pg_x, rect._pg_y = read_point(value)

    def read(rect: Rect) -> tuple[int, int]:
        return rect._pg_x + rect._pg_w * halves_across // 2, rect._pg_y + rect._pg_h * halves_down // 2

    def write(rect: Rect, value: Point) -> None:
        x, y = read_point(value)
        x -= rect._pg_w * halves_across // 2
        y -= rect._pg_h * halves_down // 2
        rect._pg_x = x if -0x3FFFFFFF < x < 0x3FFFFFFF else read_int(x)
        rect._pg_y = y if -0x3FFFFFFF < y < 0x3FFFFFFF else read_int(y)

    if halves_across or halves_down:
        return property(read, write, doc=doc)
    return property(read_corner, write_corner, doc=doc)


class Rect(ShapedBox):
    """A rectangle in whole pixels, from four numbers, two pairs, or anything rect-style."""

    __slots__ = ()
    _pg_x: int
    _pg_y: int
    _pg_w: int
    _pg_h: int

    _pg_number = staticmethod(read_int)
    _pg_half = staticmethod(half_towards_zero)

    def __init__(self, x: object = (0, 0, 0, 0), y: object = None, w: object = None, h: object = None, /):
        if h is None:
            self._pg_x, self._pg_y, self._pg_w, self._pg_h = read_rect(x if y is None else gather(x, y, w, h))
            return
        self._pg_x = x if type(x) is int and -0x3FFFFFFF < x < 0x3FFFFFFF else read_int(x)
        self._pg_y = y if type(y) is int and -0x3FFFFFFF < y < 0x3FFFFFFF else read_int(y)
        self._pg_w = w if type(w) is int and -0x3FFFFFFF < w < 0x3FFFFFFF else read_int(w)
        self._pg_h = h if type(h) is int and -0x3FFFFFFF < h < 0x3FFFFFFF else read_int(h)

    def _pg_read(self, x: object, y: object = None, w: object = None, h: object = None) -> tuple[int, ...]:
        if y is not None or w is not None or h is not None:
            return read_rect(gather(x, y, w, h))
        return (x._pg_x, x._pg_y, x._pg_w, x._pg_h) if type(x) is Rect else read_rect(x)

    def _pg_assign(self, x: object, y: object, w: object, h: object) -> None:
        self._pg_x = x if type(x) is int and -0x3FFFFFFF < x < 0x3FFFFFFF else read_int(x)
        self._pg_y = y if type(y) is int and -0x3FFFFFFF < y < 0x3FFFFFFF else read_int(y)
        self._pg_w = w if type(w) is int and -0x3FFFFFFF < w < 0x3FFFFFFF else read_int(w)
        self._pg_h = h if type(h) is int and -0x3FFFFFFF < h < 0x3FFFFFFF else read_int(h)

    def __repr__(self) -> str:
        return f"<rect({self._pg_x}, {self._pg_y}, {self._pg_w}, {self._pg_h})>"

    def __iter__(self) -> Iterator[int]:
        return iter((self._pg_x, self._pg_y, self._pg_w, self._pg_h))

    @property
    def x(self) -> int:
        """The left edge."""
        return self._pg_x

    @x.setter
    def x(self, value: float) -> None:
        if type(value) is not int or not -0x3FFFFFFF < value < 0x3FFFFFFF:
            value = value.__trunc__() if type(value) is float and -2e9 < value < 2e9 else read_int(value)
        self._pg_x = value

    @property
    def y(self) -> int:
        """The top edge."""
        return self._pg_y

    @y.setter
    def y(self, value: float) -> None:
        if type(value) is not int or not -0x3FFFFFFF < value < 0x3FFFFFFF:
            value = value.__trunc__() if type(value) is float and -2e9 < value < 2e9 else read_int(value)
        self._pg_y = value

    @property
    def w(self) -> int:
        """The width."""
        return self._pg_w

    @w.setter
    def w(self, value: float) -> None:
        if type(value) is not int or not -0x3FFFFFFF < value < 0x3FFFFFFF:
            value = value.__trunc__() if type(value) is float and -2e9 < value < 2e9 else read_int(value)
        self._pg_w = value

    @property
    def h(self) -> int:
        """The height."""
        return self._pg_h

    @h.setter
    def h(self, value: float) -> None:
        if type(value) is not int or not -0x3FFFFFFF < value < 0x3FFFFFFF:
            value = value.__trunc__() if type(value) is float and -2e9 < value < 2e9 else read_int(value)
        self._pg_h = value

    @property
    def right(self) -> int:
        """The first column past the rectangle."""
        return self._pg_x + self._pg_w

    @right.setter
    def right(self, value: float) -> None:
        if type(value) is not int:
            value = value.__trunc__() if type(value) is float and -2e9 < value < 2e9 else read_int(value)
        value -= self._pg_w
        self._pg_x = value if -0x3FFFFFFF < value < 0x3FFFFFFF else read_int(value)

    @property
    def bottom(self) -> int:
        """The first row below the rectangle."""
        return self._pg_y + self._pg_h

    @bottom.setter
    def bottom(self, value: float) -> None:
        if type(value) is not int:
            value = value.__trunc__() if type(value) is float and -2e9 < value < 2e9 else read_int(value)
        value -= self._pg_h
        self._pg_y = value if -0x3FFFFFFF < value < 0x3FFFFFFF else read_int(value)

    @property
    def centerx(self) -> int:
        """The middle, across."""
        return self._pg_x + (self._pg_w >> 1)

    @centerx.setter
    def centerx(self, value: float) -> None:
        if type(value) is not int:
            value = value.__trunc__() if type(value) is float and -2e9 < value < 2e9 else read_int(value)
        value -= self._pg_w >> 1
        self._pg_x = value if -0x3FFFFFFF < value < 0x3FFFFFFF else read_int(value)

    @property
    def centery(self) -> int:
        """The middle, down."""
        return self._pg_y + (self._pg_h >> 1)

    @centery.setter
    def centery(self, value: float) -> None:
        if type(value) is not int:
            value = value.__trunc__() if type(value) is float and -2e9 < value < 2e9 else read_int(value)
        value -= self._pg_h >> 1
        self._pg_y = value if -0x3FFFFFFF < value < 0x3FFFFFFF else read_int(value)

    @property
    def size(self) -> tuple[int, int]:
        """The width and the height."""
        return self._pg_w, self._pg_h

    @size.setter
    def size(self, value: Point) -> None:
        self._pg_w, self._pg_h = read_point(value)

    left: Attribute[int, float] = x  # type: ignore[assignment]
    top: Attribute[int, float] = y  # type: ignore[assignment]
    width: Attribute[int, float] = w  # type: ignore[assignment]
    height: Attribute[int, float] = h  # type: ignore[assignment]

    topleft = _anchor(0, 0, "The top left corner.")
    midtop = _anchor(1, 0, "The middle of the top edge.")
    topright = _anchor(2, 0, "The top right corner.")
    midleft = _anchor(0, 1, "The middle of the left edge.")
    center = _anchor(1, 1, "The middle.")
    midright = _anchor(2, 1, "The middle of the right edge.")
    bottomleft = _anchor(0, 2, "The bottom left corner.")
    midbottom = _anchor(1, 2, "The middle of the bottom edge.")
    bottomright = _anchor(2, 2, "The bottom right corner.")

    def move(self: Self, x: object, y: object = None, /) -> Self:
        """A copy moved by the given offset."""
        if type(x) is int and type(y) is int:
            left, top = x, y
        else:
            left, top = read_point(x) if y is None else (read_int(x), read_int(y))
        left += self._pg_x
        top += self._pg_y
        result = allocate(type(self))
        result._pg_x = left if -0x3FFFFFFF < left < 0x3FFFFFFF else read_int(left)
        result._pg_y = top if -0x3FFFFFFF < top < 0x3FFFFFFF else read_int(top)
        result._pg_w = self._pg_w
        result._pg_h = self._pg_h
        return result

    def move_ip(self, x: object, y: object = None, /) -> None:
        """Moves by the given offset."""
        if type(x) is int and type(y) is int:
            left, top = x, y
        else:
            left, top = read_point(x) if y is None else (read_int(x), read_int(y))
        left += self._pg_x
        top += self._pg_y
        self._pg_x = left if -0x3FFFFFFF < left < 0x3FFFFFFF else read_int(left)
        self._pg_y = top if -0x3FFFFFFF < top < 0x3FFFFFFF else read_int(top)

    def collidepoint(self, x: object, y: object = None, /) -> bool:
        """Whether a point is inside. One at `right` or `bottom` is not."""
        if type(x) is int and type(y) is int:
            left, top = x, y
        else:
            left, top = read_point(x) if y is None else (read_int(x), read_int(y))
        return self._pg_x <= left < self._pg_x + self._pg_w and self._pg_y <= top < self._pg_y + self._pg_h


Rect._pg_peer = Rect


def new_rect(x: int, y: int, w: int, h: int) -> Rect:
    """A `Rect` from numbers that are known to be 32-bit integers."""
    rect = allocate(Rect)
    rect._pg_x = x
    rect._pg_y = y
    rect._pg_w = w
    rect._pg_h = h
    return rect


def read_rect(value: object) -> tuple[int, int, int, int]:
    """Any rect-style value, as x, y, width and height in whole pixels."""
    if type(value) is tuple or type(value) is list:
        if len(value) == 4:
            x, y, w, h = value
            try:
                return (
                    x if type(x) is int and -0x3FFFFFFF < x < 0x3FFFFFFF else read_int(x),
                    y if type(y) is int and -0x3FFFFFFF < y < 0x3FFFFFFF else read_int(y),
                    w if type(w) is int and -0x3FFFFFFF < w < 0x3FFFFFFF else read_int(w),
                    h if type(h) is int and -0x3FFFFFFF < h < 0x3FFFFFFF else read_int(h),
                )
            except TypeError:
                pass  # `read_four` words the error.
        elif len(value) == 2:
            try:
                return read_point(value[0]) + read_point(value[1])
            except TypeError:
                pass
    elif isinstance(value, Rect):
        return value._pg_x, value._pg_y, value._pg_w, value._pg_h
    elif isinstance(value, ShapedBox):
        return read_int(value._pg_x), read_int(value._pg_y), read_int(value._pg_w), read_int(value._pg_h)
    elif not hasattr(value, "__len__"):
        rect = getattr(value, "rect", None)
        if type(rect) is Rect:
            return rect._pg_x, rect._pg_y, rect._pg_w, rect._pg_h
    return read_four(value, read_int)
