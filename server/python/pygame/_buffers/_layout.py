"""Where the elements of an array lie in memory."""

from __future__ import annotations

from math import prod
from typing import Iterable, Sequence

#: The letters of the `struct` module for each kind of element, by size.
LETTERS = {"i": {1: "b", 2: "h", 4: "i", 8: "q"}, "u": {1: "B", 2: "H", 4: "I", 8: "Q"}, "f": {2: "e", 4: "f", 8: "d"}}


def packed_strides(shape: Sequence[int], size: int) -> tuple[int, ...]:
    """The strides of an array without gaps whose last index runs fastest."""
    return tuple(size * prod(shape[axis + 1 :]) for axis in range(len(shape)))


class Layout:
    """An array's memory, which stays valid for as long as this, and so its `owner`, lives."""

    def __init__(
        self,
        owner: object,
        address: int,
        shape: tuple[int, ...],
        strides: tuple[int, ...] | None = None,
        size: int = 1,
        kind: str = "u",
        swapped: bool = False,
        readonly: bool = False,
        format: str | None = None,
    ) -> None:
        """`size` is an element's bytes, `kind` numpy's letter for it, and `format` the `struct` module's."""
        self.owner = owner
        self.address = address
        self.shape = shape
        self.strides = packed_strides(shape, size) if strides is None else strides
        self.size = size
        self.kind = kind
        self.swapped = swapped and size > 1
        self.readonly = readonly
        self._format = format

    @property
    def length(self) -> int:
        """The bytes of all the elements."""
        return self.size * prod(self.shape)

    @property
    def format(self) -> str:
        if self._format is not None:
            return self._format
        letter = LETTERS.get(self.kind, {}).get(self.size)
        if letter is None:
            return f"{self.size}x"
        return letter if self.size == 1 else (">" if self.swapped else "=") + letter

    def _is_packed(self, axes: Iterable[tuple[int, int]]) -> bool:
        expected = self.size
        for length, stride in axes:
            if length != 1 and stride != expected:
                return 0 in self.shape
            expected *= length
        return True

    @property
    def in_c_order(self) -> bool:
        return self._is_packed(zip(self.shape[::-1], self.strides[::-1]))

    @property
    def in_f_order(self) -> bool:
        return self._is_packed(zip(self.shape, self.strides))

    @property
    def __array_interface__(self) -> dict[str, object]:
        order = "|" if self.size == 1 else ">" if self.swapped else "<"
        return {
            "version": 3,
            "typestr": f"{order}{self.kind}{self.size}",
            "shape": self.shape,
            "strides": self.strides,
            "data": (self.address, self.readonly),
        }
