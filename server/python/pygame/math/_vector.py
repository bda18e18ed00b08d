"""The arithmetic and geometry that vectors of every size share. `Vector2` has quicker forms of what games use most."""

from __future__ import annotations

from math import acos, pi, sin, sqrt, tau
from operator import add, sub

from ._components import Components, allocate
from ._elementwise import VectorElementwiseProxy, floor_divide
from ._reals import as_real, read_real
from ._scalars import ease

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable, Iterable, Sequence, TypeVar

    Self = TypeVar("Self", bound="Vector")


def warn_deprecated(message: str) -> None:
    """Warns the game that called the caller."""
    from warnings import warn

    warn(message, DeprecationWarning, stacklevel=3)


def dot(left: Sequence[float], right: Sequence[float]) -> float:
    """The dot product. `sum` would round differently from one Python to the next."""
    product = left[0] * right[0] + left[1] * right[1]
    return product + left[2] * right[2] if len(left) == 3 else product


class FillsOrMakes:
    """A method that sets a vector's components, or makes a new vector when it is called on the class."""

    def __init__(self, convert: Callable[[object], Iterable[float]]) -> None:
        self.convert = convert
        self.__doc__ = convert.__doc__

    def __get__(self, vector: Vector | None, cls: type[Vector]) -> Callable[[object], Vector | None]:
        if vector is None:
            return lambda value: allocate(cls)._pg_derive(self.convert(value))
        fill = vector._pg_assign
        return lambda value: fill(self.convert(value))


class Vector(Components):
    """A vector's operators and methods. Each `_ip` method changes it in place; its twin returns a new one."""

    __slots__ = ()

    def _pg_take(self: Self, result: object) -> Self:
        """Makes an operator's result that of its in-place form."""
        if not isinstance(result, Components):
            return result  # type: ignore[return-value]
        self._pg_assign(result._pg_parts())
        return self

    def __add__(self: Self, other: object) -> Self:
        theirs = self._pg_peer(other)
        if theirs is None:
            return NotImplemented
        return self._pg_derive(map(add, self._pg_parts(), theirs))

    def __radd__(self: Self, other: object) -> Self:
        return Vector.__add__(self, other)

    def __iadd__(self: Self, other: object) -> Self:
        return self._pg_take(Vector.__add__(self, other))

    def __sub__(self: Self, other: object) -> Self:
        theirs = self._pg_peer(other)
        if theirs is None:
            return NotImplemented
        return self._pg_derive(map(sub, self._pg_parts(), theirs))

    def __rsub__(self: Self, other: object) -> Self:
        theirs = self._pg_peer(other)
        if theirs is None:
            return NotImplemented
        return self._pg_derive(map(sub, theirs, self._pg_parts()))

    def __isub__(self: Self, other: object) -> Self:
        return self._pg_take(Vector.__sub__(self, other))

    def __mul__(self: Self, other: object) -> Self | float:
        factor = as_real(other)
        if factor is not None:
            return self._pg_derive([part * factor for part in self._pg_parts()])
        theirs = self._pg_peer(other)
        if theirs is None:
            return NotImplemented
        return dot(self._pg_parts(), theirs)

    __rmul__ = __mul__

    def __imul__(self: Self, other: object) -> Self | float:
        return self._pg_take(Vector.__mul__(self, other))

    def __truediv__(self: Self, other: object) -> Self:
        divisor = as_real(other)
        if divisor is None:
            return NotImplemented
        # pygame multiplies by the reciprocal, which can differ from dividing in the last bit.
        factor = 1 / divisor
        return self._pg_derive([part * factor for part in self._pg_parts()])

    def __itruediv__(self: Self, other: object) -> Self:
        return self._pg_take(Vector.__truediv__(self, other))

    def __floordiv__(self: Self, other: object) -> Self:
        divisor = as_real(other)
        if divisor is None:
            return NotImplemented
        factor = 1 / divisor
        return self._pg_derive([floor_divide(part * factor, 1) for part in self._pg_parts()])

    def __ifloordiv__(self: Self, other: object) -> Self:
        return self._pg_take(Vector.__floordiv__(self, other))

    def __neg__(self: Self) -> Self:
        return self._pg_derive([-part for part in self._pg_parts()])

    def __round__(self: Self, ndigits: int | None = None) -> Self:
        return self._pg_derive([round(part, 0 if ndigits is None else ndigits) for part in self._pg_parts()])

    def elementwise(self) -> VectorElementwiseProxy:
        """The vector as an operand whose next operation is done on each component."""
        return VectorElementwiseProxy(self)

    def dot(self, other: object, /) -> float:
        """The dot product."""
        return dot(self._pg_parts(), self._pg_read(other))

    def length_squared(self) -> float:
        """The square of the length."""
        parts = self._pg_parts()
        return dot(parts, parts)

    def length(self) -> float:
        """The length."""
        parts = self._pg_parts()
        return sqrt(dot(parts, parts))

    magnitude = _pg_length = length
    magnitude_squared = length_squared

    def distance_squared_to(self, other: object, /) -> float:
        """The square of the distance to another point."""
        gap = list(map(sub, self._pg_read(other), self._pg_parts()))
        return dot(gap, gap)

    def distance_to(self, other: object, /) -> float:
        """The distance to another point."""
        return sqrt(Vector.distance_squared_to(self, other))

    def _pg_unit(self) -> Sequence[float]:
        length = Vector.length(self)
        if length == 0:
            raise ValueError("Can't normalize Vector of length Zero")
        return [part / length for part in self._pg_parts()]

    def normalize(self: Self) -> Self:
        """The vector of length 1 in the same direction."""
        return self._pg_derive(self._pg_unit())

    def normalize_ip(self) -> None:
        """Makes the length 1, keeping the direction."""
        self._pg_assign(self._pg_unit())

    def is_normalized(self) -> bool:
        """Whether the length is 1, within `epsilon`."""
        return abs(Vector.length_squared(self) - 1) < self.epsilon

    def _pg_scale(self, factor: float) -> None:
        self._pg_assign([part * factor for part in self._pg_parts()])

    def scale_to_length(self, length: float, /) -> None:
        """Sets the length, keeping the direction."""
        length, present = read_real(length), self._pg_length()
        if present < self.epsilon:
            raise ValueError("Cannot scale a vector with zero length")
        self._pg_scale(length / present)

    def clamp_magnitude(self: Self, *limits: float) -> Self:
        """A copy with its length kept to `(max_length)` or `(min_length, max_length)`."""
        result = Components.copy(self)
        Vector.clamp_magnitude_ip(result, *limits)
        return result

    def clamp_magnitude_ip(self, *limits: float) -> None:
        """Keeps the length to `(max_length)` or `(min_length, max_length)`."""
        if len(limits) not in (1, 2):
            raise TypeError(f"clamp_magnitude takes one or two lengths, not {len(limits)}")
        shortest, longest = read_real(limits[0]) if len(limits) == 2 else 0.0, read_real(limits[-1])
        if not 0 <= shortest <= longest:
            raise ValueError("The lengths must not be negative, nor min_length exceed max_length")
        length = self._pg_length()
        if length > longest:
            self._pg_scale(longest / length)
        elif length < shortest:
            if length == 0:
                raise ValueError("Cannot clamp a vector with zero length to a min_length above 0")
            self._pg_scale(shortest / length)

    def _pg_moved(self, target: object, max_distance: float) -> Sequence[float]:
        mine, goal, step = self._pg_parts(), self._pg_read(target), read_real(max_distance)
        gap = list(map(sub, goal, mine))
        distance = sqrt(dot(gap, gap))
        if distance == 0 or distance <= step:
            return goal
        share = step / distance
        return [part + along * share for part, along in zip(mine, gap)]

    def move_towards(self: Self, target: object, max_distance: float, /) -> Self:
        """The point at most `max_distance` nearer to the target. A negative distance leads away."""
        return self._pg_derive(self._pg_moved(target, max_distance))

    def move_towards_ip(self, target: object, max_distance: float, /) -> None:
        """Moves at most `max_distance` towards the target, without passing it."""
        self._pg_assign(self._pg_moved(target, max_distance))

    def _pg_reflected(self, normal: object) -> Sequence[float]:
        mine, given = self._pg_parts(), self._pg_read(normal)
        squared = dot(given, given)
        if squared < self.epsilon:
            raise ValueError("Normal must not be of length zero.")
        unit = [part / sqrt(squared) for part in given]
        along = dot(mine, unit)
        return [part - 2 * direction * along for part, direction in zip(mine, unit)]

    def reflect(self: Self, normal: object, /) -> Self:
        """The vector as it bounces off a surface with this normal."""
        return self._pg_derive(self._pg_reflected(normal))

    def reflect_ip(self, normal: object, /) -> None:
        """Bounces off a surface with this normal."""
        self._pg_assign(self._pg_reflected(normal))

    def project(self: Self, other: object, /) -> Self:
        """The part of this vector that lies along another."""
        onto = self._pg_read(other)
        squared = dot(onto, onto)
        if squared < self.epsilon:
            raise ValueError("Cannot project onto a vector with zero length")
        factor = dot(self._pg_parts(), onto) / squared
        return self._pg_derive([part * factor for part in onto])

    def _pg_blend(self: Self, goal: Sequence[float], weight: float) -> Self:
        return self._pg_derive([start * (1 - weight) + end * weight for start, end in zip(self._pg_parts(), goal)])

    def lerp(self: Self, other: object, weight: float, /) -> Self:
        """The point that is `weight`, from 0 to 1, of the way to another."""
        goal, weight = self._pg_read(other), read_real(weight)
        if weight < 0 or weight > 1:
            raise ValueError("Argument 2 must be in range [0, 1]")
        return self._pg_blend(goal, weight)

    def smoothstep(self: Self, other: object, weight: float, /) -> Self:
        """Like `lerp`, but it starts and arrives gently, and `weight` is clamped."""
        return self._pg_blend(self._pg_read(other), ease(weight))

    def slerp(self: Self, other: object, weight: float, /) -> Self:
        """Like `lerp`, but along an arc. A negative `weight` goes the long way round."""
        mine, goal, weight, epsilon = self._pg_parts(), self._pg_read(other), read_real(weight), self.epsilon
        if abs(weight) > 1:
            raise ValueError("Argument 2 must be in range [-1, 1].")
        length, goal_length = sqrt(dot(mine, mine)), sqrt(dot(goal, goal))
        if length < epsilon or goal_length < epsilon:
            raise ValueError("can't use slerp with Zero-Vector")
        angle = acos(max(-1.0, min(1.0, dot(mine, goal) / (length * goal_length))))
        if weight < 0:
            angle, weight = angle - tau, -weight
        if abs(angle) < epsilon or abs(abs(angle) - tau) < epsilon:
            return self._pg_blend(goal, weight)
        if abs(abs(angle) - pi) < epsilon:
            raise ValueError("SLERP with 180 degrees is undefined.")
        scale = ((goal_length - length) * weight + length) / sin(angle)
        from_start, from_goal = sin(angle * (1 - weight)) / length, sin(angle * weight) / goal_length
        return self._pg_derive([(start * from_start + end * from_goal) * scale for start, end in zip(mine, goal)])
