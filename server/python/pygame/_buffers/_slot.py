"""The buffer protocol for classes written in Python, which has no way of its own to give them that before 3.12.

`BufferSource` is a type made through the C API, whose slot is a ctypes callback. ctypes swallows whatever a callback
raises, so the callback returns a `Refusal` instead. That counts as -1 and, as ctypes drops it, sets the error.
"""

from __future__ import annotations

from ctypes import PYFUNCTYPE, Structure, addressof, c_char_p, c_int, c_void_p, cast, py_object, pythonapi
from typing import TYPE_CHECKING

from ._capi import BufferStruct, add_reference, type_from_spec

GET_BUFFER_SLOT, FINALIZE_SLOT = 1, 80
SUBCLASSABLE = 1 << 10 | 1 << 18


class TypeSpec(Structure):
    """`PyType_Spec`, followed by its one slot and the zeros that end the list."""

    _fields_ = [
        ("name", c_char_p),
        ("sizes", c_int * 2),
        ("flags", c_int),
        ("slots", c_void_p),
        ("slot", c_int),
        ("function", c_void_p),
        ("end", c_void_p * 2),
    ]


def type_with_slot(name: bytes, slot: int, function: object) -> type:
    address = cast(function, c_void_p)  # type: ignore[arg-type]
    spec = TypeSpec(name=name, flags=SUBCLASSABLE, slot=slot, function=address)
    spec.slots = addressof(spec) + TypeSpec.slot.offset
    # The type points into both for good.
    add_reference((spec, function))
    made: type = type_from_spec(addressof(spec))
    return made


if TYPE_CHECKING:
    MeasuredAtDeath = object
else:
    # Unlike `__del__`, this finalizer leaves the error of `__len__` standing.
    MeasuredAtDeath = type_with_slot(b"pygame.MeasuredAtDeath", FINALIZE_SLOT, pythonapi.PyObject_Size)


class Refusal(MeasuredAtDeath):
    def __init__(self, failure: BaseException) -> None:
        self.failures = [failure]

    def __index__(self) -> int:
        return -1

    def __len__(self) -> int:
        raise self.failures.pop()


class Loan:
    """What an importer holds, and drops as it releases the buffer. It keeps all that the buffer points to."""

    def __init__(self, source: BufferSource, kept: object) -> None:
        self.source = source
        self.kept = kept


def lend(source: BufferSource, address: int, flags: int) -> int | Refusal:
    view = BufferStruct.from_address(address)
    view.obj = None
    try:
        loan = Loan(source, source._fill_buffer(view, flags))
    except BaseException as failure:
        return Refusal(failure)
    add_reference(loan)
    view.obj = id(loan)
    return 0


if TYPE_CHECKING:

    class Lender:
        def __buffer__(self, flags: int, /) -> memoryview:
            ...

else:
    Lender = type_with_slot(b"pygame.Lender", GET_BUFFER_SLOT, PYFUNCTYPE(c_int, py_object, c_void_p, c_int)(lend))


class BufferSource(Lender):
    """The base of classes that have the buffer protocol."""

    __slots__ = ()

    def _fill_buffer(self, view: BufferStruct, flags: int) -> object:
        """Sets all of `view` but `obj`. Returns what must live until the buffer is released."""
        raise NotImplementedError
