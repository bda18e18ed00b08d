"""Sounds as numpy arrays."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ._bridge import call
from ._views import ArrayView
from .mixer import Sound

if TYPE_CHECKING:
    from numpy import generic
    from numpy.typing import NDArray


def samples(sound: Sound) -> NDArray[generic]:
    """The sound's own samples. A change to them is heard, also while the sound plays."""
    import numpy

    layout: tuple[int, int, int, int] = call("services.samplesOf", sound._pg_handle * 1j)
    address, frames, channels, size = layout
    shape = (frames,) if channels == 1 else (frames, channels)
    return numpy.asarray(ArrayView(sound, address, shape, None, f"<{'i' if size < 0 else 'u'}{abs(size) // 8}"))


def array(sound: Sound) -> NDArray[generic]:
    """A copy of a sound's samples."""
    return samples(sound).copy()
