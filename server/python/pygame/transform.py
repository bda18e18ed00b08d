"""New surfaces from old ones."""

from __future__ import annotations

from ._arguments import read_float
from ._bridge import call
from .rect import Point, read_point
from .surface import Surface, adopt, surface_ref


def _deliver(dest_surface: Surface | None, *request: object) -> Surface:
    if dest_surface is None:
        return adopt(call(*request))
    call(*request, surface_ref(dest_surface))
    return dest_surface


def flip(surface: Surface, flip_x: bool, flip_y: bool) -> Surface:
    """A copy that is mirrored left to right, top to bottom, or both."""
    return adopt(call("transform.flip", surface_ref(surface), bool(flip_x), bool(flip_y)))


def scale(surface: Surface, size: Point, dest_surface: Surface | None = None) -> Surface:
    """A copy of another size, unfiltered. A `dest_surface` of that size is drawn on instead."""
    return _deliver(dest_surface, "transform.scale", surface_ref(surface), read_point(size))


def smoothscale(surface: Surface, size: Point, dest_surface: Surface | None = None) -> Surface:
    """Like `scale`, but filtered."""
    return _deliver(dest_surface, "transform.smoothscale", surface_ref(surface), read_point(size))


def scale2x(surface: Surface, dest_surface: Surface | None = None) -> Surface:
    """A copy of twice the size, with the steps in flat-coloured art smoothed."""
    return _deliver(dest_surface, "transform.scale2x", surface_ref(surface))


def rotate(surface: Surface, angle: float) -> Surface:
    """A copy turned anticlockwise by degrees, unfiltered, and as large as it needs to be."""
    return adopt(call("transform.rotate", surface_ref(surface), read_float(angle)))


def rotozoom(surface: Surface, angle: float, scale: float) -> Surface:
    """A 32-bit copy, turned anticlockwise by degrees and scaled, filtered."""
    return adopt(call("transform.rotozoom", surface_ref(surface), read_float(angle), read_float(scale)))
