"""A sound's samples as memory: the buffer protocol and the array interface."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .._bridge import call
from .._media import Held

if TYPE_CHECKING:
    from .._buffers import Exporter, Layout
else:
    try:
        from .._buffers import Exporter
    except ImportError:
        # A Python that was built without ctypes can still play sounds.
        Exporter = object


class Samples(Held, Exporter):
    """The part of `Sound` that shows its memory. A change to that is heard, also while the sound plays."""

    def _layout(self) -> Layout:
        from .._buffers import Layout

        found: tuple[int, int, int, int] = call("services.samplesOf", self._pg_ref)
        address, frames, channels, bits = found
        shape = (frames,) if channels == 1 else (frames, channels)
        kind = "f" if bits == 32 else "i" if bits < 0 else "u"
        return Layout(vars(self)["_pg_handle"], address, shape, None, abs(bits) // 8, kind)

    @property
    def _samples_address(self) -> int:
        return self._layout().address

    def get_raw(self) -> bytes:
        """A copy of the samples, as bytes in the mixer's format."""
        return call(".get_raw", self._pg_ref)
