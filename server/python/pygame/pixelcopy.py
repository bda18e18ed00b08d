"""Copies between surfaces and arrays of integers: anything with the buffer protocol or the array interface."""

from __future__ import annotations

from ._bridge import call
from ._buffers import Layout, layout_of
from .rect import read_int
from .surface import Surface, adopt, surface_ref

__all__ = ["array_to_surface", "make_surface", "map_array", "surface_to_array"]


def _integers(array: object, writing: bool = False) -> Layout:
    layout = layout_of(array)
    if layout.kind not in "iuSV":
        raise ValueError(f"unsupported array item type {layout.format!r}: the elements must be integers")
    if writing and layout.readonly:
        raise BufferError("the array is read-only")
    return layout


def _plain(layout: Layout) -> tuple[object, ...]:
    """The layout must outlive the call that this goes to."""
    return layout.address, layout.shape, layout.strides, layout.size, layout.swapped


def _check_room(layout: Layout, surface: Surface) -> None:
    if layout.size < surface.get_bytesize():
        raise ValueError(f"elements of {layout.size} bytes are too small for pixels of {surface.get_bytesize()}")


def surface_to_array(
    array: object, surface: Surface, kind: str | bytes = "P", opaque: int = 255, clear: int = 0
) -> None:
    """Fills an array with "P" mapped values or colours, a channel "R", "G", "B" or "A", or "C" where the key is."""
    source = surface_ref(surface)
    if not isinstance(kind, (str, bytes)) or len(kind) != 1:
        raise TypeError(f"the kind must be one letter, not {kind!r}")
    layout = _integers(array, writing=True)
    letter = kind.decode("latin-1") if isinstance(kind, bytes) else kind[:]
    if letter in "Pp" and len(layout.shape) == 2:
        _check_room(layout, surface)
    call("services.surfaceToArray", _plain(layout), source, letter, read_int(opaque), read_int(clear))


def array_to_surface(surface: Surface, array: object) -> None:
    """Replaces all the pixels with mapped values `[x][y]` or colours `[x][y][channel]`. An axis of length 1 repeats."""
    target = surface_ref(surface)
    layout = _integers(array)
    if len(layout.shape) == 2:
        _check_room(layout, surface)
        if layout.size not in (1, 2, 3, 4, 8) or layout.size == 3 != surface.get_bytesize():
            raise ValueError(f"unsupported array item size {layout.size}")
    elif surface.get_bytesize() == 1:
        raise ValueError("an 8-bit surface takes a two-dimensional array of indices")
    call("services.arrayToSurface", target, _plain(layout))


def map_array(array1: object, array2: object, surface: Surface, /) -> None:
    """Fills the first array with the surface's mapped values for the colours in the second, which repeat to fit."""
    model = surface_ref(surface)
    target, colors = _integers(array1, writing=True), _integers(array2)
    _check_room(target, surface)
    call("services.mapArray", _plain(target), _plain(colors), model)


def make_surface(array: object, /) -> Surface:
    """A new surface: 8-bit from indices `[x][y]`, 32-bit from colours `[x][y][channel]`."""
    layout = _integers(array)
    return adopt(call("services.surfaceFromArray", _plain(layout)))
