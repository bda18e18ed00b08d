"""MIDI devices, of which there are none here, and the arithmetic of notes. `mixer.music` plays MIDI files."""

from __future__ import annotations

from math import log2
from typing import Iterable, Sequence

from . import base
from ._absent import Absent
from .constants import MIDIIN, MIDIOUT
from .event import Event
from .time import get_ticks

__all__ = [
    "Input",
    "MIDIIN",
    "MIDIOUT",
    "MidiException",
    "Output",
    "frequency_to_midi",
    "get_count",
    "get_default_input_id",
    "get_default_output_id",
    "get_device_info",
    "get_init",
    "init",
    "midi_to_ansi_note",
    "midi_to_frequency",
    "midis2events",
    "quit",
    "time",
]

_NO_DEVICES = "the game runs on a server, which cannot reach the player's MIDI devices; mixer.music plays MIDI files"
_NOTES = "C C# D D# E F F# G G# A A# B".split()
_CONCERT_NOTE, _CONCERT_HERTZ = 69, 440

_started_at: int | None = None


class MidiException(Exception):
    """What pygame raises for a fault of a device."""

    def __init__(self, value: object) -> None:
        super().__init__(value)
        self.parameter = value

    def __str__(self) -> str:
        return repr(self.parameter)


class Input(Absent):
    """A device to read from. Making one raises `pygame.error`."""

    _pg_reason = _NO_DEVICES


class Output(Absent):
    """A device to write to. Making one raises `pygame.error`."""

    _pg_reason = _NO_DEVICES


def init() -> None:
    """Starts the module, so that a game can find that there are no devices."""
    global _started_at
    if _started_at is None:
        _started_at = get_ticks()


def quit() -> None:
    """Stops the module."""
    global _started_at
    _started_at = None


def get_init() -> bool:
    """Whether the module is started."""
    return _started_at is not None


def time() -> int:
    """Milliseconds since `init`."""
    if _started_at is None:
        raise RuntimeError("pygame.midi is not initialized")
    return get_ticks() - _started_at


def get_count() -> int:
    """The number of devices: 0."""
    return 0


def get_default_input_id() -> int:
    """-1, for none."""
    return -1


def get_default_output_id() -> int:
    """-1, for none."""
    return -1


def get_device_info(an_id: int) -> None:
    """None, as for any id that no device has."""


def midis2events(midis: Iterable[tuple[Sequence[int], int]], device_id: int) -> list[Event]:
    """Makes a MIDIIN event of each `((status, data1, data2, data3), timestamp)`."""
    return [
        Event(MIDIIN, status=status, data1=data1, data2=data2, data3=data3, timestamp=at, vice_id=device_id)
        for (status, data1, data2, data3), at in midis
    ]


def frequency_to_midi(frequency: float) -> int:
    """The nearest note to a frequency in hertz."""
    return round(_CONCERT_NOTE + 12 * log2(frequency / _CONCERT_HERTZ))


def midi_to_frequency(midi_note: int) -> float:
    """A note's frequency, to a tenth of a hertz."""
    return round(_CONCERT_HERTZ * 2 ** ((midi_note - _CONCERT_NOTE) / 12), 1)


def midi_to_ansi_note(midi_note: int) -> str:
    """A note's name, such as "C#4"."""
    return f"{_NOTES[midi_note % 12]}{midi_note // 12 - 1}"


base.module_stoppers.append(quit)
