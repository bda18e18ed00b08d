"""The buffer protocol as C sees it: for asking for a buffer with given flags, and for exporting one."""

from __future__ import annotations

from ctypes import addressof, cast, py_object

from ._buffers import _capi as capi
from ._buffers._capi import BufferStruct
from ._buffers._slot import BufferSource, Loan

PyBUF_SIMPLE = 0
PyBUF_WRITABLE = capi.WRITABLE
PyBUF_FORMAT = capi.FORMAT
PyBUF_ND = PyBUF_CONTIG_RO = capi.ND
PyBUF_STRIDES = PyBUF_STRIDED_RO = capi.STRIDES | PyBUF_ND
PyBUF_C_CONTIGUOUS = capi.C_CONTIGUOUS | PyBUF_STRIDES
PyBUF_F_CONTIGUOUS = capi.F_CONTIGUOUS | PyBUF_STRIDES
PyBUF_ANY_CONTIGUOUS = capi.ANY_CONTIGUOUS | PyBUF_STRIDES
PyBUF_INDIRECT = 0x100 | PyBUF_STRIDES
PyBUF_CONTIG = PyBUF_ND | PyBUF_WRITABLE
PyBUF_STRIDED = PyBUF_STRIDES | PyBUF_WRITABLE
PyBUF_RECORDS_RO = PyBUF_STRIDES | PyBUF_FORMAT
PyBUF_RECORDS = PyBUF_RECORDS_RO | PyBUF_WRITABLE
PyBUF_FULL_RO = PyBUF_INDIRECT | PyBUF_FORMAT
PyBUF_FULL = PyBUF_FULL_RO | PyBUF_WRITABLE

FIELDS = frozenset(field[0] for field in BufferStruct._fields_) - {"obj"}


class Py_buffer:
    """The fields of a C `Py_buffer` as attributes. A pointer is an int, or None."""

    def __init__(self) -> None:
        self._struct = BufferStruct()
        self._is_borrowed = False
        #: The exporter.
        self.obj: object = None

    def __getattr__(self, name: str) -> object:
        if name not in FIELDS:
            raise AttributeError(f"'Py_buffer' object has no attribute {name!r}")
        value: object = getattr(self._struct, name)
        return bool(value) if name == "readonly" else value

    def __setattr__(self, name: str, value: object) -> None:
        if name in FIELDS:
            setattr(self._struct, name, value)
        else:
            super().__setattr__(name, value)

    def __del__(self) -> None:
        self.release_buffer()

    def get_buffer(self, obj: object, flags: int) -> None:
        """Asks an object for its buffer, with PyBUF_* flags."""
        self.release_buffer()
        capi.get_buffer(obj, addressof(self._struct), flags)
        self._is_borrowed = True
        holder = cast(self._struct.obj, py_object).value if self._struct.obj else None
        self.obj = holder.source if isinstance(holder, Loan) else holder

    def release_buffer(self) -> None:
        """Gives the buffer back, if this holds one."""
        if self._is_borrowed:
            self._is_borrowed = False
            self.obj = None
            capi.release_buffer(addressof(self._struct))


class Release:
    """Tells an exporter, as it dies, that its buffer has been given back."""

    def __init__(self, exporter: BufferMixin, view: Py_buffer) -> None:
        self.exporter = exporter
        self.view = view

    def __del__(self) -> None:
        self.exporter._release_buffer(self.view)


class BufferMixin(BufferSource):
    """Gives a subclass the buffer protocol, by its `_get_buffer` and `_release_buffer`."""

    def _get_buffer(self, view: Py_buffer, flags: int) -> None:
        """Sets the fields of `view`, or raises BufferError."""
        raise NotImplementedError("a subclass of BufferMixin must define _get_buffer")

    def _release_buffer(self, view: Py_buffer) -> None:
        """Runs when the importer is done."""

    def _fill_buffer(self, view: BufferStruct, flags: int) -> object:
        filled = Py_buffer()
        self._get_buffer(filled, flags)
        for name in FIELDS:
            setattr(view, name, getattr(filled, name))
        return Release(self, filled)
