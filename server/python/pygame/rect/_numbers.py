"""Turns arguments into the 32-bit numbers that rectangles hold."""

from __future__ import annotations

from ..math import Vector2

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable, TypeVar

    from typing_extensions import TypeGuard

    from ._types import Items

    Number = TypeVar("Number", int, float)

INT_MIN = -0x80000000

# Writing a number here and reading it back is Python's quickest way to round to single precision.
single: list[float] = memoryview(bytearray(4)).cast("f")  # type: ignore[assignment]


def is_sequence(value: object) -> TypeGuard[Items[object]]:
    """Whether the value has a length and numbered items."""
    kind = type(value)
    return hasattr(kind, "__getitem__") and hasattr(kind, "__len__") and not isinstance(value, dict)


def read_int(value: object) -> int:
    """A number as a C `int`: a float loses its fraction, and an integer wraps around."""
    if isinstance(value, float):
        return value.__trunc__() if -2147483649.0 < value < 2147483648.0 else INT_MIN
    if isinstance(value, int):
        if value.bit_length() > 63:
            raise TypeError(f"{value} is too large for a coordinate")
        return (value - INT_MIN & 0xFFFFFFFF) + INT_MIN
    if hasattr(value, "__float__"):
        return read_int(value.__float__())
    if hasattr(value, "__index__"):
        return read_int(value.__index__())
    raise TypeError(f"expected a number, not {type(value).__name__}")


def read_whole(value: object) -> int:
    """Like `read_int`, but a finite number of any size keeps its value."""
    if isinstance(value, (int, float)) and value - value == 0:
        return int(value)
    return read_int(value)


def read_single(value: object) -> float:
    """A number as a C `float`."""
    try:
        single[0] = value  # type: ignore[call-overload]
    except (TypeError, ValueError):
        raise TypeError(f"expected a number, not {type(value).__name__}") from None
    return single[0]


def read_pair(value: object, read_number: Callable[[object], Number]) -> tuple[Number, Number]:
    """The two numbers of a sequence, which may be wrapped in a tuple of one."""
    if is_sequence(value):
        if len(value) == 2:
            return read_number(value[0]), read_number(value[1])
        if isinstance(value, tuple) and len(value) == 1:
            return read_pair(value[0], read_number)
    raise TypeError(f"expected a pair of numbers, not {value!r:.60}")


def read_point(value: object) -> tuple[int, int]:
    """Any pair of numbers, as whole pixels."""
    if (type(value) is tuple or type(value) is list) and len(value) == 2:
        x, y = value
        if type(x) is not int or not -0x3FFFFFFF < x < 0x3FFFFFFF:
            x = x.__trunc__() if type(x) is float and -2e9 < x < 2e9 else read_int(x)
        if type(y) is not int or not -0x3FFFFFFF < y < 0x3FFFFFFF:
            y = y.__trunc__() if type(y) is float and -2e9 < y < 2e9 else read_int(y)
        return x, y
    if isinstance(value, Vector2):
        x, y = value._pg_x, value._pg_y
        if -2e9 < x < 2e9 and -2e9 < y < 2e9:
            return x.__trunc__(), y.__trunc__()
    return read_pair(value, read_int)


def read_float_point(value: object) -> tuple[float, float]:
    """Any pair of numbers, in single precision."""
    if type(value) is tuple and len(value) == 2:
        return read_single(value[0]), read_single(value[1])
    if isinstance(value, Vector2):
        single[0] = value._pg_x
        x = single[0]
        single[0] = value._pg_y
        return x, single[0]
    return read_pair(value, read_single)


def read_four(value: object, read_number: Callable[[object], Number]) -> tuple[Number, Number, Number, Number]:
    """The numbers of any rect-style value: four of them, two pairs, or an object with a `rect`."""
    if is_sequence(value):
        try:
            if len(value) == 4:
                return read_number(value[0]), read_number(value[1]), read_number(value[2]), read_number(value[3])
            if len(value) == 2:
                return read_pair(value[0], read_number) + read_pair(value[1], read_number)
        except TypeError as cause:
            raise TypeError(f"Argument must be rect style object: {cause}") from None
        if isinstance(value, tuple) and len(value) == 1:
            return read_four(value[0], read_number)
    rect = getattr(value, "rect", None)
    if rect is None:
        raise TypeError(f"Argument must be rect style object, not {value!r:.60}")
    return read_four(rect() if callable(rect) else rect, read_number)


def gather(first: object, second: object, third: object, fourth: object) -> object:
    """One rect-style value from the one, two or four arguments of a method."""
    if third is None and fourth is None:
        return first if second is None else (first, second)
    return first, second, third, fourth


def half_towards_zero(value: float) -> int:
    """Half of a whole number, as C divides."""
    return (value / 2).__trunc__()
