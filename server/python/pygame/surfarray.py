"""Pixels as numpy arrays, indexed `[x][y]`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ._views import ArrayView, Pin
from .surface import Surface

if TYPE_CHECKING:
    from numpy import generic
    from numpy.typing import NDArray


def _view(surface: Surface, element: str, first_byte: int = 0, *channels: tuple[int, int]) -> NDArray[generic]:
    import numpy

    pin = Pin(surface)
    width, height = surface.get_size()
    shape, strides = zip((width, surface.get_bytesize()), (height, pin.pitch), *channels)
    return numpy.asarray(ArrayView(pin, pin.address + first_byte, shape, strides, element))


def pixels2d(surface: Surface) -> NDArray[generic]:
    """The surface's own mapped values. Not for 24-bit surfaces."""
    if surface.get_bytesize() == 3:
        raise ValueError("unsupported bit depth for 2D reference array")
    return _view(surface, f"<u{surface.get_bytesize()}")


def pixels3d(surface: Surface) -> NDArray[generic]:
    """The surface's own red, green and blue. For 24- and 32-bit surfaces."""
    if surface.get_bytesize() < 3:
        raise ValueError("unsupported bit depth for 3D reference array")
    red, green = (shift // 8 for shift in surface.get_shifts()[:2])
    return _view(surface, "|u1", red, (3, green - red))


def pixels_alpha(surface: Surface) -> NDArray[generic]:
    """The surface's own alpha channel. For 32-bit surfaces that have one."""
    if surface.get_bytesize() != 4 or not surface.get_masks()[3]:
        raise ValueError("unsupported colormasks for alpha reference array")
    return _view(surface, "|u1", surface.get_shifts()[3] // 8)


def array2d(surface: Surface) -> NDArray[generic]:
    """A copy of the mapped values."""
    return pixels2d(surface).copy()


def array3d(surface: Surface) -> NDArray[generic]:
    """A copy of red, green and blue."""
    return pixels3d(surface if surface.get_bytesize() > 2 else surface.convert(32)).copy()


def blit_array(surface: Surface, array: NDArray[generic]) -> None:
    """Replaces all of a surface's pixels with an array of mapped values or of colours."""
    (pixels2d if array.ndim == 2 else pixels3d)(surface)[...] = array
