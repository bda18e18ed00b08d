"""What `vector.elementwise()` gives: an operand that applies each operator to one component at a time."""

from __future__ import annotations

import operator
from math import floor, isfinite

from ._components import Components
from ._reals import as_real

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable

    Operation = Callable[[float, float], float]


def floor_divide(dividend: float, divisor: float) -> float:
    """The floor of the rounded quotient. Python's `//` differs: `1 // 0.1` is 9."""
    quotient = dividend / divisor
    return float(floor(quotient)) if isfinite(quotient) else quotient


def _power(base: float, exponent: float) -> float:
    result = base**exponent
    if not isinstance(result, float):
        raise ValueError("negative number cannot be raised to a fractional power")
    return result


def _arithmetic(operation: Operation, reflected: bool) -> Callable[[VectorElementwiseProxy, object], Components]:
    def operate(proxy: VectorElementwiseProxy, other: object) -> Components:
        mine, theirs = proxy._pg_vector._pg_parts(), proxy._pg_operand(other)
        if theirs is None:
            return NotImplemented
        return proxy._pg_vector._pg_derive(map(operation, theirs, mine) if reflected else map(operation, mine, theirs))

    return operate


def _both_ways(operation: Operation) -> list[Callable[[VectorElementwiseProxy, object], Components]]:
    return [_arithmetic(operation, False), _arithmetic(operation, True)]


class VectorElementwiseProxy:
    """A vector whose next operation is done on each component. A comparison must hold for all of them."""

    __slots__ = ("_pg_vector",)

    def __init__(self, vector: Components) -> None:
        self._pg_vector = vector

    def _pg_operand(self, other: object) -> tuple[float, ...] | None:
        vector = self._pg_vector
        real = as_real(other)
        if real is not None:
            return (real,) * vector._pg_size
        return vector._pg_peer(other._pg_vector if isinstance(other, VectorElementwiseProxy) else other)

    def _pg_all(self, holds: Callable[[float, float], bool], other: object) -> bool:
        theirs = self._pg_operand(other)
        if theirs is None:
            return NotImplemented
        return all(map(holds, self._pg_vector._pg_parts(), theirs))

    __add__, __radd__ = _both_ways(operator.add)
    __sub__, __rsub__ = _both_ways(operator.sub)
    __mul__, __rmul__ = _both_ways(operator.mul)
    _pg_divide, __rtruediv__ = _both_ways(operator.truediv)
    __floordiv__, __rfloordiv__ = _both_ways(floor_divide)
    __mod__, __rmod__ = _both_ways(operator.mod)
    __pow__, __rpow__ = _both_ways(_power)

    def __truediv__(self, other: object) -> Components:
        divisor = as_real(other)
        return self._pg_divide(other) if divisor is None else self * (1 / divisor)

    def __eq__(self, other: object) -> bool:
        return self._pg_all(lambda mine, their: abs(mine - their) < self._pg_vector.epsilon, other)

    def __ne__(self, other: object) -> bool:
        return self._pg_all(lambda mine, their: not abs(mine - their) < self._pg_vector.epsilon, other)

    def __lt__(self, other: object) -> bool:
        return self._pg_all(operator.lt, other)

    def __le__(self, other: object) -> bool:
        return self._pg_all(operator.le, other)

    def __gt__(self, other: object) -> bool:
        return self._pg_all(operator.gt, other)

    def __ge__(self, other: object) -> bool:
        return self._pg_all(operator.ge, other)

    def __abs__(self) -> Components:
        return self._pg_vector._pg_derive([abs(part) for part in self._pg_vector._pg_parts()])

    def __neg__(self) -> Components:
        return self._pg_vector._pg_derive([-part for part in self._pg_vector._pg_parts()])

    def __pos__(self) -> Components:
        return Components.copy(self._pg_vector)

    def __bool__(self) -> bool:
        return any(self._pg_vector._pg_parts())
