"""The questions that a rectangle answers about others. A negative size counts as its normal form."""

from __future__ import annotations

from ._box import Box
from ._numbers import is_sequence

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable, Iterable, Sequence, TypeVar

    from ._types import RectLike

    Key = TypeVar("Key")
    Value = TypeVar("Value")


def _spans_overlap(start: float, length: float, other_start: float, other_length: float) -> bool:
    if length < 0:
        start, length = start + length, -length
    if other_length < 0:
        other_start, other_length = other_start + other_length, -other_length
    return length != 0 and other_length != 0 and start < other_start + other_length and other_start < start + length


def check_sequence(rects: object) -> None:
    """Refuses what is not a sequence, as the methods that take many rectangles do."""
    if type(rects) is not list and not is_sequence(rects):
        raise TypeError(f"Argument must be a sequence of rectstyle objects, not {type(rects).__name__}")


class CollidingBox(Box):
    """A rectangle's collision tests."""

    __slots__ = ()

    def contains(self, x: RectLike | float, y: object = None, w: object = None, h: object = None, /) -> bool:
        """Whether the other rectangle lies wholly inside this one."""
        left, top, width, height = self._pg_read(x, y, w, h)
        right = self._pg_x + self._pg_w
        bottom = self._pg_y + self._pg_h
        return (
            self._pg_x <= left < right
            and self._pg_y <= top < bottom
            and left + width <= right
            and top + height <= bottom
        )

    def __contains__(self, item: RectLike | float) -> bool:
        if isinstance(item, (int, type(self._pg_x))):
            return item in (self._pg_x, self._pg_y, self._pg_w, self._pg_h)
        return CollidingBox.contains(self, item)

    def colliderect(self, x: object, y: object = None, w: object = None, h: object = None, /) -> bool:
        """Whether the rectangles share any area. Touching edges do not count."""
        if type(x) is type(self) or isinstance(x, self._pg_peer):
            other: Box = x  # type: ignore[assignment]
            if self._pg_w > 0 and other._pg_w > 0:
                if self._pg_x >= other._pg_x + other._pg_w or other._pg_x >= self._pg_x + self._pg_w:
                    return False
                if self._pg_h > 0 and other._pg_h > 0:
                    return self._pg_y < other._pg_y + other._pg_h and other._pg_y < self._pg_y + self._pg_h
        left, top, width, height = self._pg_read(x, y, w, h)
        return _spans_overlap(self._pg_x, self._pg_w, left, width) and _spans_overlap(
            self._pg_y, self._pg_h, top, height
        )

    def _pg_hits(self, rects: Iterable[object], only_first: bool) -> list[int]:
        """The indices of the rectangles that overlap this one."""
        left, top = self._pg_x, self._pg_y
        right, bottom = left + self._pg_w, top + self._pg_h
        if left >= right or top >= bottom:
            hits = [index for index, other in enumerate(rects) if CollidingBox.colliderect(self, other)]
            return hits[:1] if only_first else hits
        peer = self._pg_peer
        hits = []
        for index, other in enumerate(rects):
            # Most are misses, which are told here without a call.
            if isinstance(other, peer):
                if other._pg_x >= right:
                    if other._pg_w >= 0:
                        continue
                elif other._pg_x + other._pg_w <= left:
                    if other._pg_w >= 0:
                        continue
                elif (other._pg_y >= bottom or other._pg_y + other._pg_h <= top) and other._pg_h >= 0:
                    continue
            if CollidingBox.colliderect(self, other):
                hits.append(index)
                if only_first:
                    break
        return hits

    def collidelist(self, rects: Sequence[RectLike], /) -> int:
        """The index of the first rectangle that overlaps this one, or -1."""
        check_sequence(rects)
        hits = self._pg_hits(rects, True)
        return hits[0] if hits else -1

    def collidelistall(self, rects: Sequence[RectLike], /) -> list[int]:
        """The indices of all the rectangles that overlap this one."""
        check_sequence(rects)
        return self._pg_hits(rects, False)

    def _pg_hit_objects(
        self, objects: Sequence[Value], key: Callable[[Value], RectLike] | None, only_first: bool
    ) -> list[Value]:
        check_sequence(objects)
        if key is not None and not callable(key):
            raise TypeError("key must be a function of one argument, or None")
        return [objects[index] for index in self._pg_hits(objects if key is None else map(key, objects), only_first)]

    def collideobjects(self, list: Sequence[Value], *, key: Callable[[Value], RectLike] | None = None) -> Value | None:
        """The first object that overlaps this rectangle, or None. `key` gives an object's rectangle."""
        hits = self._pg_hit_objects(list, key, True)
        return hits[0] if hits else None

    def collideobjectsall(
        self, list: Sequence[Value], *, key: Callable[[Value], RectLike] | None = None
    ) -> list[Value]:
        """All the objects that overlap this rectangle. `key` gives an object's rectangle."""
        return self._pg_hit_objects(list, key, False)

    def _pg_hit_items(self, rect_dict: dict[Key, Value], values: int, only_first: bool) -> list[tuple[Key, Value]]:
        if not isinstance(rect_dict, dict):
            raise TypeError(f"first argument must be a dict, not {type(rect_dict).__name__}")
        if not hasattr(values, "__index__"):
            raise TypeError(f"values must be a bool or an int, not {type(values).__name__}")
        hits = self._pg_hits(rect_dict.values() if values else rect_dict, only_first)
        items = list(rect_dict.items()) if hits else []
        return [items[index] for index in hits]

    def collidedict(self, rect_dict: dict[Key, Value], values: int = False) -> tuple[Key, Value] | None:
        """The first item whose key (or value, with `values`) overlaps this rectangle, or None."""
        hits = self._pg_hit_items(rect_dict, values, True)
        return hits[0] if hits else None

    def collidedictall(self, rect_dict: dict[Key, Value], values: int = False) -> list[tuple[Key, Value]]:
        """All the items whose key (or value, with `values`) overlaps this rectangle."""
        return self._pg_hit_items(rect_dict, values, False)
