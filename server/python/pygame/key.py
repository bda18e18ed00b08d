"""The keyboard."""

from __future__ import annotations

from functools import lru_cache
from operator import index
from typing import SupportsIndex

from ._arguments import read_text
from ._bridge import call
from ._numbering import our_keys
from .rect import RectLike, read_int, read_rect

SCANCODE_COUNT = 512


class ScancodeWrapper(tuple[bool, ...]):
    """Some keys as flags: indexed by the `K_` constants, and iterated in the order of the scancodes."""

    _pg_keys: frozenset[int] = frozenset()

    def __getitem__(self, key: SupportsIndex) -> bool:  # type: ignore[override]
        return index(key) in self._pg_keys

    def __repr__(self) -> str:
        return f"pygame.key.ScancodeWrapper{tuple.__repr__(self)}"


@lru_cache(maxsize=64)
def _flags_of(strokes: tuple[tuple[int, int], ...]) -> ScancodeWrapper:
    flags = [False] * SCANCODE_COUNT
    for _, scancode in strokes:
        flags[scancode] = True
    wrapper = ScancodeWrapper(flags)
    wrapper._pg_keys = frozenset(our_keys.get(key, key) for key, _ in strokes)
    return wrapper


def get_pressed() -> ScancodeWrapper:
    """Which keys were held at the last pump."""
    return _flags_of(call("services.keysThatAre", "pressed"))


def get_just_pressed() -> ScancodeWrapper:
    """Which keys went down in the last pump."""
    return _flags_of(call("services.keysThatAre", "just_pressed"))


def get_just_released() -> ScancodeWrapper:
    """Which keys came up in the last pump."""
    return _flags_of(call("services.keysThatAre", "just_released"))


def get_focused() -> bool:
    """Whether the player's keyboard goes to the game."""
    return call("key.get_focused")


def get_mods() -> int:
    """The `KMOD_` bits of the held modifiers and the locks."""
    return call("key.get_mods")


def set_mods(mods: int, /) -> None:
    """Overrides the `KMOD_` bits. Each holds until its key next changes."""
    call("key.set_mods", read_int(mods))


def set_repeat(delay: int = 0, interval: int = 0, /) -> None:
    """Repeats the KEYDOWN of a held key after `delay` ms, then every `interval` ms. No delay turns it off."""
    call("key.set_repeat", read_int(delay), read_int(interval))


def get_repeat() -> tuple[int, int]:
    """The delay and interval of key repeat; both 0 while it is off."""
    return call("key.get_repeat")


def name(key: int, use_compat: bool = True) -> str:
    """A key's name, such as "left shift", or without `use_compat` "Left Shift"; "" for an unknown key."""
    from ._key_names import plain_name, pretty_name

    return (plain_name if use_compat else pretty_name)(index(key))


def key_code(name: str) -> int:
    """The key that has a name of either style, in any letter case."""
    from ._key_names import key_named

    return key_named(read_text(name))


def start_text_input() -> None:
    """Turns on TEXTINPUT, TEXTEDITING and the player's input method, as they are at first."""
    call("key.start_text_input")


def stop_text_input() -> None:
    """Turns off TEXTINPUT, TEXTEDITING and the player's input method."""
    call("key.stop_text_input")


def set_text_input_rect(rect: RectLike | None, /) -> None:
    """Says where text is typed, so that an input method shows its candidates there."""
    call("key.set_text_input_rect", None if rect is None else read_rect(rect))
