"""Sound devices. The one that there is belongs to the mixer."""

from __future__ import annotations

from .._absent import Absent
from ..constants._sound import *  # noqa: F401, F403

AUDIO_F32 = AUDIO_F32LSB = 0x8120
AUDIO_F32MSB = 0x9120
AUDIO_S32 = AUDIO_S32LSB = 0x8020
AUDIO_S32MSB = 0x9020


class AudioDevice(Absent):
    """A device to record from or to feed. Making one raises `pygame.error`."""

    _pg_reason = "the game runs on a server, which has no microphone and plays only through pygame.mixer"


def get_audio_device_names(iscapture: bool = False) -> list[str]:
    """The devices that play or, with `iscapture`, record."""
    return [] if iscapture else ["blitcast"]


__all__ = ["AudioDevice", "get_audio_device_names"]
__all__ += [name for name in dir() if name.startswith("AUDIO_")]
