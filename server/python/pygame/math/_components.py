"""How a vector of any size behaves as a sequence of floats, and its swizzles such as `v.yx`."""

from __future__ import annotations

from ._reals import as_real, as_reals, read_real, read_reals

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import ClassVar, Iterable, Iterator, Sequence, TypeVar

    Self = TypeVar("Self", bound="Components")

allocate = object.__new__
DEFAULT_EPSILON = 1e-6

# The classes that swizzles of two and of three letters give.
classes_by_size: dict[int, type[Components]] = {}

# Until some vector is given an epsilon none is looked for, so that making a vector need not store one.
_epsilons_differ = False


def epsilon_of(vector: Components) -> float:
    """How far the vector's components may differ from others and still be equal."""
    return getattr(vector, "_pg_epsilon", DEFAULT_EPSILON) if _epsilons_differ else DEFAULT_EPSILON


def _new_at_zero(cls: type[Components], *args: object, **kwargs: object) -> Components:
    vector = allocate(cls)
    vector._pg_assign((0.0,) * cls._pg_size)
    return vector


def swizzle(letters: str) -> property:
    """The property for a swizzle that names no component twice, and so can be assigned."""

    def write(vector: Components, value: object) -> None:
        parts = list(vector._pg_parts())
        for letter, part in zip(letters, read_reals(value, len(letters))):
            parts["xyz".index(letter)] = part
        vector._pg_assign(parts)

    return property(lambda vector: Components.__getattr__(vector, letters), write, doc=f"The components {letters}.")


class Components:
    """The numbers of a vector. A subclass says how many there are, and stores them."""

    __slots__ = ("_pg_epsilon", "__weakref__")
    _pg_epsilon: float
    _pg_size: ClassVar[int]

    __safe_for_unpickling__ = True

    def __init_subclass__(cls, **kwargs: object) -> None:
        # A game's subclass may never call `__init__`. Only such classes pay for a `__new__` written in Python.
        super().__init_subclass__(**kwargs)
        if cls.__new__ is allocate and not cls.__module__.startswith("pygame.math."):
            setattr(cls, "__new__", staticmethod(_new_at_zero))

    def _pg_parts(self) -> tuple[float, ...]:
        raise NotImplementedError

    def _pg_assign(self, parts: Iterable[float]) -> None:
        raise NotImplementedError

    def _pg_derive(self: Self, parts: Iterable[float]) -> Self:
        """A result of the same class, made without its `__init__`."""
        result = allocate(type(self))
        result._pg_assign(parts)
        return result

    def _pg_peer(self, other: object) -> tuple[float, ...] | None:
        """The components of a vector or sequence of this size, or None."""
        if isinstance(other, Components):
            return other._pg_parts() if other._pg_size == self._pg_size else None
        return as_reals(other, self._pg_size)

    def _pg_read(self, other: object) -> tuple[float, ...]:
        return self._pg_peer(other) or read_reals(other, self._pg_size)

    def _pg_read_whole(self, value: object) -> tuple[float, ...]:
        """A constructor's one argument: a sequence, a number for every component, or a vector's `repr`."""
        name = f"Vector{self._pg_size}"
        if isinstance(value, str) and value.strip("<>").startswith(name + "("):
            try:
                value = [float(part) for part in value.partition("(")[2].rstrip(")>").split(",")]
            except ValueError:
                pass
        parts = self._pg_peer(value)
        if parts is not None:
            return parts
        real = as_real(value)
        if real is None:
            raise ValueError(
                f"{name} must be set with {self._pg_size} real numbers or a sequence of them: {value!r:.60}"
            )
        return (real,) * self._pg_size

    @property
    def epsilon(self) -> float:
        """How far components may differ and still be equal. It belongs to this vector alone."""
        return epsilon_of(self)

    @epsilon.setter
    def epsilon(self, value: float) -> None:
        global _epsilons_differ
        self._pg_epsilon = read_real(value)
        _epsilons_differ = True

    def copy(self: Self) -> Self:
        """A new vector of the same class and value."""
        return self._pg_derive(self._pg_parts())

    __copy__ = __pos__ = copy

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), self._pg_parts()

    def __str__(self) -> str:
        return f"[{', '.join(f'{part:g}' for part in self._pg_parts())}]"

    def __repr__(self) -> str:
        return f"<Vector{self._pg_size}({Components.__str__(self)[1:-1]})>"

    def __getattr__(self, name: str) -> Sequence[float] | Components:
        if len(name) < 2 or name.strip("01xyz"[: 2 + self._pg_size]):
            raise AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}")
        values = (0.0, 1.0, *self._pg_parts())
        parts = tuple([values["01xyz".index(letter)] for letter in name])
        if len(parts) > 3:
            return parts
        result = allocate(type(self) if len(parts) == self._pg_size else classes_by_size[len(parts)])
        result._pg_assign(parts)
        return result

    def __len__(self) -> int:
        return self._pg_size

    def __iter__(self) -> Iterator[float]:
        return iter(self._pg_parts())

    def __bool__(self) -> bool:
        return any(self._pg_parts())

    def __getitem__(self, index: int) -> float:
        return [*self._pg_parts()][index]

    def __setitem__(self, index: int | slice, value: object) -> None:
        parts = list(self._pg_parts())
        if isinstance(index, slice):
            if hasattr(value, "__len__") and value.__len__() != len(parts[index]):
                raise ValueError("Cannot assign slice of different length.")
            parts[index] = read_reals(value, len(parts[index]))
        else:
            parts[index] = read_real(value)
        self._pg_assign(parts)

    def __delitem__(self, index: object) -> None:
        raise TypeError("Deletion of vector components is not supported.")

    def __eq__(self, other: object) -> bool:
        theirs = self._pg_peer(other)
        if theirs is None:
            return False
        epsilon = self.epsilon
        for mine, their in zip(self._pg_parts(), theirs):
            if not (mine == their or -epsilon < mine - their < epsilon):
                return False
        return True


def refuse_deletion(vector: Components) -> None:
    """The deleter of a component."""
    raise TypeError("Cannot delete a vector's component")
