"""Music, which is decoded as it plays. Games know this as `pygame.mixer.music`."""

from __future__ import annotations

from typing import TypeVar

from ._arguments import FileLike, read_float, read_text
from ._bridge import call, error
from ._media import read_media
from ._numbering import core_type, our_type
from .rect import read_int

Result = TypeVar("Result")


class MissingMusic(error, FileNotFoundError):
    """For a missing file pygame raises its own error, and pygame-ce FileNotFoundError. Games catch either."""


def _open(function: str, file: FileLike, namehint: str | None, *more: int) -> Result:  # type: ignore[type-var]
    try:
        return call(function, read_media(file), None if namehint is None else read_text(namehint), *more)
    except FileNotFoundError as failure:
        raise MissingMusic(str(failure)) from None


def load(filename: FileLike, namehint: str | None = "") -> None:
    """Replaces the music with a file. If that fails, the old plays on. The hint is not needed."""
    _open("mixer.music.load", filename, namehint)


def unload() -> None:
    """Stops the music and forgets it."""
    call("mixer.music.unload")


def play(loops: int = 0, start: float = 0.0, fade_ms: int = 0) -> None:
    """Plays the loaded music from `start` seconds, and then `loops` more times (-1: for ever)."""
    call("mixer.music.play", read_int(loops), read_float(start), read_int(fade_ms))


def queue(filename: FileLike, namehint: str | None = "", loops: int = 0) -> None:
    """Loads music to follow the current piece without a gap, and then to repeat `loops` times (-1: for ever)."""
    _open("mixer.music.queue", filename, namehint, read_int(loops))


def get_metadata(filename: FileLike | None = None, namehint: str | None = "") -> dict[str, str]:
    """The title, album, artist and copyright in the tags of a file, or else of the loaded music."""
    if filename is None:
        return call("mixer.music.get_metadata")
    return _open("mixer.music.get_metadata", filename, namehint)


def set_pos(pos: float, /) -> None:
    """Takes the playing or paused music to a position, in seconds from its beginning."""
    call("mixer.music.set_pos", read_float(pos))


def rewind() -> None:
    """Takes the music back to its beginning."""
    call("mixer.music.rewind")


def stop() -> None:
    """Stops the music."""
    call("mixer.music.stop")


def pause() -> None:
    """Holds the music where it is."""
    call("mixer.music.pause")


def unpause() -> None:
    """Goes on after `pause`."""
    call("mixer.music.unpause")


def fadeout(time: int, /) -> None:
    """Fades the music out over some milliseconds."""
    call("mixer.music.fadeout", read_int(time))


def set_volume(volume: float, /) -> None:
    """Sets the volume, from 0 to 1."""
    call("mixer.music.set_volume", read_float(volume))


def get_volume() -> float:
    """The volume, from 0 to 1."""
    volume: float = call("mixer.music.get_volume")
    return float(volume)


def get_busy() -> bool:
    """Whether music is playing."""
    return call("mixer.music.get_busy")


def get_pos() -> int:
    """The milliseconds for which the piece has played; -1 if there is none."""
    return call("mixer.music.get_pos")


def set_endevent(type: int = 0, /) -> None:
    """Has an event sent whenever a piece ends."""
    call("mixer.music.set_endevent", core_type(read_int(type)))


def get_endevent() -> int:
    """The type set by `set_endevent`, or NOEVENT."""
    return our_type(call("mixer.music.get_endevent"))
