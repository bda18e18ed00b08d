"""Names for the kinds of argument that pygame takes, for a game's annotations."""

from __future__ import annotations

from os import PathLike
from typing import IO, Callable, Protocol, TypeVar, Union

from .color import Color
from .rect import FRect, Rect

__all__ = ["ColorLike", "FileLike", "IntPoint", "Point", "RectLike", "SequenceLike"]

_Item = TypeVar("_Item", covariant=True)


class SequenceLike(Protocol[_Item]):
    """Anything with a length and numbered items."""

    def __getitem__(self, index: int, /) -> _Item:
        """One item."""

    def __len__(self) -> int:
        """How many items there are."""


class _HasRect(Protocol):
    @property
    def rect(self) -> Union[RectLike, Callable[[], RectLike]]:
        """The rectangle, or a method that gives it."""


_PathLike = Union[str, bytes, PathLike[str], PathLike[bytes]]
FileLike = Union[_PathLike, IO[bytes], IO[str]]
Point = SequenceLike[float]
IntPoint = SequenceLike[int]
ColorLike = Union[Color, SequenceLike[int], str, int]
RectLike = Union[Rect, FRect, SequenceLike[float], SequenceLike[Point], _HasRect]
