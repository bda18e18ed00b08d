"""A surface's own pixels, as arrays in several shapes."""

from __future__ import annotations

from typing import TYPE_CHECKING, Callable

from .._buffers import Layout
from .._views import Pin
from ..bufferproxy import BufferProxy

if TYPE_CHECKING:
    from ._surface import Surface

#: Gives the layout of pixels that have been pinned.
Shaper = Callable[[Pin], Layout]


def byte_of(surface: Surface, channel: int) -> int:
    """Which byte of a 24- or 32-bit pixel is a channel, or -1."""
    mask = surface.get_masks()[channel]
    return next((byte for byte in range(4) if mask == 0xFF << 8 * byte), -1)


def channel_shaper(surface: Surface, channel: int, size: int) -> Shaper:
    byte = byte_of(surface, channel) if size >= (4 if channel == 3 else 3) else -1
    if byte < 0:
        name = ("red", "green", "blue", "alpha")[channel]
        raise ValueError(f"unsupported colormasks for {name} reference array: it needs 24 or 32 bits, 8 of them {name}")
    return lambda pin: Layout(pin, pin.address + byte, surface.get_size(), (size, pin.pitch))


def color_shaper(surface: Surface, size: int) -> Shaper:
    if size < 3:
        raise ValueError("unsupported bit depth for 3D reference array: it needs 24 or 32 bits")
    red, green, blue = (byte_of(surface, channel) for channel in range(3))
    if min(red, green, blue) < 0 or green - red != blue - green:
        raise ValueError("unsupported colormasks for 3D reference array")
    return lambda pin: Layout(pin, pin.address + red, (*surface.get_size(), 3), (size, pin.pitch, green - red))


def shaper(surface: Surface, kind: str) -> Shaper:
    """Raises ValueError if the surface has no such view."""
    width, height = surface._pg_w, surface._pg_h
    size = surface.get_bytesize()
    if kind == "2":
        return lambda pin: Layout(pin, pin.address, (width, height), (size, pin.pitch), size)
    if kind == "3":
        return color_shaper(surface, size)
    if kind in "rgba":
        return channel_shaper(surface, "rgba".index(kind), size)
    if kind not in "01":
        raise TypeError(f"unrecognized view kind {kind!r}")
    if surface.get_pitch() != width * size:
        raise ValueError("the surface's data is not contiguous")
    if kind == "0":
        return lambda pin: Layout(pin, pin.address, (width * height * size,))
    return lambda pin: Layout(pin, pin.address, (width * height,), None, size)


def proxy_for(surface: Surface, shape: Shaper) -> BufferProxy:
    proxy = BufferProxy(surface)
    proxy._pg_find = lambda locker: shape(Pin(surface, locker))
    return proxy


def view_of(surface: Surface, kind: object) -> BufferProxy:
    letter = kind.decode("latin-1") if isinstance(kind, bytes) else kind
    if not isinstance(letter, str) or len(letter) != 1:
        raise TypeError(f"the kind of a view must be one letter or digit, not {kind!r}")
    return proxy_for(surface, shaper(surface, letter.lower()))


def buffer_of(surface: Surface) -> BufferProxy:
    # A subsurface's last row may end before its parent's does, and what follows may not be the parent's.
    pitch, (x, y) = surface.get_pitch(), surface.get_abs_offset()
    length = min(pitch * surface._pg_h, pitch * (surface.get_abs_parent()._pg_h - y) - x * surface.get_bytesize())
    proxy = proxy_for(surface, lambda pin: Layout(pin, pin.address, (max(length, 0),)))
    proxy._lasting_layout()
    return proxy
