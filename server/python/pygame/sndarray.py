"""Sounds as numpy arrays, indexed `[frame]` in mono and `[frame][side]` otherwise."""

from __future__ import annotations

import warnings
from typing import TYPE_CHECKING

from .mixer import Sound
from .mixer._channel import sound_ref

if TYPE_CHECKING:
    from numpy import generic
    from numpy.typing import NDArray

__all__ = ["array", "get_arraytype", "get_arraytypes", "make_sound", "samples", "use_arraytype"]


def samples(sound: Sound) -> NDArray[generic]:
    """The sound's own samples. A change to them is heard, also while the sound plays."""
    import numpy

    sound_ref(sound)
    return numpy.asarray(sound._layout())


def array(sound: Sound) -> NDArray[generic]:
    """A copy of a sound's samples."""
    return samples(sound).copy()


def make_sound(array: object) -> Sound:
    """A new Sound with a copy of the samples."""
    return Sound(array=array)


def _warn() -> None:
    warnings.warn("numpy is the only type of array, so there is no need to choose", DeprecationWarning, stacklevel=3)


def use_arraytype(arraytype: str) -> None:
    """Raises ValueError for anything but "numpy"."""
    _warn()
    if arraytype.lower() != "numpy":
        raise ValueError(f"invalid array type {arraytype!r}")


def get_arraytype() -> str:
    """Always "numpy"."""
    _warn()
    return "numpy"


def get_arraytypes() -> tuple[str]:
    """Only "numpy"."""
    _warn()
    return ("numpy",)
