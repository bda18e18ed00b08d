"""The room's clipboard. The player's own is read only when the player pastes."""

from __future__ import annotations

from ._arguments import read_text
from ._bridge import call
from .constants import SCRAP_CLIPBOARD, SCRAP_SELECTION


def init() -> None:
    """From now on the player's Ctrl+V or Cmd+V fills the clipboard. Any other call does the same."""
    call("scrap.init")


def get_init() -> bool:
    """Whether `init` has been called."""
    return call("scrap.get_init")


def get_text() -> str:
    """The text that the game last copied or the player last pasted, or ""."""
    return call("scrap.get_text")


def put_text(text: str, /) -> None:
    """Copies text. In answer to the player's Ctrl+C, Ctrl+X or click, it also goes to the player's clipboard."""
    call("scrap.put_text", read_text(text))


def has_text() -> bool:
    """Whether the clipboard has any text."""
    return call("scrap.has_text")


def get(type: str | None = None, /) -> bytes | None:
    """The clipboard's data of one type, such as `SCRAP_TEXT`, or None."""
    # The core refuses a missing type, but as in pygame it first refuses a display that is not started.
    return call("scrap.get", None if type is None else read_text(type))


def put(type: str, data: bytes, /) -> None:
    """Sets the clipboard's data of one type. All but text stays in the room."""
    call("scrap.put", read_text(type), memoryview(data).tobytes())


def contains(type: str, /) -> bool:
    """Whether the clipboard has data of a type."""
    return call("scrap.contains", read_text(type))


def get_types() -> list[str]:
    """The types that the clipboard has data of."""
    return list(call("scrap.get_types"))


def lost() -> bool:
    """Whether the player has pasted since the game last copied."""
    return call("scrap.lost")


def set_mode(mode: int, /) -> None:
    """Chooses the clipboard or the selection, which are one and the same here."""
    if mode not in (SCRAP_CLIPBOARD, SCRAP_SELECTION):
        raise ValueError("the mode must be SCRAP_CLIPBOARD or SCRAP_SELECTION")
