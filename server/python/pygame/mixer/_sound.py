"""The `Sound` class."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, Callable, TypeVar, cast

from .._arguments import is_path, read_float
from .._bridge import call
from .._media import read_media
from ..rect import read_int
from ._channel import Channel, channel_numbered, sounds_on
from ._samples import Samples

if TYPE_CHECKING:
    from .._arguments import FileLike

Self = TypeVar("Self", bound="Sound")

#: Bytes. Anything longer is samples.
LONGEST_PATH = 4096


def from_file(file: object) -> int:
    return call("new mixer.Sound", read_media(cast("FileLike", file)))


def from_buffer(buffer: object) -> int:
    if isinstance(buffer, str):
        raise TypeError("Unicode object not allowed as buffer object")
    try:
        view = memoryview(cast(bytes, buffer))
    except TypeError:
        raise TypeError(f"Expected object with buffer interface: got a {type(buffer).__name__}") from None
    with view:
        return call("new mixer.Sound", {"buffer": view if view.c_contiguous else view.tobytes()})


def from_array(array: object) -> int:
    from .._buffers import layout_of

    layout = layout_of(array)
    elements = layout.address, layout.shape, layout.strides, layout.size, layout.swapped
    return call("services.soundFromArray", elements, layout.kind == "f")


def from_any(source: object) -> int:
    if isinstance(source, bytes):
        names_a_file = len(source) <= LONGEST_PATH and os.path.isfile(source)
        return from_file(source) if names_a_file else from_buffer(source)
    if is_path(source) or hasattr(source, "read"):
        return from_file(source)
    try:
        return from_buffer(source)
    except TypeError:
        raise TypeError(f"Unrecognized argument (type {type(source).__name__})") from None


MAKERS: dict[str, Callable[[object], int]] = {"file": from_file, "buffer": from_buffer, "array": from_array}


class Sound(Samples):
    """A sound held in memory, in the mixer's format. It can play on several channels at once."""

    def __init__(self, *source: object, **named: object) -> None:
        """Loads a `file`, or copies a `buffer` of samples in the mixer's format, or an `array` of any integers."""
        if len(source) + len(named) != 1:
            raise TypeError("Sound takes either 1 positional or 1 keyword argument")
        for keyword, value in named.items():
            if keyword not in MAKERS:
                raise TypeError(f"Unrecognized keyword argument {keyword!r}")
            self._hold(MAKERS[keyword](value))
        if source:
            self._hold(from_any(source[0]))
        vars(self).pop("_pg_layout", None)

    def copy(self: Self) -> Self:
        """A new Sound with the same samples and volume."""
        twin = Samples.__new__(type(self))
        twin._hold(call(".copy", self._pg_ref))
        return twin

    def __copy__(self: Self) -> Self:
        return self.copy()

    def play(self, loops: int = 0, maxtime: int = -1, fade_ms: int = 0) -> Channel | None:
        """Plays on a free channel at full channel volume, and returns that channel, or None if none is free.

        It repeats `loops` times (-1: for ever), stops after `maxtime` ms, and fades in over `fade_ms`.
        """
        arguments = read_int(loops), read_int(maxtime), read_int(fade_ms)
        number: int | None = call("services.playSound", self._pg_ref, *arguments)
        if number is None:
            return None
        sounds_on[number] = (self,)
        return channel_numbered(number)

    def stop(self) -> None:
        """Stops every channel that plays this sound."""
        call(".stop", self._pg_ref)

    def fadeout(self, time: int, /) -> None:
        """Fades out, over some milliseconds, every channel that plays this sound."""
        call(".fadeout", self._pg_ref, read_int(time))

    def set_volume(self, value: float, /) -> None:
        """Sets the volume, from 0 to 1, also where the sound is already playing."""
        call(".set_volume", self._pg_ref, read_float(value))

    def get_volume(self) -> float:
        """The volume, from 0 to 1."""
        volume: float = call(".get_volume", self._pg_ref)
        return float(volume)

    def get_num_channels(self) -> int:
        """How many channels play this sound."""
        return call(".get_num_channels", self._pg_ref)

    def get_length(self) -> float:
        """The length in seconds."""
        seconds: float = call(".get_length", self._pg_ref)
        return float(seconds)
