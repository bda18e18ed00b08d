"""The attributes of `Rect`. Like its methods, they test for the usual arguments in line."""

from __future__ import annotations

from ..math import Vector2
from ._geometry import ShapedBox
from ._numbers import read_int, read_point

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ._types import Attribute, Point


def _anchor(halves_across: int, halves_down: int, doc: str) -> Attribute[tuple[int, int], Point]:
    """The property for the point that is so many half widths and half heights from the top left."""

    def read_corner(rect: IntEdges) -> tuple[int, int]:
        return rect._pg_x, rect._pg_y

    def read(rect: IntEdges) -> tuple[int, int]:
        return rect._pg_x + rect._pg_w * halves_across // 2, rect._pg_y + rect._pg_h * halves_down // 2

    def write(rect: IntEdges, value: object) -> None:
        if type(value) is tuple and len(value) == 2:
            x, y = value
            if type(x) is not int:
                x = x.__trunc__() if type(x) is float and -2e9 < x < 2e9 else read_int(x)
            if type(y) is not int:
                y = y.__trunc__() if type(y) is float and -2e9 < y < 2e9 else read_int(y)
        elif type(value) is Vector2 and abs(x := value._pg_x) + abs(y := value._pg_y) < 2e9:
            x, y = x.__trunc__(), y.__trunc__()
        else:
            x, y = read_point(value)
        if halves_across:
            x -= rect._pg_w * halves_across // 2
        if halves_down:
            y -= rect._pg_h * halves_down // 2
        rect._pg_x = x if -0x3FFFFFFF < x < 0x3FFFFFFF else read_int(x)
        rect._pg_y = y if -0x3FFFFFFF < y < 0x3FFFFFFF else read_int(y)

    return property(read if halves_across or halves_down else read_corner, write, doc=doc)


class IntEdges(ShapedBox):
    """A rectangle's edges, corners and middles in whole pixels. Setting a position moves it."""

    __slots__ = ()
    _pg_x: int
    _pg_y: int
    _pg_w: int
    _pg_h: int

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
