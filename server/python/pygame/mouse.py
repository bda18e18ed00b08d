"""The mouse."""

from __future__ import annotations

from operator import index
from typing import TYPE_CHECKING

from . import display
from ._bridge import call, error
from .rect import Point, read_point

if TYPE_CHECKING:
    from .cursors import Cursor

_cursor: Cursor | None = None


def _forget_cursor() -> None:
    global _cursor
    _cursor = None


display._stoppers.append(_forget_cursor)


def set_cursor(*cursor: object) -> None:
    """Shapes the browser's cursor. It takes a `Cursor`, or anything that one can be made of."""
    from .cursors import Cursor

    global _cursor
    given = cursor[0] if len(cursor) == 1 else cursor
    chosen = Cursor(*given) if isinstance(given, (tuple, list)) else Cursor(given)
    call("mouse.set_cursor", *chosen._plain_data())
    _cursor = chosen


def get_cursor() -> Cursor:
    """The cursor that was last set; at first the system's arrow."""
    from .cursors import Cursor

    if not display.get_init():
        raise error("video system not initialized")
    return Cursor() if _cursor is None else Cursor(_cursor)


def set_system_cursor(constant: int, /) -> None:
    """An older way to `set_cursor` with a `SYSTEM_CURSOR_` constant."""
    import warnings

    from .cursors import SYSTEM_NAMES

    warnings.warn("set_system_cursor is deprecated; use set_cursor", DeprecationWarning, stacklevel=2)
    if index(constant) not in SYSTEM_NAMES:
        raise error(f"there is no system cursor {constant}")
    set_cursor(constant)


def get_focused() -> bool:
    """Whether the player's pointer is over the picture."""
    return call("mouse.get_focused")


def get_pos(desktop: bool = False) -> tuple[int, int]:
    """The pointer's position on the display at the last pump."""
    return call("mouse.get_pos")


def get_pressed(num_buttons: int = 3, desktop: bool = False) -> tuple[bool, ...]:
    """Whether the left, middle and right buttons were held at the last pump; given 5, also back and forward."""
    return call("mouse.get_pressed", int(index(num_buttons)))


def get_rel() -> tuple[int, int]:
    """The motion since the last call."""
    return call("mouse.get_rel")


def set_pos(*pos: Point | float) -> None:
    """Moves the game's pointer. The player's own stays put: no page may move it."""
    call("mouse.set_pos", read_point(pos[0] if len(pos) == 1 else pos))


def set_visible(visible: bool, /) -> bool:
    """Shows or hides the cursor, and returns whether it was visible."""
    return call("mouse.set_visible", bool(index(visible)))


def get_visible() -> bool:
    """Whether the cursor is visible."""
    return call("mouse.get_visible")


def get_just_pressed() -> tuple[bool, ...]:
    """Which of the five buttons went down in the last pump."""
    return call("mouse.get_just_pressed")


def get_just_released() -> tuple[bool, ...]:
    """Which of the five buttons came up in the last pump."""
    return call("mouse.get_just_released")


def set_relative_mode(enable: bool, /) -> None:
    """Hides and locks the pointer, at the player's next click, so that its motion has no bounds."""
    call("mouse.set_relative_mode", bool(enable))


def get_relative_mode() -> bool:
    """Whether motion has no bounds: after `set_relative_mode`, or with a grabbed, hidden cursor."""
    return call("mouse.get_relative_mode")
