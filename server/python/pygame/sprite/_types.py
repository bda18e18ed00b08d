"""What sprites ask of the objects that they are given. Only the type checker imports this."""

from __future__ import annotations

from typing import Iterable, Optional, Protocol

from ..rect import Rect


class Canvas(Protocol):
    """A surface, or a game's stand-in for one."""

    def blit(self, source: object, dest: object, area: object = None, special_flags: int = 0, /) -> Rect:
        """Draws one picture."""

    def blits(self, blit_sequence: Iterable[tuple[object, ...]], /) -> list[Rect]:
        """Draws many."""

    def get_clip(self) -> Rect:
        """The area that can be drawn on."""

    def set_clip(self, rect: Optional[Rect], /) -> None:
        """Sets the area that can be drawn on."""
