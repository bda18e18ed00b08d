"""`Rect`, whose numbers are 32-bit integers.

Games use these members thousands of times a frame, and a Python call costs more than their work. So each tests for the
usual arguments in line, and calls `read_int` only for the rest. 0x3FFFFFFF is the largest number that CPython compares
without leaving its quick path.
"""

from __future__ import annotations

from ._box import allocate
from ._geometry import ShapedBox
from ._int_edges import IntEdges
from ._numbers import gather, half_towards_zero, read_four, read_int, read_point

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterator, TypeVar

    Self = TypeVar("Self", bound="Rect")


class Rect(IntEdges):
    """A rectangle in whole pixels, from four numbers, two pairs, or anything rect-style."""

    __slots__ = ()

    _pg_number = staticmethod(read_int)  # type: ignore[assignment]
    _pg_half = staticmethod(half_towards_zero)  # type: ignore[assignment]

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

    def inflate(self: Self, x: object, y: object = None, /) -> Self:
        """A rectangle that is larger by the given amounts, around the same centre."""
        result = ShapedBox.copy(self)
        Rect.inflate_ip(result, x, y)
        return result

    def inflate_ip(self, x: object, y: object = None, /) -> None:
        """Grows by the given amounts, around the centre."""
        if type(x) is int and type(y) is int:
            across, down = x, y
        else:
            across, down = read_point(x) if y is None else (read_int(x), read_int(y))
        left, top = self._pg_x - (across / 2).__trunc__(), self._pg_y - (down / 2).__trunc__()
        self._pg_assign(left, top, self._pg_w + across, self._pg_h + down)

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
