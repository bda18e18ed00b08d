"""The keyboard."""

from __future__ import annotations

from ._bridge import call
from ._numbering import core_keys
from .rect import read_int

KEY_COUNT = 512


class ScancodeWrapper(tuple[bool, ...]):
    """Which keys are held, indexed by the `K_` constants."""

    __slots__ = ()

    def __getitem__(self, key: int) -> bool:  # type: ignore[override]
        index = core_keys.get(key, key if key < 256 else 0)
        return tuple.__getitem__(self, index)


def get_pressed() -> ScancodeWrapper:
    """Which keys were held at the last pump."""
    pressed: tuple[bool, ...] = call("key.get_pressed")
    return ScancodeWrapper(pressed + (False,) * (KEY_COUNT - len(pressed)))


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
    """A key's name, such as "space"; "" for an unknown key."""
    return call("key.name", core_keys.get(key, read_int(key)))
