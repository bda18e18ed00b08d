"""The `Sound` class."""

from __future__ import annotations

from .._arguments import FileLike, read_file, read_float
from .._bridge import Handle, call
from ..rect import read_int
from ._channel import Channel, channel_of, starting


class Sound:
    """A sound held in memory. It can play on several channels at once."""

    def __init__(self, file: FileLike) -> None:
        self._pg_handle = Handle(call("new mixer.Sound", read_file(file)))

    def play(self, loops: int = 0, maxtime: int = -1, fade_ms: int = 0) -> Channel | None:
        """Plays on a free channel, and returns that channel, or None if none is free."""
        return channel_of(call(".play", starting(self), read_int(loops), read_int(maxtime), read_int(fade_ms)))

    def stop(self) -> None:
        """Stops every channel that plays this sound."""
        call(".stop", self._pg_handle * 1j)

    def fadeout(self, time: int, /) -> None:
        """Fades out every channel that plays this sound."""
        call(".fadeout", self._pg_handle * 1j, read_int(time))

    def set_volume(self, value: float, /) -> None:
        """Sets the volume, from 0 to 1."""
        call(".set_volume", self._pg_handle * 1j, read_float(value))

    def get_volume(self) -> float:
        """The volume, from 0 to 1."""
        return call(".get_volume", self._pg_handle * 1j)

    def get_num_channels(self) -> int:
        """How many channels play this sound."""
        return call(".get_num_channels", self._pg_handle * 1j)

    def get_length(self) -> float:
        """The length in seconds."""
        return call(".get_length", self._pg_handle * 1j)
