"""The mouse."""

from __future__ import annotations

from typing import Sequence

from ._bridge import call
from .rect import Point, read_point


def set_cursor(*cursor: Sequence[int]) -> None:
    """Gives the cursor a black and white shape: a size, a hotspot and two masks, or one sequence of those."""
    parts: Sequence[object] = cursor[0] if len(cursor) == 1 else cursor
    call("mouse.set_cursor", *(list(part) for part in parts))  # type: ignore[call-overload]


def get_cursor() -> tuple[tuple[int, ...], ...]:
    """The arguments of the last `set_cursor`."""
    return call("mouse.get_cursor")


def get_focused() -> bool:
    """Whether the player's pointer is over the picture."""
    return call("mouse.get_focused")


def get_pos() -> tuple[int, int]:
    """The pointer's position on the display at the last pump."""
    return call("mouse.get_pos")


def get_pressed(num_buttons: int = 3) -> tuple[bool, ...]:
    """Whether the left, middle and right buttons were held at the last pump."""
    return call("mouse.get_pressed")


def get_rel() -> tuple[int, int]:
    """The motion since the last call."""
    return call("mouse.get_rel")


def set_pos(*pos: Point | float) -> None:
    """Moves the game's pointer. The player's own stays put: no page may move it."""
    call("mouse.set_pos", read_point(pos[0] if len(pos) == 1 else pos))


def set_visible(visible: bool, /) -> bool:
    """Shows or hides the cursor, and returns whether it was visible."""
    return call("mouse.set_visible", bool(visible))


def get_visible() -> bool:
    """Whether the cursor is visible."""
    return call("mouse.get_visible")
