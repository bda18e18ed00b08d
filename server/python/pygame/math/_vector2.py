"""`Vector2`.

Games use it thousands of times a frame, and a Python call costs more than its arithmetic. So the common members are
written out here for two components and the usual arguments, and leave the rest to `Vector`.
"""

from __future__ import annotations

from math import atan2, cos, pi, sin, sqrt
from operator import attrgetter

from ._components import allocate, classes_by_size, epsilon_of, refuse_deletion, swizzle
from ._reals import as_reals, read_real, read_reals
from ._turns import cosine_and_sine
from ._vector import FillsOrMakes, Vector, warn_deprecated

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable, Iterable, Iterator, Sequence, TypeVar

    Self = TypeVar("Self", bound="Vector2")

OMITTED = object()


def _as_pair(value: object) -> tuple[float, ...] | None:
    """Two numbers that are fit to combine with floats, or None."""
    if type(value) is tuple and len(value) == 2:
        x, y = value
        if (type(x) is int or type(x) is float) and (type(y) is int or type(y) is float):
            return value
    elif isinstance(value, Vector2):
        return value._pg_x, value._pg_y
    return as_reals(value, 2)


def _from_polar(polar: object) -> tuple[float, float]:
    """Takes its value from `(length, degrees)`. Called on the class, it makes a new vector."""
    length, degrees = read_reals(polar, 2)
    radians = degrees * pi / 180
    return length * cos(radians), length * sin(radians)


class _Derived:
    """A read-only attribute that gives way when a game's subclass keeps its own under the same name."""

    def __init__(self, compute: Callable[[Vector2], float]) -> None:
        self.compute = compute
        self.__doc__ = compute.__doc__

    def __get__(self, vector: Vector2 | None, cls: object = None) -> float | _Derived:
        return self if vector is None else self.compute(vector)


class Vector2(Vector):
    """Two floats, from two numbers, a sequence of two, or one number for both."""

    __slots__ = ("_pg_x", "_pg_y")
    _pg_x: float
    _pg_y: float
    _pg_size = 2

    def __init__(self, x: object = 0.0, y: object = OMITTED) -> None:
        if y is not OMITTED:
            try:
                self._pg_x = x if type(x) is float else x + 0.0 if type(x) is int else read_real(x)
                self._pg_y = y if type(y) is float else y + 0.0 if type(y) is int else read_real(y)
            except TypeError:
                self._pg_x, self._pg_y = self._pg_peer(x) or self._pg_read_whole((x, y))
        elif type(x) is float:
            self._pg_x = self._pg_y = x
        else:
            first, second = _as_pair(x) or self._pg_read_whole(x)
            self._pg_x = first * 1.0
            self._pg_y = second * 1.0

    def update(self, x: object = 0.0, y: object = OMITTED) -> None:
        """Takes a new value, given as to the constructor."""
        Vector2.__init__(self, x, y)

    def _pg_parts(self) -> tuple[float, float]:
        return self._pg_x, self._pg_y

    def _pg_assign(self, parts: Iterable[float]) -> None:
        self._pg_x, self._pg_y = parts

    def _pg_derive(self: Self, parts: Iterable[float]) -> Self:
        result = allocate(type(self))
        result._pg_x, result._pg_y = parts
        return result

    def _pg_scale(self, factor: float) -> None:
        self._pg_x *= factor
        self._pg_y *= factor

    def _pg_set_x(self, value: object) -> None:
        self._pg_x = value if type(value) is float else read_real(value)

    def _pg_set_y(self, value: object) -> None:
        self._pg_y = value if type(value) is float else read_real(value)

    x = property(attrgetter("_pg_x"), _pg_set_x, refuse_deletion, "The first component.")
    y = property(attrgetter("_pg_y"), _pg_set_y, refuse_deletion, "The second component.")
    xy = swizzle("xy")
    yx = swizzle("yx")

    def copy(self: Self) -> Self:
        """A new vector of the same class and value."""
        result = allocate(type(self))
        result._pg_x = self._pg_x
        result._pg_y = self._pg_y
        return result

    def __iter__(self) -> Iterator[float]:
        return iter((self._pg_x, self._pg_y))

    def __getitem__(self, index: int) -> float:
        return [self._pg_x, self._pg_y][index]

    def __bool__(self) -> bool:
        return self._pg_x != 0.0 or self._pg_y != 0.0

    def __eq__(self, other: object) -> bool:
        theirs = _as_pair(other)
        if theirs is None:
            return False
        x, y, epsilon = self._pg_x, self._pg_y, epsilon_of(self)
        return theirs == (x, y) or (-epsilon < theirs[0] - x < epsilon and -epsilon < theirs[1] - y < epsilon)

    def __add__(self: Self, other: object) -> Self:
        result = allocate(type(self))
        if isinstance(other, Vector2):
            result._pg_x = self._pg_x + other._pg_x
            result._pg_y = self._pg_y + other._pg_y
            return result
        theirs = _as_pair(other)
        if theirs is None:
            return NotImplemented
        result._pg_x = self._pg_x + theirs[0]
        result._pg_y = self._pg_y + theirs[1]
        return result

    def __iadd__(self: Self, other: object) -> Self:
        if not isinstance(other, Vector2):
            return self._pg_take(Vector2.__add__(self, other))
        self._pg_x += other._pg_x
        self._pg_y += other._pg_y
        return self

    def __sub__(self: Self, other: object) -> Self:
        result = allocate(type(self))
        if isinstance(other, Vector2):
            result._pg_x = self._pg_x - other._pg_x
            result._pg_y = self._pg_y - other._pg_y
            return result
        theirs = _as_pair(other)
        if theirs is None:
            return NotImplemented
        result._pg_x = self._pg_x - theirs[0]
        result._pg_y = self._pg_y - theirs[1]
        return result

    def __isub__(self: Self, other: object) -> Self:
        if not isinstance(other, Vector2):
            return self._pg_take(Vector2.__sub__(self, other))
        self._pg_x -= other._pg_x
        self._pg_y -= other._pg_y
        return self

    def __mul__(self: Self, other: object) -> Self | float:
        if type(other) is float or type(other) is int:
            result = allocate(type(self))
            result._pg_x = self._pg_x * other
            result._pg_y = self._pg_y * other
            return result
        return Vector.__mul__(self, other)

    __rmul__ = __mul__

    def __imul__(self: Self, other: object) -> Self | float:
        if type(other) is float or type(other) is int:
            self._pg_x *= other
            self._pg_y *= other
            return self
        return Vector.__imul__(self, other)

    def __truediv__(self: Self, other: object) -> Self:
        if type(other) is float or type(other) is int:
            factor = 1.0 / other
            return self._pg_derive((self._pg_x * factor, self._pg_y * factor))
        return Vector.__truediv__(self, other)

    def __neg__(self: Self) -> Self:
        return self._pg_derive((-self._pg_x, -self._pg_y))

    def dot(self, other: object, /) -> float:
        """The dot product."""
        x, y = _as_pair(other) or read_reals(other, 2)
        return self._pg_x * x + self._pg_y * y

    def cross(self, other: object, /) -> float:
        """The third component of the cross product: the signed area that the two vectors span."""
        x, y = _as_pair(other) or read_reals(other, 2)
        return self._pg_x * y - self._pg_y * x

    def length_squared(self) -> float:
        """The square of the length."""
        x, y = self._pg_x, self._pg_y
        return x * x + y * y

    def length(self) -> float:
        """The length."""
        x, y = self._pg_x, self._pg_y
        return sqrt(x * x + y * y)

    magnitude = _pg_length = length
    magnitude_squared = length_squared

    def distance_squared_to(self, other: object, /) -> float:
        """The square of the distance to another point."""
        x, y = (other._pg_x, other._pg_y) if type(other) is Vector2 else _as_pair(other) or read_reals(other, 2)
        x -= self._pg_x
        y -= self._pg_y
        return x * x + y * y

    def distance_to(self, other: object, /) -> float:
        """The distance to another point."""
        x, y = (other._pg_x, other._pg_y) if type(other) is Vector2 else _as_pair(other) or read_reals(other, 2)
        x -= self._pg_x
        y -= self._pg_y
        return sqrt(x * x + y * y)

    def _pg_unit(self) -> tuple[float, float]:
        x, y = self._pg_x, self._pg_y
        length = sqrt(x * x + y * y)
        if length == 0.0:
            raise ValueError("Can't normalize Vector of length Zero")
        return x / length, y / length

    def _pg_read(self, other: object) -> tuple[float, ...]:
        return (other._pg_x, other._pg_y) if isinstance(other, Vector2) else read_reals(other, 2)

    def _pg_blend(self: Self, goal: Sequence[float], weight: float) -> Self:
        result = allocate(type(self))
        result._pg_x = self._pg_x * (1.0 - weight) + goal[0] * weight
        result._pg_y = self._pg_y * (1.0 - weight) + goal[1] * weight
        return result

    def _pg_moved(self, target: object, max_distance: float) -> Sequence[float]:
        goal, step, x, y = self._pg_read(target), read_real(max_distance), self._pg_x, self._pg_y
        across, down = goal[0] - x, goal[1] - y
        distance = sqrt(across * across + down * down)
        if distance == 0.0 or distance <= step:
            return goal
        share = step / distance
        return x + across * share, y + down * share

    def _pg_turned(self, radians: float) -> tuple[float, float]:
        cosine, sine = cosine_and_sine(radians, epsilon_of(self))
        x, y = self._pg_x, self._pg_y
        if cosine == 0.0:
            return -sine * y, sine * x
        if sine == 0.0:
            return cosine * x, cosine * y
        return cosine * x - sine * y, sine * x + cosine * y

    def rotate(self: Self, angle: float, /) -> Self:
        """The vector turned by degrees, from the x axis towards the y axis."""
        return self._pg_derive(self._pg_turned(read_real(angle) * pi / 180.0))

    def rotate_ip(self, angle: float, /) -> None:
        """Turns by degrees, from the x axis towards the y axis."""
        self._pg_x, self._pg_y = self._pg_turned(read_real(angle) * pi / 180.0)

    def rotate_rad(self: Self, angle: float, /) -> Self:
        """The vector turned by radians."""
        return self._pg_derive(self._pg_turned(read_real(angle)))

    def rotate_rad_ip(self, angle: float, /) -> None:
        """Turns by radians."""
        self._pg_x, self._pg_y = self._pg_turned(read_real(angle))

    def rotate_ip_rad(self, angle: float, /) -> None:
        """The older name of `rotate_rad_ip`."""
        warn_deprecated("rotate_ip_rad is now named rotate_rad_ip")
        Vector2.rotate_rad_ip(self, angle)

    def angle_to(self, other: object, /) -> float:
        """The degrees that turn this vector to another's direction, without crossing the negative x axis."""
        x, y = _as_pair(other) or read_reals(other, 2)
        return (atan2(y, x) - atan2(self._pg_y, self._pg_x)) * 180 / pi

    @_Derived
    def angle(self) -> float:
        """The direction in degrees, from -180 to 180."""
        return atan2(self._pg_y, self._pg_x) * 180 / pi

    @_Derived
    def angle_rad(self) -> float:
        """The direction in radians, from -pi to pi."""
        return atan2(self._pg_y, self._pg_x)

    def as_polar(self) -> tuple[float, float]:
        """The length, and the direction in degrees."""
        return Vector2.length(self), atan2(self._pg_y, self._pg_x) * 180 / pi

    from_polar = FillsOrMakes(_from_polar)


classes_by_size[2] = Vector2
