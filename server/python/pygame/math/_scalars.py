"""Functions of plain numbers."""

from __future__ import annotations

from ._reals import read_real


def clamp(value: float, min: float, max: float, /) -> float:
    """The value, or the limit that it is beyond."""
    for number in value, min, max:
        if type(number) is not float and type(number) is not int:
            read_real(number)
    return min if value < min else max if value > max else value


def lerp(a: float, b: float, weight: float, do_clamp: bool = True, /) -> float:
    """The number that is `weight` of the way from `a` to `b`. With `do_clamp`, it stays between them."""
    weight = read_real(weight)
    if do_clamp:
        weight = 0.0 if weight < 0 else 1.0 if weight > 1 else weight
    return read_real(a) * (1 - weight) + read_real(b) * weight


def ease(weight: float) -> float:
    """Hermite's S-curve from 0 to 1."""
    weight = clamp(read_real(weight), 0.0, 1.0)
    return weight * weight * (3 - 2 * weight)


def smoothstep(a: float, b: float, weight: float, /) -> float:
    """Like `lerp`, but it leaves `a` and reaches `b` gently."""
    return lerp(a, b, ease(weight))


def invlerp(a: float, b: float, value: float, /) -> float:
    """How far the value is along the way from `a` (0) to `b` (1)."""
    a, b, value = read_real(a), read_real(b), read_real(value)
    if a == b:
        raise ValueError("the two ends of the range must differ")
    return (value - a) / (b - a)


def remap(i_min: float, i_max: float, o_min: float, o_max: float, value: float, /) -> float:
    """The number that lies in the second range as the value does in the first."""
    return lerp(o_min, o_max, invlerp(i_min, i_max, value), False)
