"""Pixels as numpy arrays, indexed `[x][y]`. `pixels*` give the surface's own, and lock it while the array lives."""

from __future__ import annotations

from typing import TYPE_CHECKING

from . import pixelcopy
from ._views import Pin
from .pixelcopy import array_to_surface, surface_to_array
from .surface import Surface, surface_ref
from .surface._buffers import shaper

if TYPE_CHECKING:
    from numpy import generic
    from numpy.typing import NDArray

__all__ = [
    "array2d",
    "array3d",
    "array_alpha",
    "array_blue",
    "array_colorkey",
    "array_green",
    "array_red",
    "array_to_surface",
    "blit_array",
    "get_arraytype",
    "get_arraytypes",
    "make_surface",
    "map_array",
    "pixels2d",
    "pixels3d",
    "pixels_alpha",
    "pixels_blue",
    "pixels_green",
    "pixels_red",
    "surface_to_array",
    "use_arraytype",
]


def _view(surface: Surface, kind: str) -> NDArray[generic]:
    import numpy

    surface_ref(surface)
    return numpy.asarray(shaper(surface, kind)(Pin(surface)))


def _copy(surface: Surface, kind: str, *channels: int, element: str = "uint8") -> NDArray[generic]:
    import numpy

    surface_ref(surface)
    array = numpy.empty((surface._pg_w, surface._pg_h, *channels), element)
    surface_to_array(array, surface, kind)
    return array


def _whole(array: NDArray[generic]) -> NDArray[generic]:
    """The array with any fractions rounded."""
    if getattr(getattr(array, "dtype", None), "kind", "") != "f":
        return array
    import numpy

    rounded: NDArray[generic] = numpy.rint(array).astype("uint32")
    return rounded


def pixels2d(surface: Surface) -> NDArray[generic]:
    """The surface's own mapped values. Not for 24-bit surfaces."""
    surface_ref(surface)
    if surface.get_bytesize() == 3:
        raise ValueError("unsupported bit depth for 2D reference array")
    return _view(surface, "2")


def pixels3d(surface: Surface) -> NDArray[generic]:
    """The surface's own red, green and blue. For 24- and 32-bit surfaces."""
    return _view(surface, "3")


def pixels_red(surface: Surface) -> NDArray[generic]:
    """The surface's own red channel. For 24- and 32-bit surfaces."""
    return _view(surface, "r")


def pixels_green(surface: Surface) -> NDArray[generic]:
    """The surface's own green channel. For 24- and 32-bit surfaces."""
    return _view(surface, "g")


def pixels_blue(surface: Surface) -> NDArray[generic]:
    """The surface's own blue channel. For 24- and 32-bit surfaces."""
    return _view(surface, "b")


def pixels_alpha(surface: Surface) -> NDArray[generic]:
    """The surface's own alpha channel. For 32-bit surfaces that have one."""
    return _view(surface, "a")


def array2d(surface: Surface) -> NDArray[generic]:
    """A copy of the mapped values."""
    surface_ref(surface)
    return _copy(surface, "P", element=("uint8", "uint16", "int32", "int32")[surface.get_bytesize() - 1])


def array3d(surface: Surface) -> NDArray[generic]:
    """A copy of red, green and blue."""
    return _copy(surface, "P", 3)


def array_red(surface: Surface) -> NDArray[generic]:
    """A copy of the red channel."""
    return _copy(surface, "R")


def array_green(surface: Surface) -> NDArray[generic]:
    """A copy of the green channel."""
    return _copy(surface, "G")


def array_blue(surface: Surface) -> NDArray[generic]:
    """A copy of the blue channel."""
    return _copy(surface, "B")


def array_alpha(surface: Surface) -> NDArray[generic]:
    """A copy of the alpha channel; all 255 if there is none."""
    return _copy(surface, "A")


def array_colorkey(surface: Surface) -> NDArray[generic]:
    """0 for each pixel that has the colour key, and 255 for the others."""
    return _copy(surface, "C")


def blit_array(surface: Surface, array: NDArray[generic]) -> None:
    """Replaces all of a surface's pixels with an array of mapped values or of colours."""
    array_to_surface(surface, _whole(array))


def make_surface(array: NDArray[generic]) -> Surface:
    """A new surface: 8-bit from indices `[x][y]`, 32-bit from colours `[x][y][channel]`."""
    return pixelcopy.make_surface(_whole(array))


def map_array(surface: Surface, array: NDArray[generic]) -> NDArray[generic]:
    """The surface's mapped values for an array whose last axis is red, green and blue."""
    import numpy

    if array.ndim == 0 or array.shape[-1] != 3:
        raise ValueError("the last axis of the array must have length 3")
    mapped: NDArray[generic] = numpy.empty(array.shape[:-1], "int32")
    pixelcopy.map_array(mapped, array, surface)
    return mapped


def use_arraytype(arraytype: str) -> None:
    """Takes only "numpy"."""
    if arraytype.lower() != "numpy":
        raise ValueError(f"invalid array type {arraytype!r}: there is only 'numpy'")


def get_arraytype() -> str:
    """Always "numpy"."""
    return "numpy"


def get_arraytypes() -> tuple[str, ...]:
    """Always `("numpy",)`."""
    return ("numpy",)
