"""What `Rect` and `FRect` hold, and how they behave as a sequence of four numbers."""

from __future__ import annotations

from ._numbers import gather, is_sequence, read_four

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterator, TypeVar

    Self = TypeVar("Self", bound="Box")

allocate = object.__new__
SLOTS = ("_pg_x", "_pg_y", "_pg_w", "_pg_h")


def _new_at_zero(cls: type[Box], *args: object, **kwargs: object) -> Box:
    box = allocate(cls)
    box._pg_x = box._pg_y = box._pg_w = box._pg_h = cls._pg_number(0)
    return box


class Box:
    """Four numbers. A subclass says which kind of number."""

    __slots__ = ("_pg_x", "_pg_y", "_pg_w", "_pg_h", "__weakref__")
    _pg_x: float
    _pg_y: float
    _pg_w: float
    _pg_h: float

    # The rectangles whose numbers this kind can use as they are.
    _pg_peer: type[Box]

    __safe_for_unpickling__ = True

    def __init_subclass__(cls, **kwargs: object) -> None:
        # A game's subclass may never call `__init__`. Only such classes pay for a `__new__` written in Python.
        super().__init_subclass__(**kwargs)
        if cls.__new__ is allocate and not cls.__module__.startswith("pygame.rect."):
            setattr(cls, "__new__", staticmethod(_new_at_zero))

    @staticmethod
    def _pg_number(value: object) -> float:
        """The value as this kind of rectangle stores it."""
        raise NotImplementedError

    def _pg_read(self, x: object, y: object = None, w: object = None, h: object = None) -> tuple[float, ...]:
        """A method's rect-style arguments, in this kind of number."""
        if y is None and isinstance(x, type(self)):
            return x._pg_x, x._pg_y, x._pg_w, x._pg_h
        return read_four(gather(x, y, w, h), self._pg_number)

    def _pg_assign(self, x: object, y: object, w: object, h: object) -> None:
        number = self._pg_number
        self._pg_x, self._pg_y, self._pg_w, self._pg_h = number(x), number(y), number(w), number(h)

    def _pg_derive(self: Self, x: float, y: float, w: float, h: float) -> Self:
        """A result of the same class, made without its `__init__`."""
        result = allocate(type(self))
        result._pg_assign(x, y, w, h)
        return result

    def copy(self: Self) -> Self:
        """A new rectangle of the same class, place and size."""
        result = allocate(type(self))
        result._pg_x = self._pg_x
        result._pg_y = self._pg_y
        result._pg_w = self._pg_w
        result._pg_h = self._pg_h
        return result

    __copy__ = copy

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self._pg_x, self._pg_y, self._pg_w, self._pg_h)

    def __len__(self) -> int:
        return 4

    def __bool__(self) -> bool:
        return self._pg_w != 0 and self._pg_h != 0

    def __iter__(self) -> Iterator[float]:
        return iter((self._pg_x, self._pg_y, self._pg_w, self._pg_h))

    def __getitem__(self, index: int) -> float:
        try:
            return [self._pg_x, self._pg_y, self._pg_w, self._pg_h][index]
        except IndexError:
            raise IndexError("Invalid rect Index") from None
        except TypeError:
            key: object = index
            if key is not ...:
                raise TypeError("Invalid Rect slice") from None
        return self[:]  # type: ignore[index]

    def __setitem__(self, index: object, value: object) -> None:
        if index is ... or isinstance(index, slice):
            names = SLOTS[index] if isinstance(index, slice) else SLOTS
            values = list(value) if is_sequence(value) else [value] * len(names)
            if len(values) != len(names):
                raise TypeError(f"Expected a length {len(names)} sequence")
            for name, number in zip(names, [self._pg_number(each) for each in values]):
                setattr(self, name, number)
        elif not hasattr(index, "__index__"):
            raise TypeError("Invalid Rect slice")
        elif -4 <= index.__index__() < 4:
            setattr(self, SLOTS[index.__index__()], self._pg_number(value))
        else:
            raise IndexError("Invalid rect Index")

    def __delitem__(self, index: object) -> None:
        raise TypeError("item deletion is not supported")

    def _pg_comparable(self, other: object) -> tuple[float, ...] | None:
        try:
            return None if other is None else self._pg_read(other)
        except TypeError:
            return None

    def __eq__(self, other: object) -> bool:
        theirs = self._pg_comparable(other)
        if theirs is None:
            return NotImplemented
        return (self._pg_x, self._pg_y, self._pg_w, self._pg_h) == theirs

    def __lt__(self, other: object) -> bool:
        theirs = self._pg_comparable(other)
        if theirs is None:
            return NotImplemented
        return self._pg_read(self) < theirs

    def __le__(self, other: object) -> bool:
        theirs = self._pg_comparable(other)
        if theirs is None:
            return NotImplemented
        return self._pg_read(self) <= theirs

    def __gt__(self, other: object) -> bool:
        theirs = self._pg_comparable(other)
        if theirs is None:
            return NotImplemented
        return self._pg_read(self) > theirs

    def __ge__(self, other: object) -> bool:
        theirs = self._pg_comparable(other)
        if theirs is None:
            return NotImplemented
        return self._pg_read(self) >= theirs
