"""`Vector3`."""

from __future__ import annotations

from math import acos, atan2, cos, pi, sin, sqrt
from operator import attrgetter

from ._components import allocate, classes_by_size, refuse_deletion, swizzle
from ._reals import read_real, read_reals
from ._turns import cosine_and_sine
from ._vector import FillsOrMakes, Vector, dot, warn_deprecated

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable, Iterable, TypeVar

    Self = TypeVar("Self", bound="Vector3")
    Turn = Callable[["Vector3", float], "Vector3"]
    TurnInPlace = Callable[["Vector3", float], None]

OMITTED = object()


def _from_spherical(spherical: object) -> tuple[float, float, float]:
    """Takes its value from `(length, inclination, azimuth)`. Called on the class, it makes a new vector."""
    length, inclination, azimuth = read_reals(spherical, 3)
    inclination, azimuth = inclination * pi / 180, azimuth * pi / 180
    flat = length * sin(inclination)
    return flat * cos(azimuth), flat * sin(azimuth), length * cos(inclination)


def _turns_about(axis: str, unit: str) -> tuple[Turn, TurnInPlace]:
    """The two methods that turn a vector about one of the axes."""
    first, second = ("xyz".index(axis) + 1) % 3, ("xyz".index(axis) + 2) % 3

    def turned(vector: Vector3, angle: float) -> list[float]:
        radians = read_real(angle) * pi / 180 if unit == "degrees" else read_real(angle)
        cosine, sine = cos(radians), sin(radians)
        parts = [vector._pg_x, vector._pg_y, vector._pg_z]
        along, across = parts[first], parts[second]
        parts[first], parts[second] = along * cosine - across * sine, along * sine + across * cosine
        return parts

    def turn(self: Vector3, angle: float, /) -> Vector3:
        return self._pg_derive(turned(self, angle))

    def turn_in_place(self: Vector3, angle: float, /) -> None:
        self._pg_assign(turned(self, angle))

    turn.__doc__ = f"The vector turned anticlockwise about the {axis} axis, by {unit}."
    turn_in_place.__doc__ = f"Turns anticlockwise about the {axis} axis, by {unit}."
    return turn, turn_in_place


def _older_name(method: TurnInPlace, name: str) -> TurnInPlace:
    def turn_in_place(self: Vector3, angle: float, /) -> None:
        warn_deprecated(f"this method is now named {name}")
        method(self, angle)

    turn_in_place.__doc__ = f"The older name of `{name}`."
    return turn_in_place


class Vector3(Vector):
    """Three floats, from three numbers, a sequence of three, or one number for all."""

    __slots__ = ("_pg_x", "_pg_y", "_pg_z")
    _pg_x: float
    _pg_y: float
    _pg_z: float
    _pg_size = 3

    def __init__(self, x: object = 0.0, y: object = OMITTED, z: object = OMITTED) -> None:
        if y is OMITTED and z is OMITTED:
            self._pg_x, self._pg_y, self._pg_z = self._pg_read_whole(x)
            return
        try:
            self._pg_x, self._pg_y, self._pg_z = read_real(x), read_real(y), read_real(z)
        except TypeError:
            given = tuple(part for part in (x, y, z) if part is not OMITTED)
            self._pg_x, self._pg_y, self._pg_z = self._pg_peer(x) or self._pg_read_whole(given)

    def update(self, x: object = 0.0, y: object = OMITTED, z: object = OMITTED) -> None:
        """Takes a new value, given as to the constructor."""
        Vector3.__init__(self, x, y, z)

    def _pg_parts(self) -> tuple[float, float, float]:
        return self._pg_x, self._pg_y, self._pg_z

    def _pg_assign(self, parts: Iterable[float]) -> None:
        self._pg_x, self._pg_y, self._pg_z = parts

    def _pg_set_x(self, value: object) -> None:
        self._pg_x = value if type(value) is float else read_real(value)

    def _pg_set_y(self, value: object) -> None:
        self._pg_y = value if type(value) is float else read_real(value)

    def _pg_set_z(self, value: object) -> None:
        self._pg_z = value if type(value) is float else read_real(value)

    x = property(attrgetter("_pg_x"), _pg_set_x, refuse_deletion, "The first component.")
    y = property(attrgetter("_pg_y"), _pg_set_y, refuse_deletion, "The second component.")
    z = property(attrgetter("_pg_z"), _pg_set_z, refuse_deletion, "The third component.")
    xy, xz, yx, yz, zx, zy = map(swizzle, ("xy", "xz", "yx", "yz", "zx", "zy"))
    xyz, xzy, yxz, yzx, zxy, zyx = map(swizzle, ("xyz", "xzy", "yxz", "yzx", "zxy", "zyx"))

    def __add__(self: Self, other: object) -> Self:
        if not isinstance(other, Vector3):
            return Vector.__add__(self, other)
        result = allocate(type(self))
        result._pg_x = self._pg_x + other._pg_x
        result._pg_y = self._pg_y + other._pg_y
        result._pg_z = self._pg_z + other._pg_z
        return result

    def __iadd__(self: Self, other: object) -> Self:
        if not isinstance(other, Vector3):
            return Vector.__iadd__(self, other)
        self._pg_x += other._pg_x
        self._pg_y += other._pg_y
        self._pg_z += other._pg_z
        return self

    def __sub__(self: Self, other: object) -> Self:
        if not isinstance(other, Vector3):
            return Vector.__sub__(self, other)
        result = allocate(type(self))
        result._pg_x = self._pg_x - other._pg_x
        result._pg_y = self._pg_y - other._pg_y
        result._pg_z = self._pg_z - other._pg_z
        return result

    def __isub__(self: Self, other: object) -> Self:
        if not isinstance(other, Vector3):
            return Vector.__isub__(self, other)
        self._pg_x -= other._pg_x
        self._pg_y -= other._pg_y
        self._pg_z -= other._pg_z
        return self

    def __mul__(self: Self, other: object) -> Self | float:
        if type(other) is float or type(other) is int:
            result = allocate(type(self))
            result._pg_x = self._pg_x * other
            result._pg_y = self._pg_y * other
            result._pg_z = self._pg_z * other
            return result
        return Vector.__mul__(self, other)

    __rmul__ = __mul__

    def __imul__(self: Self, other: object) -> Self | float:
        if type(other) is float or type(other) is int:
            self._pg_x *= other
            self._pg_y *= other
            self._pg_z *= other
            return self
        return Vector.__imul__(self, other)

    def cross(self: Self, other: object, /) -> Self:
        """The cross product."""
        x, y, z = self._pg_parts()
        other_x, other_y, other_z = self._pg_read(other)
        return self._pg_derive((y * other_z - z * other_y, z * other_x - x * other_z, x * other_y - y * other_x))

    def _pg_turned(self, radians: float, axis: object) -> list[float]:
        """Rodrigues' rotation, as a matrix."""
        given, epsilon = self._pg_read(axis), self.epsilon
        squared = dot(given, given)
        if squared < epsilon:
            raise ValueError("Rotation Axis is too close to Zero")
        x, y, z = given if abs(squared - 1) <= epsilon else [part * (1 / sqrt(squared)) for part in given]
        cosine, sine = cosine_and_sine(radians, epsilon)
        rest = 1 - cosine
        rows = (
            (cosine + x * x * rest, x * y * rest - z * sine, x * z * rest + y * sine),
            (x * y * rest + z * sine, cosine + y * y * rest, y * z * rest - x * sine),
            (x * z * rest - y * sine, y * z * rest + x * sine, cosine + z * z * rest),
        )
        parts = self._pg_parts()
        return [dot(row, parts) for row in rows]

    def rotate(self: Self, angle: float, axis: object, /) -> Self:
        """The vector turned anticlockwise about an axis, by degrees."""
        return self._pg_derive(self._pg_turned(read_real(angle) * pi / 180, axis))

    def rotate_ip(self, angle: float, axis: object, /) -> None:
        """Turns anticlockwise about an axis, by degrees."""
        self._pg_assign(self._pg_turned(read_real(angle) * pi / 180, axis))

    def rotate_rad(self: Self, angle: float, axis: object, /) -> Self:
        """The vector turned anticlockwise about an axis, by radians."""
        return self._pg_derive(self._pg_turned(read_real(angle), axis))

    def rotate_rad_ip(self, angle: float, axis: object, /) -> None:
        """Turns anticlockwise about an axis, by radians."""
        self._pg_assign(self._pg_turned(read_real(angle), axis))

    def rotate_ip_rad(self, angle: float, axis: object, /) -> None:
        """The older name of `rotate_rad_ip`."""
        warn_deprecated("rotate_ip_rad is now named rotate_rad_ip")
        Vector3.rotate_rad_ip(self, angle, axis)

    rotate_x, rotate_x_ip = _turns_about("x", "degrees")
    rotate_x_rad, rotate_x_rad_ip = _turns_about("x", "radians")
    rotate_x_ip_rad = _older_name(rotate_x_rad_ip, "rotate_x_rad_ip")
    rotate_y, rotate_y_ip = _turns_about("y", "degrees")
    rotate_y_rad, rotate_y_rad_ip = _turns_about("y", "radians")
    rotate_y_ip_rad = _older_name(rotate_y_rad_ip, "rotate_y_rad_ip")
    rotate_z, rotate_z_ip = _turns_about("z", "degrees")
    rotate_z_rad, rotate_z_rad_ip = _turns_about("z", "radians")
    rotate_z_ip_rad = _older_name(rotate_z_rad_ip, "rotate_z_rad_ip")

    def angle_to(self, other: object, /) -> float:
        """The degrees between the two directions, from 0 to 180."""
        mine, theirs = self._pg_parts(), self._pg_read(other)
        lengths = sqrt(dot(mine, mine) * dot(theirs, theirs))
        if lengths == 0:
            raise ValueError("angle to zero vector is undefined.")
        return acos(max(-1.0, min(1.0, dot(mine, theirs) / lengths))) * 180 / pi

    def as_spherical(self) -> tuple[float, float, float]:
        """The length, the degrees from the z axis, and the degrees about it."""
        length = Vector.length(self)
        if length == 0:
            return 0.0, 0.0, 0.0
        inclination = acos(max(-1.0, min(1.0, self._pg_z / length)))
        return length, inclination * 180 / pi, atan2(self._pg_y, self._pg_x) * 180 / pi

    from_spherical = FillsOrMakes(_from_spherical)


classes_by_size[3] = Vector3
