"""The methods that make one rectangle from others, shared by `Rect` and `FRect`."""

from __future__ import annotations

from ._clip_line import clip_line
from ._collisions import CollidingBox, check_sequence
from ._numbers import gather, is_sequence, read_four, read_pair, read_single

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Sequence, TypeVar

    from ._types import Point, RectLike

    Self = TypeVar("Self", bound="ShapedBox")

INFINITY = float("inf")


def _shared_span(start: float, length: float, other_start: float, other_length: float) -> tuple[float, float] | None:
    end, other_end = start + length, other_start + other_length
    if other_start <= start < other_end:
        first = start
    elif start <= other_start < end:
        first = other_start
    else:
        return None
    if other_start < end <= other_end:
        return first, end - first
    if start < other_end <= end:
        return first, other_end - first
    return None


def _divide(dividend: float, divisor: float) -> float:
    """Single-precision division, in which a divisor of zero is no error."""
    return read_single(dividend / divisor if divisor else dividend * INFINITY)


class ShapedBox(CollidingBox):
    """A rectangle's geometry. Each `_ip` method changes it in place; its twin returns a new one."""

    __slots__ = ()

    @staticmethod
    def _pg_half(value: float) -> float:
        """Half of a length, in this kind of number."""
        raise NotImplementedError

    def update(self, x: RectLike | float, y: object = None, w: object = None, h: object = None, /) -> None:
        """Sets the place and the size at once."""
        self._pg_x, self._pg_y, self._pg_w, self._pg_h = self._pg_read(x, y, w, h)

    def move_to(self: Self, **attributes: float | Point) -> Self:
        """A copy with the given attributes set, as in `rect.move_to(center=(5, 5))`."""
        result = CollidingBox.copy(self)
        for name, value in attributes.items():
            setattr(result, name, value)
        return result

    def _pg_inflated(self, x: object, y: object) -> tuple[float, float, float, float]:
        number = self._pg_number
        across, down = read_pair(x, number) if y is None else (number(x), number(y))
        half = self._pg_half
        return self._pg_x - half(across), self._pg_y - half(down), self._pg_w + across, self._pg_h + down

    def inflate(self: Self, x: Point | float, y: float | None = None, /) -> Self:
        """A rectangle that is larger by the given amounts, around the same centre."""
        return self._pg_derive(*self._pg_inflated(x, y))

    def inflate_ip(self, x: Point | float, y: float | None = None, /) -> None:
        """Grows by the given amounts, around the centre."""
        self._pg_assign(*self._pg_inflated(x, y))

    def _pg_scaled(self, x: object, y: object, scale_by: object) -> tuple[float, float, float, float]:
        if scale_by is not None:
            if x is not None or y is not None:
                raise TypeError("scale_by cannot be combined with other arguments")
            x = scale_by
        if y is None and is_sequence(x):
            across, down = read_pair(x, read_single)
        else:
            across, down = read_single(x), read_single(x if y is None else y)
        width, height = read_single(self._pg_w * abs(across)), read_single(self._pg_h * abs(down))
        half = self._pg_half
        return self._pg_x + half(self._pg_w) - width / 2, self._pg_y + half(self._pg_h) - height / 2, width, height

    def scale_by(
        self: Self, x: Point | float | None = None, y: float | None = None, *, scale_by: Point | float | None = None
    ) -> Self:
        """A rectangle whose size is multiplied by one factor or two, around the same centre."""
        return self._pg_derive(*self._pg_scaled(x, y, scale_by))

    def scale_by_ip(
        self, x: Point | float | None = None, y: float | None = None, *, scale_by: Point | float | None = None
    ) -> None:
        """Multiplies the size by one factor or two, around the centre."""
        self._pg_assign(*self._pg_scaled(x, y, scale_by))

    def clamp(self: Self, x: RectLike | float, y: object = None, w: object = None, h: object = None, /) -> Self:
        """A copy moved inside the other rectangle, or centred on it where it is too large."""
        result = CollidingBox.copy(self)
        ShapedBox.clamp_ip(result, x, y, w, h)
        return result

    def clamp_ip(self, x: RectLike | float, y: object = None, w: object = None, h: object = None, /) -> None:
        """Moves inside the other rectangle, or to its centre where it is too large."""
        left, top, width, height = self._pg_read(x, y, w, h)
        if self._pg_w >= width:
            self._pg_x = self._pg_number(left + self._pg_half(width) - self._pg_half(self._pg_w))
        elif self._pg_x < left:
            self._pg_x = left
        elif self._pg_x + self._pg_w > left + width:
            self._pg_x = self._pg_number(left + width - self._pg_w)
        if self._pg_h >= height:
            self._pg_y = self._pg_number(top + self._pg_half(height) - self._pg_half(self._pg_h))
        elif self._pg_y < top:
            self._pg_y = top
        elif self._pg_y + self._pg_h > top + height:
            self._pg_y = self._pg_number(top + height - self._pg_h)

    def clip(self: Self, x: RectLike | float, y: object = None, w: object = None, h: object = None, /) -> Self:
        """The area that both cover. With none, an empty rectangle at this one's corner."""
        left, top, width, height = self._pg_read(x, y, w, h)
        across = _shared_span(self._pg_x, self._pg_w, left, width)
        down = across and _shared_span(self._pg_y, self._pg_h, top, height)
        if across and down:
            return self._pg_derive(across[0], down[0], across[1], down[1])
        return self._pg_derive(self._pg_x, self._pg_y, 0, 0)

    def clipline(
        self, x1: RectLike | float, y1: object = None, x2: object = None, y2: object = None, /
    ) -> tuple[tuple[float, ...], ...]:
        """The two ends of the part of a line that is inside, or an empty tuple."""
        line = read_four(gather(x1, y1, x2, y2), self._pg_number)
        box = CollidingBox.copy(self)
        ShapedBox.normalize(box)
        low = box._pg_x, box._pg_y
        high = self._pg_number(box._pg_x + box._pg_w - 1), self._pg_number(box._pg_y + box._pg_h - 1)
        start, end = list(line[:2]), list(line[2:])
        if box._pg_w and box._pg_h and clip_line(low, high, start, end, self._pg_number):
            return tuple(start), tuple(end)
        return ()

    def union(self: Self, x: RectLike | float, y: object = None, w: object = None, h: object = None, /) -> Self:
        """The smallest rectangle that covers both."""
        result = CollidingBox.copy(self)
        ShapedBox.union_ip(result, x, y, w, h)
        return result

    def union_ip(self, x: RectLike | float, y: object = None, w: object = None, h: object = None, /) -> None:
        """Grows to cover the other rectangle."""
        left, top, width, height = self._pg_read(x, y, w, h)
        right, bottom = left + width, top + height
        if self._pg_x < left:
            left = self._pg_x
        if self._pg_y < top:
            top = self._pg_y
        if self._pg_x + self._pg_w > right:
            right = self._pg_x + self._pg_w
        if self._pg_y + self._pg_h > bottom:
            bottom = self._pg_y + self._pg_h
        self._pg_assign(left, top, right - left, bottom - top)

    def unionall(self: Self, rects: Sequence[RectLike], /) -> Self:
        """The smallest rectangle that covers this one and all the others."""
        check_sequence(rects)
        result = CollidingBox.copy(self)
        for rect in rects:
            ShapedBox.union_ip(result, rect)
        return result

    def unionall_ip(self, rects: Sequence[RectLike], /) -> None:
        """Grows to cover all the others."""
        ShapedBox.update(self, ShapedBox.unionall(self, rects))

    def fit(self: Self, x: RectLike | float, y: object = None, w: object = None, h: object = None, /) -> Self:
        """The largest rectangle of this one's proportions that fits in the other, centred there."""
        left, top, width, height = self._pg_read(x, y, w, h)
        across, down = _divide(self._pg_w, width), _divide(self._pg_h, height)
        ratio = across if across > down else down
        new_width = self._pg_number(_divide(self._pg_w, ratio))
        new_height = self._pg_number(_divide(self._pg_h, ratio))
        half = self._pg_half
        return self._pg_derive(left + half(width - new_width), top + half(height - new_height), new_width, new_height)

    def normalize(self) -> None:
        """Makes a negative width or height positive, keeping the area covered."""
        x, y, w, h = self._pg_x, self._pg_y, self._pg_w, self._pg_h
        if w < 0 or h < 0:
            self._pg_assign(x + min(w, 0), y + min(h, 0), abs(w), abs(h))
