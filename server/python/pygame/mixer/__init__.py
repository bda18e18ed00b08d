"""Sounds, and the channels that play them."""

from __future__ import annotations

import os
import sys

from .. import base
from .. import mixer_music as music
from .._arguments import read_path
from .._bridge import call, is_detached
from ..constants import AUDIO_ALLOW_CHANNELS_CHANGE
from ..rect import read_int
from ._channel import Channel, channel_numbered, sounds_on
from ._sound import Sound

sys.modules[f"{__name__}.music"] = music
base.module_stoppers.append(sounds_on.clear)

SoundType = Sound
ChannelType = Channel
Sound.__module__ = Channel.__module__ = __name__

__all__ = [
    "Channel",
    "ChannelType",
    "Sound",
    "SoundType",
    "fadeout",
    "find_channel",
    "get_busy",
    "get_driver",
    "get_init",
    "get_num_channels",
    "get_sdl_mixer_version",
    "get_soundfont",
    "init",
    "music",
    "pause",
    "pre_init",
    "quit",
    "set_num_channels",
    "set_reserved",
    "set_soundfont",
    "stop",
    "unpause",
]


def _configure(function: str, frequency: int, size: int, channels: int, buffer: int, allowedchanges: int) -> None:
    count = read_int(channels)
    if not read_int(allowedchanges) & AUDIO_ALLOW_CHANNELS_CHANGE and count not in (0, 1, 2, 4, 6):
        raise ValueError("'channels' must be 1, 2, 4, or 6")
    read_int(buffer)
    if not is_detached():
        call(function, read_int(frequency), read_int(size), max(count, 1) if count else None)


def init(
    frequency: int = 0,
    size: int = 0,
    channels: int = 0,
    buffer: int = 0,
    devicename: str | None = None,
    allowedchanges: int = -1,
) -> None:
    """Starts the mixer, unless it runs. 0 means what `pre_init` set. The buffer and the device make no difference."""
    _configure("mixer.init", frequency, size, channels, buffer, allowedchanges)


def pre_init(
    frequency: int = 0,
    size: int = 0,
    channels: int = 0,
    buffer: int = 0,
    devicename: str | None = None,
    allowedchanges: int = -1,
) -> None:
    """Sets what `init`, and so `pygame.init`, uses for the arguments that it is not given. 0 is 44100, -16 or 2."""
    _configure("mixer.pre_init", frequency, size, channels, buffer, allowedchanges)


def quit() -> None:
    """Stops all sound, and shuts the mixer down."""
    call("mixer.quit")
    sounds_on.clear()


def get_init() -> tuple[int, int, int] | None:
    """The mixer's frequency, sample size (-32 for floats) and number of channels; None if it is not initialised."""
    return None if is_detached() else call("services.mixerFormat")


def get_sdl_mixer_version(linked: bool = True) -> tuple[int, int, int]:
    """The version of SDL_mixer whose behaviour is followed. None is loaded."""
    return call("mixer.get_sdl_mixer_version", bool(linked))


def get_driver() -> str:
    """The name of the sound driver: "blitcast" in a room, and "dummy" when nobody can listen."""
    return call("mixer.get_driver")


def set_soundfont(paths: str | None = None, /) -> None:
    """Names the sound banks for MIDI that is loaded from now on, separated by ";". Without any, the usual ones."""
    call("mixer.set_soundfont", None if paths is None else read_path(os.fspath(paths)))


def get_soundfont() -> str | None:
    """The sound banks named by `set_soundfont` or by the operator, separated by ";", or None."""
    return call("mixer.get_soundfont")


def get_busy() -> bool:
    """Whether any channel is busy. Music does not count."""
    busy: int = call("mixer.get_busy")
    return busy > 0


def find_channel(force: bool = False) -> Channel | None:
    """A channel that is not busy. If all are: None or, with `force`, the one whose sound started first."""
    number: int | None = call("services.findChannel", bool(force))
    return None if number is None else channel_numbered(number)


def get_num_channels() -> int:
    """The number of channels: 8 at first."""
    return call("mixer.get_num_channels")


def set_num_channels(count: int, /) -> None:
    """Sets the number of channels. Sounds on those that go are stopped."""
    call("mixer.set_num_channels", read_int(count))


def set_reserved(count: int, /) -> int:
    """Keeps `Sound.play` off the first channels, and returns how many there were to keep."""
    reserved = min(max(0, read_int(count)), get_num_channels())
    call("mixer.set_reserved", reserved)
    return reserved


def stop() -> None:
    """Stops all channels. Music goes on."""
    call("mixer.stop")


def pause() -> None:
    """Pauses all channels that are playing."""
    call("mixer.pause")


def unpause() -> None:
    """Resumes all paused channels."""
    call("mixer.unpause")


def fadeout(time: int, /) -> None:
    """Fades out all channels over some milliseconds."""
    call("mixer.fadeout", read_int(time))
