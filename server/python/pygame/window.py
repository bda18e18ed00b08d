"""Native windows, which cannot exist here."""

from __future__ import annotations

from typing import NoReturn

from ._absent import Absent


class Window(Absent):
    """A native window. Making one raises `pygame.error`."""

    @classmethod
    def from_display_module(cls) -> NoReturn:
        """Raises `pygame.error`: the display has no native window either."""
        cls._refuse()


def get_grabbed_window() -> None:
    """None, since there are no windows."""
