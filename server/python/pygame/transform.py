"""New surfaces from old ones. A `dest_surface`, of the result's size and the source's depth, is drawn on instead."""

from __future__ import annotations

from operator import index
from typing import Sequence

from ._arguments import read_float, read_paint, read_text
from ._bridge import call
from ._figures import read_box, read_limits, read_place, read_real, ref_or_none
from .color import ColorLike
from .rect import Point, RectLike
from .rect._numbers import is_sequence
from .surface import Surface, adopt, surface_ref


def _deliver(dest_surface: Surface | None, *request: object) -> Surface:
    if dest_surface is None:
        return adopt(call(*request))
    call(*request, surface_ref(dest_surface))
    return dest_surface


def _deliver_placed(dest_surface: Surface | None, request: tuple[object, ...]) -> Surface:
    """Like `_deliver`, for a request that has the destination among its arguments already."""
    if dest_surface is None:
        return adopt(call(*request))
    call(*request)
    return dest_surface


def _read_factor(factor: float | Point) -> float | tuple[float, float]:
    return read_place(factor) if is_sequence(factor) else read_real(factor)


def flip(surface: Surface, flip_x: bool, flip_y: bool) -> Surface:
    """A copy that is mirrored left to right, top to bottom, or both."""
    return adopt(call("transform.flip", surface_ref(surface), bool(flip_x), bool(flip_y)))


def scale(surface: Surface, size: Point, dest_surface: Surface | None = None) -> Surface:
    """A copy of another size, unfiltered."""
    return _deliver(dest_surface, "transform.scale", surface_ref(surface), read_place(size))


def scale_by(surface: Surface, factor: float | Point, dest_surface: Surface | None = None) -> Surface:
    """Like `scale`, to the size times a factor, or times one for each axis."""
    return _deliver(dest_surface, "transform.scale_by", surface_ref(surface), _read_factor(factor))


def smoothscale(surface: Surface, size: Point, dest_surface: Surface | None = None) -> Surface:
    """Like `scale`, but filtered. It needs 24 or 32 bits."""
    return _deliver(dest_surface, "transform.smoothscale", surface_ref(surface), read_place(size))


def smoothscale_by(surface: Surface, factor: float | Point, dest_surface: Surface | None = None) -> Surface:
    """Like `smoothscale`, to the size times a factor, or times one for each axis."""
    return _deliver(dest_surface, "transform.smoothscale_by", surface_ref(surface), _read_factor(factor))


def get_smoothscale_backend() -> str:
    """The name last given to `set_smoothscale_backend`; at first "SSE"."""
    return call("transform.get_smoothscale_backend")


def set_smoothscale_backend(backend: str) -> None:
    """Takes "GENERIC", "MMX", "SSE", "SSE2" or "NEON". All give the same pixels at the same speed."""
    call("transform.set_smoothscale_backend", read_text(backend))


def scale2x(surface: Surface, dest_surface: Surface | None = None) -> Surface:
    """A copy of twice the size, with the steps in flat-coloured art smoothed."""
    return _deliver(dest_surface, "transform.scale2x", surface_ref(surface))


def rotate(surface: Surface, angle: float) -> Surface:
    """A copy turned anticlockwise by degrees, unfiltered, and as large as it needs to be."""
    return adopt(call("transform.rotate", surface_ref(surface), read_real(angle)))


def rotozoom(surface: Surface, angle: float, scale: float) -> Surface:
    """A 32-bit copy, turned anticlockwise by degrees and scaled, filtered."""
    return adopt(call("transform.rotozoom", surface_ref(surface), read_real(angle), read_real(scale)))


def chop(surface: Surface, rect: RectLike) -> Surface:
    """A copy without the columns and rows that a rectangle lies in."""
    return adopt(call("transform.chop", surface_ref(surface), read_box(rect)))


def laplacian(surface: Surface, dest_surface: Surface | None = None) -> Surface:
    """The edges in a picture: each channel is eight times itself, less its eight neighbours."""
    return _deliver(dest_surface, "transform.laplacian", surface_ref(surface))


def _blur(name: str, surface: Surface, radius: int, repeats: bool, dest_surface: Surface | None) -> Surface:
    source = surface_ref(surface)
    if surface.get_bitsize() == 8:
        raise ValueError(f"{name}: an indexed surface cannot be blurred; convert it first")
    if isinstance(dest_surface, Surface) and _share_pixels(surface, dest_surface):
        raise ValueError(f"{name}: the destination must not share pixels with the source")
    return _deliver(dest_surface, name, source, read_real(index(radius)), bool(repeats))


def _share_pixels(first: Surface, second: Surface) -> bool:
    if first.get_abs_parent() is not second.get_abs_parent():
        return False
    return first.get_rect(topleft=first.get_abs_offset()).colliderect(second.get_abs_offset(), second.get_size())


def box_blur(
    surface: Surface, radius: int, repeat_edge_pixels: bool = True, dest_surface: Surface | None = None
) -> Surface:
    """A copy where each pixel is the mean of a square `2 * radius + 1` across."""
    return _blur("transform.box_blur", surface, radius, repeat_edge_pixels, dest_surface)


def gaussian_blur(
    surface: Surface, radius: int, repeat_edge_pixels: bool = True, dest_surface: Surface | None = None
) -> Surface:
    """Like `box_blur`, but softer and slower: the weights are a bell whose standard deviation is `radius`."""
    return _blur("transform.gaussian_blur", surface, radius, repeat_edge_pixels, dest_surface)


def pixelate(surface: Surface, pixel_size: int, dest_surface: Surface | None = None) -> Surface:
    """A copy in blocks about `pixel_size` across, each in the colour of its middle."""
    return _deliver(dest_surface, "transform.pixelate", surface_ref(surface), read_real(index(pixel_size)))


def grayscale(surface: Surface, dest_surface: Surface | None = None) -> Surface:
    """A copy in greys as bright as its colours look. Alpha stays."""
    return _deliver(dest_surface, "transform.grayscale", surface_ref(surface))


def invert(surface: Surface, dest_surface: Surface | None = None) -> Surface:
    """A negative. Alpha stays."""
    return _deliver(dest_surface, "transform.invert", surface_ref(surface))


def hsl(
    surface: Surface, hue: float = 0, saturation: float = 0, lightness: float = 0, dest_surface: Surface | None = None
) -> Surface:
    """A copy with its hues turned by up to ±360 degrees, and its saturation and lightness changed by up to ±1."""
    return _deliver(dest_surface, "transform.hsl", surface_ref(surface), *map(read_float, (hue, saturation, lightness)))


def solid_overlay(
    surface: Surface, color: ColorLike, dest_surface: Surface | None = None, keep_alpha: bool = False
) -> Surface:
    """A silhouette: all that is neither clear nor the colour key gets the colour, and its alpha unless `keep_alpha`."""
    source, target = surface_ref(surface), ref_or_none(dest_surface)
    request = "transform.solid_overlay", source, read_paint(color), target, bool(keep_alpha)
    return _deliver_placed(dest_surface, request)


def average_surfaces(
    surfaces: Sequence[Surface], dest_surface: Surface | None = None, palette_colors: int = 1
) -> Surface:
    """The opaque mean of surfaces of one size. Without `palette_colors`, 8-bit ones have their indices averaged."""
    if not hasattr(surfaces, "__len__"):
        raise TypeError(f"argument must be a sequence of surfaces, not {type(surfaces).__name__}")
    # The list keeps alive what a sequence makes only when asked.
    held = [*surfaces]
    request = "transform.average_surfaces", [*map(surface_ref, held)], ref_or_none(dest_surface), bool(palette_colors)
    return _deliver_placed(dest_surface, request)


def average_color(
    surface: Surface, rect: RectLike | None = None, consider_alpha: bool = False
) -> tuple[int, int, int, int]:
    """The mean colour of a surface or a part of it. With `consider_alpha`, each colour counts by its alpha."""
    box = None if rect is None else read_box(rect)
    return call("transform.average_color", surface_ref(surface), box, bool(consider_alpha))


def threshold(
    dest_surface: Surface | None,
    surface: Surface,
    search_color: ColorLike | None,
    threshold: ColorLike | None = (0, 0, 0, 0),
    set_color: ColorLike | None = None,
    set_behavior: int = 1,
    search_surf: Surface | None = None,
    inverse_set: bool = False,
) -> int:
    """Counts the pixels within `threshold` of `search_color` or `search_surf`. In `dest_surface` the others, or with
    `inverse_set` these, get `set_color` (behaviour 1) or the pixel of `search_surf`, or else of `surface` (2)."""
    return call(
        "transform.threshold",
        ref_or_none(dest_surface),
        surface_ref(surface),
        None if search_color is None else read_paint(search_color),
        (0, 0, 0) if threshold is None else read_limits(surface, threshold),
        None if set_color is None else read_paint(set_color),
        read_real(index(set_behavior)),
        ref_or_none(search_surf),
        bool(inverse_set),
    )
