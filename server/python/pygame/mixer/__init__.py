"""Sounds, and the channels that play them."""

from __future__ import annotations

import sys

from .. import mixer_music as music
from .._bridge import call
from ..rect import read_int
from ._channel import Channel, channel_of
from ._sound import Sound

sys.modules[f"{__name__}.music"] = music

__all__ = ["Channel", "Sound"]

SoundType = Sound
ChannelType = Channel


def init(frequency: int = 0, size: int = 0, channels: int = 0, buffer: int = 0, **_: object) -> None:
    """Starts the mixer, unless it runs. An argument of 0 means what `pre_init` set."""
    call("mixer.init", read_int(frequency), read_int(size), read_int(channels) or None)


def pre_init(frequency: int = 0, size: int = 0, channels: int = 0, buffer: int = 0, **_: object) -> None:
    """Sets what `init`, and so `pygame.init`, uses for the arguments that it is not given."""
    call("mixer.pre_init", read_int(frequency), read_int(size), read_int(channels) or None)


def get_init() -> tuple[int, int, int] | None:
    """The mixer's frequency, sample size and number of channels; None if it is not initialised."""
    format: tuple[int, int, bool] | None = call("mixer.get_init")
    return (format[0], format[1], 2 if format[2] else 1) if format else None


def get_busy() -> bool:
    """Whether any channel is busy."""
    busy: int = call("mixer.get_busy")
    return busy > 0


def find_channel(force: bool = False) -> Channel | None:
    """A channel that is not busy. If all are: None or, with `force`, the one whose sound started first."""
    return channel_of(call("mixer.find_channel", bool(force)))


def quit() -> None:
    """Stops all sound, and shuts the mixer down."""
    call("mixer.quit")


def get_num_channels() -> int:
    """The number of channels: 8 at first."""
    return call("mixer.get_num_channels")


def set_num_channels(count: int, /) -> None:
    """Sets the number of channels."""
    call("mixer.set_num_channels", read_int(count))


def set_reserved(count: int, /) -> None:
    """Keeps `Sound.play` off the first channels."""
    call("mixer.set_reserved", read_int(count))


def stop() -> None:
    """Stops all channels."""
    call("mixer.stop")


def pause() -> None:
    """Pauses all channels."""
    call("mixer.pause")


def unpause() -> None:
    """Resumes all channels."""
    call("mixer.unpause")


def fadeout(time: int, /) -> None:
    """Fades out all channels."""
    call("mixer.fadeout", read_int(time))
