"""Reads the written forms of a colour. Each result is 0xAARRGGBB."""

from __future__ import annotations

from ..rect._numbers import is_sequence, read_int

HEX_DIGITS = frozenset("0123456789abcdefABCDEF")


def parse_text(text: str) -> int:
    """A name, in any case and with any spaces, or hex digits after `#` or `0x`."""
    if text.startswith(("#", "0x")):
        digits = text[1:] if text[0] == "#" else text[2:]
        if len(digits) in (3, 4):
            digits = "".join(digit * 2 for digit in digits)
        if len(digits) not in (6, 8) or not HEX_DIGITS.issuperset(digits):
            raise ValueError(f"invalid color name {text!r}: expected the hex digits RRGGBB or RRGGBBAA")
        return int((digits[6:] or "ff") + digits[:6], 16)
    from ..colordict import THECOLORS

    channels = THECOLORS.get(text.replace(" ", "").lower())
    if channels is None:
        raise ValueError(f"invalid color name {text!r}")
    return parse_channels(channels)


def parse_number(rgba: int) -> int:
    """0xRRGGBBAA."""
    if not 0 <= rgba <= 0xFFFFFFFF:
        raise ValueError(f"invalid color argument: {rgba} is not from 0 to 0xFFFFFFFF")
    return rgba >> 8 | (rgba & 255) << 24


def parse_channels(value: object) -> int:
    """A sequence of three or four numbers, which may be wrapped in a tuple of one."""
    if not is_sequence(value):
        raise TypeError(f"invalid color argument: {type(value).__name__} is not a color")
    if isinstance(value, tuple) and len(value) == 1 and is_sequence(value[0]):
        return parse_channels(value[0])
    try:
        channels = [read_int(value[index]) for index in range(len(value))] if len(value) in (3, 4) else []
    except TypeError:
        channels = []
    if not channels or min(channels) < 0 or max(channels) > 255:
        raise ValueError(f"invalid color argument: {value!r:.60} is not three or four numbers from 0 to 255")
    red, green, blue, alpha = (*channels, 255)[:4]
    return alpha << 24 | red << 16 | green << 8 | blue
