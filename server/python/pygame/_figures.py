"""The arguments of shapes, transforms and masks. Unlike a `Rect`'s, their numbers do not wrap around at 32 bits."""

from __future__ import annotations

from math import isfinite

from . import _queue
from ._arguments import read_float, read_rgba
from ._bridge import queue
from ._queue import FILL, SHAPE, enqueue, flush, pack_fill, pack_shape
from .color import ColorLike, read_color
from .math import Vector2
from .rect import Rect, new_rect, read_int
from .rect._numbers import is_sequence, read_four, read_pair
from .surface import Surface, surface_ref

Place = tuple[float, float]

allocate = object.__new__


def read_real(value: object) -> float:
    """Any real number. An int that no float can hold raises OverflowError."""
    return value if type(value) is int and -0x3FFFFFFF < value < 0x3FFFFFFF else read_float(value)


def read_place(value: object) -> Place:
    """Any pair of real numbers."""
    if (type(value) is tuple or type(value) is list) and len(value) == 2:
        x, y = value
        return (
            x if type(x) is float or type(x) is int and -0x3FFFFFFF < x < 0x3FFFFFFF else read_float(x),
            y if type(y) is float or type(y) is int and -0x3FFFFFFF < y < 0x3FFFFFFF else read_float(y),
        )
    if isinstance(value, Vector2):
        return value._pg_x, value._pg_y
    return read_pair(value, read_real)


def read_places(points: object, fewest: int) -> list[Place]:
    """A sequence of at least so many pairs."""
    if type(points) is list or type(points) is tuple:
        places = [*map(read_place, points)]
    elif is_sequence(points):
        places = [read_place(points[index]) for index in range(len(points))]
    else:
        raise TypeError(f"points argument must be a sequence of number pairs, not {type(points).__name__}")
    if len(places) < fewest:
        raise ValueError(f"points argument must contain {fewest} or more points, not {len(places)}")
    return places


def read_box(value: object) -> tuple[float, float, float, float]:
    """Any rect-style value, as four real numbers."""
    if isinstance(value, Rect):
        return value._pg_x, value._pg_y, value._pg_w, value._pg_h
    if (type(value) is tuple or type(value) is list) and len(value) == 4:
        x, y, w, h = value
        return (
            x if type(x) is float or type(x) is int and -0x3FFFFFFF < x < 0x3FFFFFFF else read_float(x),
            y if type(y) is float or type(y) is int and -0x3FFFFFFF < y < 0x3FFFFFFF else read_float(y),
            w if type(w) is float or type(w) is int and -0x3FFFFFFF < w < 0x3FFFFFFF else read_float(w),
            h if type(h) is float or type(h) is int and -0x3FFFFFFF < h < 0x3FFFFFFF else read_float(h),
        )
    return read_four(value, read_real)


def read_limits(surface: Surface, threshold: ColorLike) -> tuple[int, int, int, int]:
    """How far each channel may differ. An int is a mapped value of the surface."""
    return read_rgba(surface.unmap_rgb(threshold) if isinstance(threshold, int) else threshold)


def ref_or_none(surface: Surface | None) -> complex | None:
    return None if surface is None else surface_ref(surface)


def all_finite(value: object) -> bool:
    """Whether there is no NaN or infinity in a value, or in the sequences within it."""
    if isinstance(value, (tuple, list)):
        return all(map(all_finite, value))
    return not isinstance(value, float) or isfinite(value)


def nothing_at(x: float, y: float) -> Rect:
    """What a shape gives that has set no pixel."""
    return new_rect(read_int(float(x)), read_int(float(y)), 0, 0)


def fill_box(surface: Surface, color: ColorLike, left: int, top: int, right: int, bottom: int) -> Rect | None:
    """Queues a shape that is an upright box, and gives the part of it in the clip. Right and bottom are outside it."""
    try:
        clip_left, clip_top, clip_right, clip_bottom = surface._pg_clip
    except AttributeError:
        surface_ref(surface)
        raise
    mapped = isinstance(color, int)
    value = color & 0xFFFFFFFF if mapped else read_color(color)  # type: ignore[operator]
    if left < clip_left:
        left = clip_left
    if top < clip_top:
        top = clip_top
    width = (right if right < clip_right else clip_right) - left
    height = (bottom if bottom < clip_bottom else clip_bottom) - top
    if width <= 0 or height <= 0:
        return None
    enqueue(pack_fill(FILL, surface._pg_handle, left, top, width, height, value, mapped, 0))
    if len(queue) > _queue.limit:
        flush()
    ink = allocate(Rect)
    ink._pg_x = left
    ink._pg_y = top
    ink._pg_w = width
    ink._pg_h = height
    return ink


def queue_shape(
    surface: Surface, color: ColorLike, numbers: tuple[int, ...], left: int, top: int, right: int, bottom: int
) -> Rect | None:
    """Queues a shape that reaches each side of a box, and gives that. If the clip cuts it, only the core can tell what
    is left, and so nothing is done."""
    try:
        clip_left, clip_top, clip_right, clip_bottom = surface._pg_clip
    except AttributeError:
        return None
    if left < clip_left or top < clip_top or right > clip_right or bottom > clip_bottom:
        return None
    mapped = isinstance(color, int)
    value = color & 0xFFFFFFFF if mapped else read_color(color)  # type: ignore[operator]
    x, y, first, second, width, kind = numbers
    enqueue(pack_shape(SHAPE, surface._pg_handle, x, y, first, second, width, kind, value, mapped))
    if len(queue) > _queue.limit:
        flush()
    ink = allocate(Rect)
    ink._pg_x = left
    ink._pg_y = top
    ink._pg_w = right - left
    ink._pg_h = bottom - top
    return ink
