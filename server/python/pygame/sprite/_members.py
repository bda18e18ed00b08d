"""Finds the sprites among a group method's arguments, which may be sprites, groups, or lists of either."""

from __future__ import annotations

from ._sprite import Sprite

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterable


def members_of(value: object) -> Iterable[object] | None:
    """What a group or a list holds. None for anything else, which is then taken for a sprite of the game's own kind."""
    if isinstance(value, (Sprite, str)):
        return None
    if hasattr(value, "_spritegroup") and not hasattr(value, "__iter__"):
        return list(getattr(value, "sprites")())
    try:
        items: Iterable[object] = iter(value)  # type: ignore[call-overload]
    except TypeError:
        return None
    return list(items)


def check_sprite(value: object) -> Sprite:
    """The value, if it can take part in a group."""
    if not hasattr(value, "add_internal"):
        raise AttributeError(f"expected a sprite or a list of sprites, but {type(value).__name__} has no add_internal")
    return value  # type: ignore[return-value]
