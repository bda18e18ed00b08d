"""The names of keys: pygame's plain ones, which are the core's, and SDL's prettier ones."""

from __future__ import annotations

from functools import cache

from ._bridge import call
from ._numbering import core_keys
from .constants import _keys as keys

#: Where pygame 2 has one key for two of the core's, or a key that the core lacks.
PLAIN = {keys.K_PAUSE: "break", keys.K_AC_BACK: "AC Back", keys.K_CURRENCYSUBUNIT: "CurrencySubUnit"}
#: The pretty names that capitals alone do not make of the plain ones.
PRETTY = {
    keys.K_PAUSE: "Pause",
    keys.K_KP_ENTER: "Keypad Enter",
    keys.K_KP_EQUALS: "Keypad =",
    keys.K_PAGEUP: "PageUp",
    keys.K_PAGEDOWN: "PageDown",
    keys.K_CAPSLOCK: "CapsLock",
    keys.K_SCROLLLOCK: "ScrollLock",
    keys.K_PRINTSCREEN: "PrintScreen",
    keys.K_SYSREQ: "SysReq",
    keys.K_LGUI: "Left GUI",
    keys.K_RGUI: "Right GUI",
    keys.K_MODE: "ModeSwitch",
    keys.K_CURRENCYUNIT: "CurrencyUnit",
    keys.K_CURRENCYSUBUNIT: "CurrencySubUnit",
    keys.K_AC_BACK: "AC Back",
}


def plain_name(key: int) -> str:
    if key in PLAIN:
        return PLAIN[key]
    if key in core_keys:
        return call("key.name", core_keys[key])
    # Any other key goes by the character that it types.
    return chr(key) if 0 < key < 0x110000 and chr(key).isprintable() else ""


def pretty_name(key: int) -> str:
    plain = plain_name(key)
    if key in PRETTY:
        return PRETTY[key]
    if len(plain) == 3 and plain[0] == "[":
        return f"Keypad {plain[1]}"
    return plain.title() if plain.isascii() else plain


@cache
def keys_by_name() -> dict[str, int]:
    codes = [code for name, code in vars(keys).items() if name.startswith("K_")]
    return {name_of(code).lower(): code for code in codes for name_of in (pretty_name, plain_name)}


def key_named(name: str) -> int:
    wanted = name.lower()
    if wanted in keys_by_name():
        return keys_by_name()[wanted]
    if len(name) == 1:
        return ord(name)
    raise ValueError(f"unknown key name: {name!r}")
