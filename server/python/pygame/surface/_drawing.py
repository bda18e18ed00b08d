"""Blits, fills and single pixels. Games make thousands a frame, so these are written for speed, and queued."""

from __future__ import annotations

from typing import TYPE_CHECKING, Iterable, Sequence

from .. import _queue
from .._bridge import error, queue
from .._queue import BLIT, FILL, PLOT, enqueue, flush, pack_blit, pack_fill, pack_plot
from ..color import ColorLike, read_color
from ..math import Vector2
from ..rect import FRect, Point, Rect, RectLike, new_rect, read_int, read_point
from ..rect._numbers import read_four, read_pair, read_whole
from ._state import SurfaceState, not_a_surface

if TYPE_CHECKING:
    from ._surface import Surface

FILL_FLAGS = frozenset([*range(10), 16])
BLIT_FLAGS = FILL_FLAGS | {17, 18}

allocate = object.__new__


def read_area(area: object) -> tuple[int, int, int, int]:
    """Unlike a Rect's numbers, these do not wrap around."""
    if type(area) is Rect:
        return area._pg_x, area._pg_y, area._pg_w, area._pg_h
    if (type(area) is tuple or type(area) is list) and len(area) == 4:
        x, y, w, h = area
        if type(x) is int and type(y) is int and type(w) is int and type(h) is int:
            return x, y, w, h
    return read_four(area, read_whole)


def read_corner(dest: object) -> tuple[int, int]:
    try:
        if (type(dest) is tuple or type(dest) is list) and len(dest) == 2:
            x, y = dest
            if -2e9 < x < 2e9 and -2e9 < y < 2e9:
                return int(x), int(y)
        elif isinstance(dest, (tuple, list, Rect, FRect)) and len(dest) == 4:
            return read_area(dest)[:2]
        return read_point(dest) if isinstance(dest, Vector2) else read_pair(dest, read_whole)
    except TypeError:
        pass
    try:
        return read_area(dest)[:2]
    except TypeError:
        raise TypeError(f"invalid destination position for blit: {dest!r}") from None


def read_flags(special_flags: object, allowed: frozenset[int]) -> int:
    flags = read_int(special_flags)
    if flags not in allowed:
        raise error(f"{flags} is not a BLEND_* flag that this call takes")
    return flags


class DrawableSurface(SurfaceState):
    """The part of `Surface` whose calls are queued."""

    __slots__ = ()

    def blit(
        self, source: Surface, dest: Point | RectLike = (0, 0), area: RectLike | None = None, special_flags: int = 0
    ) -> Rect:
        """Draws `source`, or the `area` of it, with its top left corner at `dest`. Returns the part drawn on."""
        try:
            # pygame locks a subsurface's parent for the blit.
            if source._pg_locks or self._pg_locks or source._pg_parent is self:
                raise error("Surfaces must not be locked during blit")
        except AttributeError:
            raise not_a_surface(self if hasattr(source, "_pg_locks") else source) from None
        if type(dest) is Rect:
            x = dest._pg_x
            y = dest._pg_y
        elif type(dest) is tuple and len(dest) == 2:  # type: ignore[comparison-overlap]
            x, y = dest
            if type(x) is not int or type(y) is not int:
                x, y = read_corner(dest)
        else:
            x, y = read_corner(dest)

        if area is None:
            source_x = source_y = 0
            width = source._pg_w
            height = source._pg_h
        else:
            if type(area) is tuple and len(area) == 4:  # type: ignore[comparison-overlap]
                source_x, source_y, width, height = area
                if not type(source_x) is type(source_y) is type(width) is type(height) is int:
                    source_x, source_y, width, height = read_area(area)
            else:
                source_x, source_y, width, height = read_area(area)
            if source_x < 0:
                x -= source_x
                width += source_x
                source_x = 0
            if source_y < 0:
                y -= source_y
                height += source_y
                source_y = 0
            if source_x + width > source._pg_w:
                width = source._pg_w - source_x
            if source_y + height > source._pg_h:
                height = source._pg_h - source_y
        if special_flags:
            special_flags = read_flags(special_flags, BLIT_FLAGS)

        left, top, right, bottom = self._pg_clip
        if x < left:
            source_x += left - x
            width -= left - x
            x = left
        if y < top:
            source_y += top - y
            height -= top - y
            y = top
        if x + width > right:
            width = right - x
        if y + height > bottom:
            height = bottom - y
        if width > 0 and height > 0:
            target = self._pg_handle
            enqueue(pack_blit(BLIT, target, x, y, width, height, source._pg_handle, source_x, source_y, special_flags))
            if len(queue) > _queue.limit:
                flush()
        else:
            width = height = 0
        drawn = allocate(Rect)
        drawn._pg_x = x
        drawn._pg_y = y
        drawn._pg_w = width
        drawn._pg_h = height
        return drawn

    def blits(self, blit_sequence: Iterable[Sequence[object]], doreturn: int = True) -> list[Rect] | None:
        """Does a list of blits, each `(source, dest, area, special_flags)` or the start of that. Gives their rects."""
        if not hasattr(blit_sequence, "__iter__") and not hasattr(blit_sequence, "__getitem__"):
            raise ValueError("blit_sequence should be iterator of (Surface, dest)")
        # Not `self.blit`: a subclass that overrides that does not change this.
        blit = DrawableSurface.blit
        drawn = []
        for item in blit_sequence:
            if type(item) is not tuple and not hasattr(item, "__len__") or not 2 <= len(item) <= 4:
                raise ValueError("blit_sequence should be iterator of (Surface, dest)")
            drawn.append(blit(self, *item))
        return drawn if doreturn else None

    def fblits(self, blit_sequence: Iterable[tuple[Surface, Point | RectLike]], special_flags: int = 0, /) -> None:
        """Blits each `(source, dest)` of a list, all with the same flags."""
        blit = DrawableSurface.blit
        for source, dest in blit_sequence:
            blit(self, source, dest, None, special_flags)

    def fill(self, color: ColorLike, rect: RectLike | None = None, special_flags: int = 0) -> Rect:
        """Sets the surface, or a part of it, to a colour, or blends that in. Returns that part, whatever the clip."""
        if isinstance(color, int):
            value, mapped = color & 0xFFFFFFFF, True
        else:
            value, mapped = read_color(color), False
        if special_flags:
            special_flags = read_flags(special_flags, FILL_FLAGS)
        if type(rect) is Rect:
            x, y, w, h = rect._pg_x, rect._pg_y, rect._pg_w, rect._pg_h
        elif rect is None:
            x, y, w, h = 0, 0, self._pg_w, self._pg_h
        else:
            try:
                x, y, w, h = read_area(rect)
            except TypeError:
                raise ValueError("invalid rectstyle object") from None

        left, top, right, bottom = self._pg_clip
        if left <= x < x + w <= right and top <= y < y + h <= bottom:
            enqueue(pack_fill(FILL, self._pg_handle, x, y, w, h, value, mapped, special_flags))
        else:
            if w < 0 or h < 0 or x > self._pg_w or y > self._pg_h or x + w <= 0 or y + h <= 0:
                return new_rect(0, 0, 0, 0)
            # As in pygame 2, a rectangle that starts outside keeps its size.
            x, y = max(x, 0), max(y, 0)
            w, h = min(w, self._pg_w - x), min(h, self._pg_h - y)
            left, top = max(x, left), max(y, top)
            across, down = min(x + w, right) - left, min(y + h, bottom) - top
            if across > 0 and down > 0:
                enqueue(pack_fill(FILL, self._pg_handle, left, top, across, down, value, mapped, special_flags))
        if len(queue) > _queue.limit:
            flush()
        filled = allocate(Rect)
        filled._pg_x = x
        filled._pg_y = y
        filled._pg_w = w
        filled._pg_h = h
        return filled

    def set_at(self, position: Point, color: ColorLike, /) -> None:
        """Sets one pixel, alpha included. Outside the clip it does nothing."""
        x, y = read_point(position)
        mapped = isinstance(color, int)
        value = color & 0xFFFFFFFF if isinstance(color, int) else read_color(color)
        left, top, right, bottom = self._pg_clip
        if left <= x < right and top <= y < bottom:
            enqueue(pack_plot(PLOT, self._pg_handle, x, y, value, mapped))
            if len(queue) > _queue.limit:
                flush()
