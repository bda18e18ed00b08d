"""Shapes. Each call returns the bounding box of the pixels that it set."""

from __future__ import annotations

from typing import Sequence

from ._arguments import read_float, read_paint
from ._bridge import call
from .color import ColorLike
from .rect import Point, Rect, RectLike, new_rect, read_float_point, read_int, read_point, read_rect
from .surface import Surface, surface_ref


def _draw(name: str, surface: Surface, color: ColorLike, *args: object) -> Rect:
    ink: tuple[int, int, int, int] = call(name, surface_ref(surface), read_paint(color), *args)
    return new_rect(*ink)


def rect(
    surface: Surface,
    color: ColorLike,
    rect: RectLike,
    width: int = 0,
    border_radius: int = 0,
    border_top_left_radius: int = -1,
    border_top_right_radius: int = -1,
    border_bottom_left_radius: int = -1,
    border_bottom_right_radius: int = -1,
) -> Rect:
    """Fills a rectangle or, given a `width`, draws its outline inwards. Radii round all corners or single ones."""
    corners = (border_top_left_radius, border_top_right_radius, border_bottom_left_radius, border_bottom_right_radius)
    radii = map(read_int, (border_radius, *corners)) if border_radius or max(corners) > 0 else ()
    return _draw("draw.rect", surface, color, read_rect(rect), read_int(width), *radii)


def circle(surface: Surface, color: ColorLike, center: Point, radius: float, width: int = 0) -> Rect:
    """Fills a circle or, given a `width`, draws its outline inwards."""
    return _draw("draw.circle", surface, color, read_point(center), read_int(radius), read_int(width))


def ellipse(surface: Surface, color: ColorLike, rect: RectLike, width: int = 0) -> Rect:
    """Fills the ellipse that fits in a rectangle or, given a `width`, draws its outline inwards."""
    return _draw("draw.ellipse", surface, color, read_rect(rect), read_int(width))


def arc(
    surface: Surface, color: ColorLike, rect: RectLike, start_angle: float, stop_angle: float, width: int = 1
) -> Rect:
    """Draws a part of an ellipse, anticlockwise between two angles in radians."""
    angles = read_float(start_angle), read_float(stop_angle)
    return _draw("draw.arc", surface, color, read_rect(rect), *angles, read_int(width))


def line(surface: Surface, color: ColorLike, start_pos: Point, end_pos: Point, width: int = 1) -> Rect:
    """Draws a line that includes both ends."""
    return _draw("draw.line", surface, color, read_point(start_pos), read_point(end_pos), read_int(width))


def lines(surface: Surface, color: ColorLike, closed: bool, points: Sequence[Point], width: int = 1) -> Rect:
    """Draws lines through two or more points, and back to the first if `closed`."""
    return _draw("draw.lines", surface, color, bool(closed), [*map(read_point, points)], read_int(width))


def polygon(surface: Surface, color: ColorLike, points: Sequence[Point], width: int = 0) -> Rect:
    """Fills a polygon of three or more corners or, given a `width`, draws its outline."""
    return _draw("draw.polygon", surface, color, [*map(read_point, points)], read_int(width))


def aaline(surface: Surface, color: ColorLike, start_pos: Point, end_pos: Point, blend: int = 1) -> Rect:
    """Draws an antialiased line, whose ends may lie between pixels."""
    return _draw("draw.aaline", surface, color, read_float_point(start_pos), read_float_point(end_pos), bool(blend))


def aalines(surface: Surface, color: ColorLike, closed: bool, points: Sequence[Point], blend: int = 1) -> Rect:
    """Draws antialiased lines through two or more points, and back to the first if `closed`."""
    return _draw("draw.aalines", surface, color, bool(closed), [*map(read_float_point, points)], bool(blend))
