"""Music, which is decoded as it plays. Games know this as `pygame.mixer.music`."""

from __future__ import annotations

from ._arguments import FileLike, read_file, read_float
from ._bridge import call
from ._numbering import core_type, our_type
from .rect import read_int


def load(filename: FileLike, namehint: str = "") -> None:
    """Replaces the music with a file."""
    call("mixer.music.load", read_file(filename))


def unload() -> None:
    """Stops the music and forgets it."""
    call("mixer.music.unload")


def play(loops: int = 0, start: float = 0.0, fade_ms: int = 0) -> None:
    """Plays the loaded music from `start` seconds, and then `loops` more times (-1: for ever)."""
    call("mixer.music.play", read_int(loops), read_float(start), read_int(fade_ms))


def queue(filename: FileLike, namehint: str = "", loops: int = 0) -> None:
    """Loads music to follow the current piece."""
    call("mixer.music.queue", read_file(filename))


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
    return call("mixer.music.get_volume")


def get_busy() -> bool:
    """Whether music is playing."""
    return call("mixer.music.get_busy")


def get_pos() -> int:
    """The milliseconds for which the piece has played; -1 if there is none."""
    return call("mixer.music.get_pos")


def set_endevent(type: int = 0, /) -> None:
    """Has an event sent whenever a piece ends."""
    call("mixer.music.set_endevent", core_type(type))


def get_endevent() -> int:
    """The type set by `set_endevent`, or NOEVENT."""
    return our_type(call("mixer.music.get_endevent"))
