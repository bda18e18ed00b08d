"""Turns arguments into the floats that vectors hold."""

from __future__ import annotations


def as_real(value: object) -> float | None:
    """The value as a float, or None if it is not one real number."""
    if isinstance(value, (float, int)):
        return float(value)
    if hasattr(value, "__len__") or isinstance(value, complex):
        return None
    if hasattr(value, "__float__"):
        return float(value.__float__())
    return float(value.__index__()) if hasattr(value, "__index__") else None


def read_real(value: object) -> float:
    """The value as a float."""
    if type(value) is float:
        return value
    if type(value) is int:
        return value + 0.0
    real = as_real(value)
    if real is None:
        raise TypeError(f"must be a real number, not {type(value).__name__}")
    return real


def as_reals(value: object, count: int) -> tuple[float, ...] | None:
    """The value as so many floats, or None if it is not a sequence of just that many numbers."""
    if not hasattr(value, "__getitem__") or not hasattr(value, "__len__") or isinstance(value, dict):
        return None
    try:
        if value.__len__() != count:
            return None
        if count == 2:
            return read_real(value[0]), read_real(value[1])
        return tuple([read_real(value[index]) for index in range(count)])
    except TypeError:
        return None


def read_reals(value: object, count: int) -> tuple[float, ...]:
    """The value as so many floats."""
    reals = as_reals(value, count)
    if reals is None:
        raise TypeError(f"expected a vector or a sequence of {count} numbers, not {value!r:.60}")
    return reals
