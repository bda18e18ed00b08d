"""The `Channel` class."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .._arguments import read_float
from .._bridge import call
from .._media import newer_property
from .._numbering import core_type, our_type
from ..rect import read_int
from ._samples import Samples

if TYPE_CHECKING:
    from ._sound import Sound

#: What may be playing or queued on each channel. This keeps a Sound alive for `get_sound` to give back.
sounds_on: dict[int, tuple[Sound, ...]] = {}


def channel_numbered(number: int) -> Channel:
    channel = object.__new__(Channel)
    channel._pg_id = number
    return channel


def sound_ref(sound: Sound) -> complex:
    if not isinstance(sound, Samples):
        raise TypeError(f"argument 1 must be pygame.mixer.Sound, not {type(sound).__name__}")
    return sound._pg_ref


class Channel:
    """One of the mixer's channels, which plays one sound at a time. Objects with the same number share their state."""

    _pg_id: int

    def __init__(self, id: int) -> None:
        """The channel with a number from 0 to `get_num_channels() - 1`."""
        number = read_int(id)
        count: int = call("mixer.get_num_channels")
        if not 0 <= number < count:
            raise IndexError(f"invalid channel index {number}: the mixer has {count} channels")
        self._pg_id = number

    @newer_property
    def id(self) -> int:
        """The channel's number."""
        return self._pg_id

    def play(self, Sound: Sound, loops: int = 0, maxtime: int = -1, fade_ms: int = 0) -> None:
        """Plays a sound in place of the current and the queued one. The other arguments are those of `Sound.play`."""
        arguments = sound_ref(Sound), read_int(loops), read_int(maxtime), read_int(fade_ms)
        call("services.onChannel", self._pg_id, "play", *arguments)
        sounds_on[self._pg_id] = (Sound,)

    def queue(self, sound: Sound, /) -> None:
        """Plays a sound, without a gap, once the current one has ended; at once if there is none."""
        call("services.onChannel", self._pg_id, "queue", sound_ref(sound))
        playing = self._find("get_sound")
        sounds_on[self._pg_id] = (sound,) if playing is None else (playing, sound)

    def _find(self, method: str) -> Sound | None:
        handle: int | None = call("services.onChannel", self._pg_id, method)
        if handle is not None:
            for sound in sounds_on.get(self._pg_id, ()):
                if sound._pg_ref.imag == handle:
                    return sound
        return None

    def get_sound(self) -> Sound | None:
        """The sound that is playing or paused here, or None."""
        return self._find("get_sound")

    def get_queue(self) -> Sound | None:
        """The queued sound, or None."""
        return self._find("get_queue")

    def get_busy(self) -> bool:
        """Whether a sound is playing or paused here."""
        return call("services.onChannel", self._pg_id, "get_busy")

    def stop(self) -> None:
        """Stops the sound, and forgets the queued one."""
        call("services.onChannel", self._pg_id, "stop")

    def pause(self) -> None:
        """Holds the sound where it is. The channel stays busy."""
        call("services.onChannel", self._pg_id, "pause")

    def unpause(self) -> None:
        """Goes on after `pause`."""
        call("services.onChannel", self._pg_id, "unpause")

    def fadeout(self, time: int, /) -> None:
        """Fades the sound out over some milliseconds, and then ends it."""
        call("services.onChannel", self._pg_id, "fadeout", read_int(time))

    def set_volume(self, value: float, right: float | None = None, /) -> None:
        """Sets the volume, from 0 to 1, which multiplies the sound's own. Two values set the left and right side."""
        sides = read_float(value), None if right is None else read_float(right)
        call("services.onChannel", self._pg_id, "set_volume", *sides)

    def get_volume(self) -> float:
        """The volume, from 0 to 1. It is 1 while the two sides are set separately."""
        volume: float = call("services.onChannel", self._pg_id, "get_volume")
        return float(volume)

    def set_source_location(self, angle: float, distance: float, /) -> None:
        """Places the sound around the listener: 0 degrees is ahead and 90 to the right. At 255 nothing is heard."""
        call("services.onChannel", self._pg_id, "set_source_location", read_float(angle), read_float(distance))

    def set_endevent(self, type: int = 0, /) -> None:
        """Has an event sent whenever a sound ends here; its `code` is the channel's number. Without a type, none."""
        call("services.onChannel", self._pg_id, "set_endevent", core_type(read_int(type)))

    def get_endevent(self) -> int:
        """The type set by `set_endevent`, or NOEVENT."""
        return our_type(call("services.onChannel", self._pg_id, "get_endevent"))
