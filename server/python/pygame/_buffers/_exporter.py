"""Shows an object's memory to `memoryview`, numpy and their kin."""

from __future__ import annotations

from ctypes import addressof, c_ssize_t, create_string_buffer

from . import _capi as capi
from ._capi import ArrayStruct, BufferStruct
from ._layout import Layout
from ._slot import BufferSource


def check_request(layout: Layout, flags: int) -> None:
    if flags & capi.WRITABLE and layout.readonly:
        raise BufferError("the buffer is read-only")
    if (flags & (capi.ND | capi.STRIDES) == capi.ND or flags & capi.C_CONTIGUOUS) and not layout.in_c_order:
        raise BufferError("the buffer is not C contiguous")
    if flags & capi.F_CONTIGUOUS and not layout.in_f_order:
        raise BufferError("the buffer is not Fortran contiguous")
    # Whoever asks for no shape gets the bytes as they lie.
    if (not flags & capi.ND or flags & capi.ANY_CONTIGUOUS) and not (layout.in_c_order or layout.in_f_order):
        raise BufferError("the buffer is not contiguous")


class Exporter(BufferSource):
    """The base of classes that have the buffer protocol and the array interface. They define `_layout`."""

    __slots__ = ()

    def _layout(self) -> Layout:
        """The memory, as it is now. A buffer holds the result until it is released."""
        raise NotImplementedError

    def _lasting_layout(self) -> Layout:
        """The same for the array interface, whose users say nothing when they are done: it lives as long as this."""
        kept: dict[str, Layout] = vars(self)
        if "_pg_layout" not in kept:
            kept["_pg_layout"] = self._layout()
        return kept["_pg_layout"]

    def _fill_buffer(self, view: BufferStruct, flags: int) -> object:
        layout = self._layout()
        check_request(layout, flags)
        axes = len(layout.shape)
        sizes = (c_ssize_t * axes)(*layout.shape), (c_ssize_t * axes)(*layout.strides)
        format = create_string_buffer(layout.format.encode())
        view.buf = layout.address
        view.len = layout.length
        view.itemsize = layout.size
        view.readonly = layout.readonly
        view.ndim = axes if flags & capi.ND else 0
        view.format = addressof(format) if flags & capi.FORMAT else None
        view.shape = addressof(sizes[0]) if flags & capi.ND else None
        view.strides = addressof(sizes[1]) if flags & capi.STRIDES else None
        view.suboffsets = view.internal = None
        return layout, sizes, format

    @property
    def __array_interface__(self) -> dict[str, object]:
        return self._lasting_layout().__array_interface__

    @property
    def __array_struct__(self) -> object:
        layout = self._lasting_layout()
        kept = vars(layout)
        if "struct" not in kept:
            axes = len(layout.shape)
            shape, strides = kept["sizes"] = (c_ssize_t * axes)(*layout.shape), (c_ssize_t * axes)(*layout.strides)
            flags = capi.ALIGNED | capi.IN_C_ORDER * layout.in_c_order | capi.IN_F_ORDER * layout.in_f_order
            flags |= capi.NOT_SWAPPED * (not layout.swapped) | capi.WRITEABLE * (not layout.readonly)
            kept["struct"] = ArrayStruct(
                2, axes, layout.kind.encode(), layout.size, flags, addressof(shape), addressof(strides), layout.address
            )
        return capi.new_capsule(addressof(kept["struct"]), None, None)
