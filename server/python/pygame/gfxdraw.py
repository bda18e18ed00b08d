"""Shapes that blend by their colour's alpha. With NaN or infinity, a shape draws nothing."""

from __future__ import annotations

from typing import Sequence

from ._arguments import read_paint
from ._bridge import call
from ._figures import all_finite, fill_box, read_box, read_places, read_real
from .color import ColorLike, read_color
from .rect import Point, RectLike
from .surface import Surface, surface_ref


def _draw(*request: object) -> None:
    try:
        call(*request)
    except (TypeError, ValueError):
        if all_finite(request):
            raise


def _figure(name: str, surface: Surface, color: ColorLike, *numbers: float) -> None:
    _draw(name, surface_ref(surface), *map(read_real, numbers), read_paint(color))


def pixel(surface: Surface, x: float, y: float, color: ColorLike, /) -> None:
    """Paints one pixel."""
    if type(x) is type(y) is int and not isinstance(color, int) and read_color(color) >= 0xFF000000:
        # Opaque, it is a box, and so can be queued.
        fill_box(surface, color, x, y, x + 1, y + 1)
    else:
        _figure("gfxdraw.pixel", surface, color, x, y)


def hline(surface: Surface, x1: float, x2: float, y: float, color: ColorLike, /) -> None:
    """Draws a level line that includes both ends."""
    _figure("gfxdraw.hline", surface, color, x1, x2, y)


def vline(surface: Surface, x: float, y1: float, y2: float, color: ColorLike, /) -> None:
    """Draws an upright line that includes both ends."""
    _figure("gfxdraw.vline", surface, color, x, y1, y2)


def line(surface: Surface, x1: float, y1: float, x2: float, y2: float, color: ColorLike, /) -> None:
    """Draws a line that includes both ends."""
    _figure("gfxdraw.line", surface, color, x1, y1, x2, y2)


def rectangle(surface: Surface, rect: RectLike, color: ColorLike, /) -> None:
    """Draws the outline of a rectangle, just inside it."""
    _draw("gfxdraw.rectangle", surface_ref(surface), read_box(rect), read_paint(color))


def box(surface: Surface, rect: RectLike, color: ColorLike, /) -> None:
    """Fills a rectangle."""
    _draw("gfxdraw.box", surface_ref(surface), read_box(rect), read_paint(color))


def circle(surface: Surface, x: float, y: float, r: float, color: ColorLike, /) -> None:
    """Draws the outline of a circle."""
    _figure("gfxdraw.circle", surface, color, x, y, r)


def aacircle(surface: Surface, x: float, y: float, r: float, color: ColorLike, /) -> None:
    """Draws the antialiased outline of a circle."""
    _figure("gfxdraw.aacircle", surface, color, x, y, r)


def filled_circle(surface: Surface, x: float, y: float, r: float, color: ColorLike, /) -> None:
    """Fills a circle. For a smooth edge, draw `aacircle` too."""
    _figure("gfxdraw.filled_circle", surface, color, x, y, r)


def ellipse(surface: Surface, x: float, y: float, rx: float, ry: float, color: ColorLike, /) -> None:
    """Draws the outline of an ellipse with the half-axes `rx` and `ry`."""
    _figure("gfxdraw.ellipse", surface, color, x, y, rx, ry)


def aaellipse(surface: Surface, x: float, y: float, rx: float, ry: float, color: ColorLike, /) -> None:
    """Draws the antialiased outline of an ellipse."""
    _figure("gfxdraw.aaellipse", surface, color, x, y, rx, ry)


def filled_ellipse(surface: Surface, x: float, y: float, rx: float, ry: float, color: ColorLike, /) -> None:
    """Fills an ellipse."""
    _figure("gfxdraw.filled_ellipse", surface, color, x, y, rx, ry)


def arc(
    surface: Surface, x: float, y: float, r: float, start_angle: float, stop_angle: float, color: ColorLike, /
) -> None:
    """Draws a part of a circle's outline, clockwise between two angles in whole degrees."""
    _figure("gfxdraw.arc", surface, color, x, y, r, start_angle, stop_angle)


def pie(
    surface: Surface, x: float, y: float, r: float, start_angle: float, stop_angle: float, color: ColorLike, /
) -> None:
    """Draws an `arc`, and a line from each of its ends to the centre."""
    _figure("gfxdraw.pie", surface, color, x, y, r, start_angle, stop_angle)


def trigon(
    surface: Surface, x1: float, y1: float, x2: float, y2: float, x3: float, y3: float, color: ColorLike, /
) -> None:
    """Draws the outline of a triangle."""
    _figure("gfxdraw.trigon", surface, color, x1, y1, x2, y2, x3, y3)


def aatrigon(
    surface: Surface, x1: float, y1: float, x2: float, y2: float, x3: float, y3: float, color: ColorLike, /
) -> None:
    """Draws the antialiased outline of a triangle."""
    _figure("gfxdraw.aatrigon", surface, color, x1, y1, x2, y2, x3, y3)


def filled_trigon(
    surface: Surface, x1: float, y1: float, x2: float, y2: float, x3: float, y3: float, color: ColorLike, /
) -> None:
    """Fills a triangle."""
    _figure("gfxdraw.filled_trigon", surface, color, x1, y1, x2, y2, x3, y3)


def polygon(surface: Surface, points: Sequence[Point], color: ColorLike, /) -> None:
    """Draws the outline of a polygon of three or more corners."""
    _draw("gfxdraw.polygon", surface_ref(surface), read_places(points, 3), read_paint(color))


def aapolygon(surface: Surface, points: Sequence[Point], color: ColorLike, /) -> None:
    """Draws the antialiased outline of a polygon."""
    _draw("gfxdraw.aapolygon", surface_ref(surface), read_places(points, 3), read_paint(color))


def filled_polygon(surface: Surface, points: Sequence[Point], color: ColorLike, /) -> None:
    """Fills a polygon. For a smooth edge, draw `aapolygon` too."""
    _draw("gfxdraw.filled_polygon", surface_ref(surface), read_places(points, 3), read_paint(color))


def textured_polygon(surface: Surface, points: Sequence[Point], texture: Surface, tx: float, ty: float, /) -> None:
    """Fills a polygon with a texture that repeats from the surface's corner, moved right by `tx` and up by `ty`."""
    target, source = surface_ref(surface), surface_ref(texture)
    if surface.get_bitsize() == 8 and texture.get_masks()[3]:
        raise ValueError("a texture with an alpha channel cannot be drawn on an 8-bit surface")
    _draw("gfxdraw.textured_polygon", target, read_places(points, 3), source, read_real(tx), read_real(ty))


def bezier(surface: Surface, points: Sequence[Point], steps: int, color: ColorLike, /) -> None:
    """Draws the Bézier curve of three or more points, as `steps` lines for each of them."""
    _draw("gfxdraw.bezier", surface_ref(surface), read_places(points, 3), read_real(steps), read_paint(color))
