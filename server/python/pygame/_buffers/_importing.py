"""Finds the memory of another object, by the buffer protocol or either form of the array interface."""

from __future__ import annotations

from ctypes import addressof, string_at
from operator import index
from typing import Mapping

from . import _capi as capi
from ._capi import ArrayStruct, BufferStruct, sizes_at
from ._exporter import Exporter
from ._layout import Layout

KINDS = {**dict.fromkeys("bhilqn", "i"), **dict.fromkeys("BHILQNc", "u"), **dict.fromkeys("efd", "f"), "x": "V"}


class Borrowed(BufferStruct):
    """A buffer, which is released as this dies."""

    release = (capi.release_buffer, addressof)

    def __del__(self) -> None:
        release, address_of = self.release
        release(address_of(self))


def kind_of(format: str) -> str:
    """numpy's letter for the elements of a `struct` format, which must be one number or a few bytes."""
    item = format[1:] if format[:1] in "@=<>!" else format
    count, letter = item[:-1], item[-1:]
    if letter not in KINDS or count not in ("", "1", *("23456789" if letter == "x" else "")):
        raise ValueError(f"unsupported array item type {format!r}")
    return KINDS[letter]


def read_buffer(view: Borrowed) -> Layout:
    format = string_at(view.format).decode("latin-1") if view.format else "B"
    shape = sizes_at(view.shape, view.ndim)
    strides = sizes_at(view.strides, view.ndim) if view.strides else None
    swapped = format.startswith((">", "!"))
    kind = kind_of(format)
    return Layout(view, view.buf or 0, shape, strides, view.itemsize, kind, swapped, bool(view.readonly), format)


def read_struct(owner: object, capsule: object) -> Layout:
    array = ArrayStruct.from_address(capi.open_capsule(capsule, None))
    if array.two != 2:
        raise ValueError("__array_struct__ holds no array")
    shape = sizes_at(array.shape, array.nd)
    strides = sizes_at(array.strides, array.nd) if array.strides else None
    swapped, readonly = not array.flags & capi.NOT_SWAPPED, not array.flags & capi.WRITEABLE
    kind = array.typekind.decode("latin-1")
    return Layout((owner, capsule), array.data or 0, shape, strides, array.itemsize, kind, swapped, readonly)


def read_sizes(name: str, sizes: object) -> tuple[int, ...]:
    if not isinstance(sizes, tuple) or not all(hasattr(size, "__index__") for size in sizes):
        raise ValueError(f"an array's {name!r} must be a tuple of integers")
    return tuple(map(index, sizes))


def read_interface(owner: object, interface: Mapping[str, object]) -> Layout:
    """The memory that a dict such as `__array_interface__` describes."""
    typestr, data = interface.get("typestr"), interface.get("data")
    if not isinstance(typestr, str) or not typestr[2:].isdecimal() or typestr[0] not in "<>|=":
        raise ValueError("an array's 'typestr' must be a byte order, a kind and a size, such as '<u4'")
    if not isinstance(data, tuple) or len(data) != 2 or not isinstance(data[0], int):
        raise ValueError("an array's 'data' must be its address and whether it is read-only")
    shape = read_sizes("shape", interface.get("shape"))
    strides = None if interface.get("strides") is None else read_sizes("strides", interface["strides"])
    if min(shape, default=0) < 0 or strides is not None and len(strides) != len(shape):
        raise ValueError("an array's 'shape' must have no negative length, and as many as its 'strides'")
    return Layout(owner, data[0], shape, strides, int(typestr[2:]), typestr[1], typestr[0] == ">", bool(data[1]))


def layout_of(array: object) -> Layout:
    """An object's memory, which stays valid while the result lives. Raises ValueError if it shows none."""
    if isinstance(array, Exporter):
        return array._layout()
    view = Borrowed()
    try:
        capi.get_buffer(array, addressof(view), capi.FORMAT | capi.ND | capi.STRIDES)
    except TypeError:
        pass
    else:
        return read_buffer(view)
    capsule = getattr(array, "__array_struct__", None)
    if capsule is not None:
        return read_struct(array, capsule)
    interface = getattr(array, "__array_interface__", None)
    if not isinstance(interface, dict):
        raise ValueError(f"{type(array).__name__} object does not export an array buffer")
    return read_interface(array, interface)


def block_of(buffer: object) -> Layout:
    """A buffer without gaps as plain bytes, which stay valid while the result lives."""
    view = Borrowed()
    capi.get_buffer(buffer, addressof(view), 0)
    return Layout(view, view.buf or 0, (view.len,), readonly=bool(view.readonly))
