"""`FRect`, whose numbers are single-precision floats."""

from __future__ import annotations

from ._box import allocate
from ._geometry import ShapedBox
from ._numbers import read_float_point, read_single, single

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import TypeVar

    from ._types import Attribute, Point, RectLike

    Self = TypeVar("Self", bound="FRect")


def _anchor(across: float, down: float, doc: str) -> Attribute[tuple[float, float], Point]:
    """The property for the point that is these shares of the width and the height from the top left."""

    def read(rect: FRect) -> tuple[float, float]:
        single[0] = rect._pg_x + rect._pg_w * across
        x = single[0]
        single[0] = rect._pg_y + rect._pg_h * down
        return x, single[0]

    def write(rect: FRect, value: Point) -> None:
        x, y = read_float_point(value)
        single[0] = x - rect._pg_w * across
        rect._pg_x = single[0]
        single[0] = y - rect._pg_h * down
        rect._pg_y = single[0]

    return property(read, write, doc=doc)


class FRect(ShapedBox):
    """A rectangle that keeps fractions of a pixel. It has all the members of `Rect`."""

    __slots__ = ()

    _pg_peer = ShapedBox
    _pg_number = staticmethod(read_single)  # type: ignore[assignment]

    @staticmethod
    def _pg_half(value: float) -> float:
        return value / 2

    def __init__(self, x: RectLike | float = (0, 0, 0, 0), y: object = None, w: object = None, h: object = None, /):
        if h is None:
            self._pg_x, self._pg_y, self._pg_w, self._pg_h = self._pg_read(x, y, w, h)
        else:
            self._pg_assign(x, y, w, h)

    def __repr__(self) -> str:
        return f"FRect({self._pg_x:f}, {self._pg_y:f}, {self._pg_w:f}, {self._pg_h:f})"

    @property
    def x(self) -> float:
        """The left edge."""
        return self._pg_x

    @x.setter
    def x(self, value: float) -> None:
        self._pg_x = read_single(value)

    @property
    def y(self) -> float:
        """The top edge."""
        return self._pg_y

    @y.setter
    def y(self, value: float) -> None:
        self._pg_y = read_single(value)

    @property
    def w(self) -> float:
        """The width."""
        return self._pg_w

    @w.setter
    def w(self, value: float) -> None:
        self._pg_w = read_single(value)

    @property
    def h(self) -> float:
        """The height."""
        return self._pg_h

    @h.setter
    def h(self, value: float) -> None:
        self._pg_h = read_single(value)

    @property
    def right(self) -> float:
        """The first column past the rectangle."""
        single[0] = self._pg_x + self._pg_w
        return single[0]

    @right.setter
    def right(self, value: float) -> None:
        single[0] = read_single(value) - self._pg_w
        self._pg_x = single[0]

    @property
    def bottom(self) -> float:
        """The first row below the rectangle."""
        single[0] = self._pg_y + self._pg_h
        return single[0]

    @bottom.setter
    def bottom(self, value: float) -> None:
        single[0] = read_single(value) - self._pg_h
        self._pg_y = single[0]

    @property
    def centerx(self) -> float:
        """The middle, across."""
        single[0] = self._pg_x + self._pg_w / 2
        return single[0]

    @centerx.setter
    def centerx(self, value: float) -> None:
        single[0] = read_single(value) - self._pg_w / 2
        self._pg_x = single[0]

    @property
    def centery(self) -> float:
        """The middle, down."""
        single[0] = self._pg_y + self._pg_h / 2
        return single[0]

    @centery.setter
    def centery(self, value: float) -> None:
        single[0] = read_single(value) - self._pg_h / 2
        self._pg_y = single[0]

    @property
    def size(self) -> tuple[float, float]:
        """The width and the height."""
        return self._pg_w, self._pg_h

    @size.setter
    def size(self, value: Point) -> None:
        self._pg_w, self._pg_h = read_float_point(value)

    left: Attribute[float, float] = x  # type: ignore[assignment]
    top: Attribute[float, float] = y  # type: ignore[assignment]
    width: Attribute[float, float] = w  # type: ignore[assignment]
    height: Attribute[float, float] = h  # type: ignore[assignment]

    topleft = _anchor(0.0, 0.0, "The top left corner.")
    midtop = _anchor(0.5, 0.0, "The middle of the top edge.")
    topright = _anchor(1.0, 0.0, "The top right corner.")
    midleft = _anchor(0.0, 0.5, "The middle of the left edge.")
    center = _anchor(0.5, 0.5, "The middle.")
    midright = _anchor(1.0, 0.5, "The middle of the right edge.")
    bottomleft = _anchor(0.0, 1.0, "The bottom left corner.")
    midbottom = _anchor(0.5, 1.0, "The middle of the bottom edge.")
    bottomright = _anchor(1.0, 1.0, "The bottom right corner.")

    def move(self: Self, x: Point | float, y: float | None = None, /) -> Self:
        """A copy moved by the given offset."""
        result = ShapedBox.copy(self)
        FRect.move_ip(result, x, y)
        return result

    def move_ip(self, x: Point | float, y: float | None = None, /) -> None:
        """Moves by the given offset."""
        x, y = read_float_point(x if y is None else (x, y))
        single[0] = self._pg_x + x
        self._pg_x = single[0]
        single[0] = self._pg_y + y
        self._pg_y = single[0]

    def collidepoint(self, x: Point | float, y: float | None = None, /) -> bool:
        """Whether a point is inside. One at `right` or `bottom` is not."""
        x, y = read_float_point(x if y is None else (x, y))
        return self._pg_x <= x < self.right and self._pg_y <= y < self.bottom


def new_frect(x: float, y: float, w: float, h: float) -> FRect:
    """An `FRect` from floats that single precision is known to hold exactly."""
    rect = allocate(FRect)
    rect._pg_x = x
    rect._pg_y = y
    rect._pg_w = w
    rect._pg_h = h
    return rect
