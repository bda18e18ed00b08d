"""Shapes. Each call returns the bounding box of the pixels that it set. With NaN or infinity, a shape sets none."""

from __future__ import annotations

from operator import index
from typing import Sequence
from warnings import warn

from ._arguments import read_float, read_paint
from ._bridge import call
from ._figures import (
    all_finite,
    allocate,
    fill_box,
    nothing_at,
    queue_shape,
    read_box,
    read_place,
    read_places,
    read_real,
)
from ._queue import CIRCLE, FRAME, LINE
from .color import ColorLike
from .rect import Point, Rect, RectLike
from .surface import Surface, surface_ref

__all__ = [
    "aacircle",
    "aaline",
    "aalines",
    "arc",
    "circle",
    "ellipse",
    "flood_fill",
    "line",
    "lines",
    "polygon",
    "rect",
]

#: The radius of a corner that follows `border_radius`.
_UNSET = -1
#: Queued shapes have no larger number.
_NEAR = 0x3FFFFFFF


def _draw(anchor: Sequence[float], *request: object) -> Rect:
    ink = allocate(Rect)
    try:
        box: tuple[int, int, int, int] = call(*request)
    except (TypeError, ValueError):
        if all_finite(request):
            raise
        return nothing_at(anchor[0], anchor[1])
    ink._pg_x, ink._pg_y, ink._pg_w, ink._pg_h = box
    return ink


def _read_width(value: int) -> float:
    return value if type(value) is int and -0x3FFFFFFF < value < 0x3FFFFFFF else float(index(value))


def _read_flag(value: int | None) -> bool:
    return value is not None and index(value) != 0


def _read_blend(blend: int) -> bool:
    if index(blend):
        return True
    warn("blend=False is deprecated: later pygames always blend", DeprecationWarning, stacklevel=3)
    return False


def rect(
    surface: Surface,
    color: ColorLike,
    rect: RectLike,
    width: int = 0,
    border_radius: int = 0,
    border_top_left_radius: int = _UNSET,
    border_top_right_radius: int = _UNSET,
    border_bottom_left_radius: int = _UNSET,
    border_bottom_right_radius: int = _UNSET,
) -> Rect:
    """Fills a rectangle or, given a `width`, draws its outline inwards. Radii round all corners or single ones."""
    box = read_box(rect)
    corners = (border_top_left_radius, border_top_right_radius, border_bottom_left_radius, border_bottom_right_radius)
    if corners != (_UNSET, _UNSET, _UNSET, _UNSET):
        styling = [*map(_read_width, (width, border_radius, *corners))]
    elif index(border_radius):
        styling = [_read_width(width), _read_width(border_radius)]
    elif index(width):
        x, y, w, h = box
        if type(x) is type(y) is type(w) is type(h) is type(width) is int and w > 0 and h > 0 and 0 < width < _NEAR:
            ink = queue_shape(surface, color, (x, y, w, h, width, FRAME), x, y, x + w, y + h)
            if ink is not None:
                return ink
        styling = [_read_width(width)]
    else:
        x, y, w, h = box
        if not type(x) is type(y) is type(w) is type(h) is int:
            try:
                x, y, w, h = x.__trunc__(), y.__trunc__(), w.__trunc__(), h.__trunc__()
            except (ValueError, OverflowError):
                x = y = w = h = 0
        ink = fill_box(surface, color, x, y, x + w, y + h)
        return nothing_at(box[0], box[1]) if ink is None else ink
    return _draw(box, "draw.rect", surface_ref(surface), read_paint(color), box, *styling)


def circle(
    surface: Surface,
    color: ColorLike,
    center: Point,
    radius: float,
    width: int = 0,
    draw_top_right: bool | None = None,
    draw_top_left: bool | None = None,
    draw_bottom_left: bool | None = None,
    draw_bottom_right: bool | None = None,
) -> Rect:
    """Fills a circle or, given a `width`, draws its outline inwards. If any quadrant is chosen, only those are."""
    place = read_place(center)
    size = radius if type(radius) is float or type(radius) is int and 0 < radius < _NEAR else read_real(radius)
    if draw_top_right is draw_top_left is draw_bottom_left is draw_bottom_right is None:
        x, y = place
        if 0 < x < _NEAR and 0 < y < _NEAR and 1 <= size < _NEAR and type(width) is int and 0 <= width < _NEAR:
            x, y, r = x.__trunc__(), y.__trunc__(), size.__trunc__()
            ink = queue_shape(surface, color, (x, y, r, 0, width, CIRCLE), x - r, y - r, x + r, y + r)
            if ink is not None:
                return ink
        return _draw(place, "draw.circle", surface_ref(surface), read_paint(color), place, size, _read_width(width))
    chosen = map(_read_flag, (draw_top_right, draw_top_left, draw_bottom_left, draw_bottom_right))
    paint = read_paint(color)
    return _draw(place, "draw.circle", surface_ref(surface), paint, place, size, _read_width(width), *chosen)


def aacircle(
    surface: Surface,
    color: ColorLike,
    center: Point,
    radius: float,
    width: int = 0,
    draw_top_right: bool | None = None,
    draw_top_left: bool | None = None,
    draw_bottom_left: bool | None = None,
    draw_bottom_right: bool | None = None,
) -> Rect:
    """Like `circle`, but antialiased."""
    place = read_place(center)
    chosen = map(_read_flag, (draw_top_right, draw_top_left, draw_bottom_left, draw_bottom_right))
    sizes = read_real(radius), _read_width(width)
    return _draw(place, "draw.aacircle", surface_ref(surface), read_paint(color), place, *sizes, *chosen)


def ellipse(surface: Surface, color: ColorLike, rect: RectLike, width: int = 0) -> Rect:
    """Fills the ellipse that fits in a rectangle or, given a `width`, draws its outline inwards."""
    box = read_box(rect)
    return _draw(box, "draw.ellipse", surface_ref(surface), read_paint(color), box, _read_width(width))


def arc(
    surface: Surface, color: ColorLike, rect: RectLike, start_angle: float, stop_angle: float, width: int = 1
) -> Rect:
    """Draws a part of an ellipse, anticlockwise between two angles in radians."""
    box = read_box(rect)
    angles = read_float(start_angle), read_float(stop_angle)
    return _draw(box, "draw.arc", surface_ref(surface), read_paint(color), box, *angles, _read_width(width))


def line(surface: Surface, color: ColorLike, start_pos: Point, end_pos: Point, width: int = 1) -> Rect:
    """Draws a line that includes both ends."""
    start = x, y = read_place(start_pos)
    end = end_x, end_y = read_place(end_pos)
    if (x == end_x or y == end_y) and type(x) is type(y) is type(end_x) is type(end_y) is type(width) is int:
        # Grids are made of these, which are boxes and so can be queued.
        if x == end_x:
            left = x - (width - 1 >> 1)
            top, bottom = (y, end_y + 1) if y < end_y else (end_y, y + 1)
            right = left + width
        else:
            top = y - (width - 1 >> 1)
            left, right = (x, end_x + 1) if x < end_x else (end_x, x + 1)
            bottom = top + width
        ink = fill_box(surface, color, left, top, right, bottom)
        return nothing_at(x, y) if ink is None else ink
    if (
        0 <= x < _NEAR
        and 0 <= y < _NEAR
        and 0 <= end_x < _NEAR
        and 0 <= end_y < _NEAR
        and type(width) is int
        and width > 0
    ):
        x, y, end_x, end_y = x.__trunc__(), y.__trunc__(), end_x.__trunc__(), end_y.__trunc__()
        left, right = (x, end_x + 1) if x < end_x else (end_x, x + 1)
        top, bottom = (y, end_y + 1) if y < end_y else (end_y, y + 1)
        if width > 1 and right - left > bottom - top:
            top, bottom = top - (width - 1 >> 1), bottom + (width >> 1)
        elif width > 1:
            left, right = left - (width - 1 >> 1), right + (width >> 1)
        ink = queue_shape(surface, color, (x, y, end_x, end_y, width, LINE), left, top, right, bottom)
        if ink is not None:
            return ink
    return _draw(start, "draw.line", surface_ref(surface), read_paint(color), start, end, _read_width(width))


def lines(surface: Surface, color: ColorLike, closed: bool, points: Sequence[Point], width: int = 1) -> Rect:
    """Draws lines through two or more points, and back to the first if `closed`."""
    places = read_places(points, 2)
    paint = read_paint(color)
    return _draw(places[0], "draw.lines", surface_ref(surface), paint, bool(closed), places, _read_width(width))


def polygon(surface: Surface, color: ColorLike, points: Sequence[Point], width: int = 0) -> Rect:
    """Fills a polygon of three or more corners or, given a `width`, draws its outline."""
    thickness = _read_width(width)
    places = read_places(points, 2 if thickness else 3)
    return _draw(places[0], "draw.polygon", surface_ref(surface), read_paint(color), places, thickness)


def aaline(
    surface: Surface,
    color: ColorLike,
    start_pos: Point,
    end_pos: Point,
    blend_or_width: int = 1,
    *,
    blend: int | None = None,
    width: int | None = None,
) -> Rect:
    """Draws an antialiased line, whose ends may lie between pixels. Without `blend`, it fades to black.

    The fifth argument is `blend` to pygame and `width` to pygame-ce. So 0 means the first, and the rest the second.
    """
    start, end = read_place(start_pos), read_place(end_pos)
    blends = _read_blend(blend_or_width if blend is None else blend)
    thickness = _read_width((blend_or_width or 1) if width is None else width)
    return _draw(start, "draw.aaline", surface_ref(surface), read_paint(color), start, end, blends, thickness)


def aalines(surface: Surface, color: ColorLike, closed: bool, points: Sequence[Point], blend: int = 1) -> Rect:
    """Draws antialiased lines through two or more points, and back to the first if `closed`."""
    places = read_places(points, 2)
    paint = read_paint(color)
    return _draw(places[0], "draw.aalines", surface_ref(surface), paint, bool(closed), places, _read_blend(blend))


def flood_fill(surface: Surface, color: ColorLike | Surface, start_pos: Point) -> Rect:
    """Paints all that has the colour of a pixel and is joined to it, with a colour or with a surface that repeats."""
    start = read_place(start_pos)
    paint = surface_ref(color) if isinstance(color, Surface) else read_paint(color)
    return _draw(start, "draw.flood_fill", surface_ref(surface), paint, start)
