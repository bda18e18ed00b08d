"""The `Channel` class."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .._arguments import read_float
from .._bridge import Handle, call
from .._numbering import core_type, our_type
from ..rect import read_int

if TYPE_CHECKING:
    from ._sound import Sound

#: The sounds that a channel may still give back, by handle.
started: dict[int, Sound] = {}


def channel_of(handle: int | None) -> Channel | None:
    if handle is None:
        return None
    channel = Channel.__new__(Channel)
    channel._pg_handle = Handle(handle)
    return channel


def starting(sound: Sound) -> complex:
    started[sound._pg_handle] = sound
    return sound._pg_handle * 1j


class Channel:
    """One of the mixer's channels, which plays one sound at a time."""

    def __init__(self, id: int) -> None:
        self._pg_handle = Handle(call("new mixer.Channel", read_int(id)))

    def get_sound(self) -> Sound | None:
        """The sound that is playing or paused here, or None."""
        return started.get(call(".get_sound", self._pg_handle * 1j))

    def get_queue(self) -> Sound | None:
        """The queued sound, or None."""
        return started.get(call(".get_queue", self._pg_handle * 1j))

    def get_endevent(self) -> int:
        """The type set by `set_endevent`, or NOEVENT."""
        return our_type(call(".get_endevent", self._pg_handle * 1j))

    def play(self, sound: Sound, loops: int = 0, maxtime: int = -1, fade_ms: int = 0) -> None:
        """Plays a sound in place of the current one."""
        call(".play", self._pg_handle * 1j, starting(sound), *map(read_int, (loops, maxtime, fade_ms)))

    def queue(self, sound: Sound, /) -> None:
        """Plays a sound once the current one has ended."""
        call(".queue", self._pg_handle * 1j, starting(sound))

    def stop(self) -> None:
        """Stops the sound."""
        call(".stop", self._pg_handle * 1j)

    def pause(self) -> None:
        """Holds the sound where it is."""
        call(".pause", self._pg_handle * 1j)

    def unpause(self) -> None:
        """Goes on after `pause`."""
        call(".unpause", self._pg_handle * 1j)

    def fadeout(self, time: int, /) -> None:
        """Fades the sound out."""
        call(".fadeout", self._pg_handle * 1j, read_int(time))

    def set_volume(self, *volumes: float) -> None:
        """Sets the volume, or those of the left and the right side."""
        call(".set_volume", self._pg_handle * 1j, *map(read_float, volumes))

    def get_volume(self) -> float:
        """The volume, from 0 to 1."""
        return call(".get_volume", self._pg_handle * 1j)

    def get_busy(self) -> bool:
        """Whether a sound is playing or paused here."""
        return call(".get_busy", self._pg_handle * 1j)

    def set_endevent(self, type: int = 0, /) -> None:
        """Has an event sent whenever a sound ends here."""
        call(".set_endevent", self._pg_handle * 1j, core_type(type))
