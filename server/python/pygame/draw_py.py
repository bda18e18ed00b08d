"""The names under which older pygames had some shapes a second time. Here they are those of `draw`."""

from __future__ import annotations

from typing import Sequence

from . import draw
from .color import ColorLike
from .rect import Point, Rect
from .surface import Surface

draw_polygon = draw.polygon


def draw_line(surf: Surface, color: ColorLike, from_point: Point, to_point: Point, width: int = 1) -> Rect:
    """The same as `draw.line`."""
    return draw.line(surf, color, from_point, to_point, width)


def draw_lines(surf: Surface, color: ColorLike, closed: bool, points: Sequence[Point], width: int = 1) -> Rect:
    """The same as `draw.lines`."""
    return draw.lines(surf, color, closed, points, width)


def draw_aaline(surf: Surface, color: ColorLike, from_point: Point, to_point: Point, blend: bool = True) -> Rect:
    """The same as `draw.aaline`."""
    return draw.aaline(surf, color, from_point, to_point, blend=blend)


def draw_aalines(surf: Surface, color: ColorLike, closed: bool, points: Sequence[Point], blend: bool = True) -> Rect:
    """The same as `draw.aalines`."""
    return draw.aalines(surf, color, closed, points, blend)
