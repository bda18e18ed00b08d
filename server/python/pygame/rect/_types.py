"""Types for the checker. At run time they are placeholders, since `typing` is slow to import."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable, Iterator, Protocol, TypeVar, Union

    Item = TypeVar("Item", covariant=True)
    Given = TypeVar("Given", contravariant=True)

    class Items(Protocol[Item]):
        """Any sequence, whether or not it is registered as one."""

        def __len__(self) -> int:
            """How many items there are."""

        def __iter__(self) -> Iterator[Item]:
            """The items in order."""

        def __getitem__(self, index: int, /) -> Item:
            """One item."""

    class Attribute(Protocol[Item, Given]):
        """A property that accepts more types than it gives back."""

        def __get__(self, instance: object, owner: type | None = None, /) -> Item:
            """Reads it."""

        def __set__(self, instance: object, value: Given, /) -> None:
            """Writes it."""

    class HasRect(Protocol):
        """An object, such as a sprite, that stands for its `rect`."""

        @property
        def rect(self) -> Union[RectLike, Callable[[], RectLike]]:
            """The rectangle, or a method that gives it."""

    Point = Items[float]
    RectLike = Union[Items[float], Items[Point], HasRect]
else:
    Point = RectLike = object
