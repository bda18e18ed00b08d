"""`BufferProxy`, which shows memory by the buffer protocol and the array interface."""

from __future__ import annotations

from ctypes import memmove, string_at
from operator import index
from typing import Callable, Mapping

from ._buffers import Exporter, Layout, layout_of, read_interface

__all__ = ["BufferProxy"]


class Visit:
    """Calls `before` now and `after` as it dies, each with the parent."""

    def __init__(self, description: Mapping[str, object]) -> None:
        self.after: object = None
        self.parent = description.get("parent")
        before = description.get("before")
        if callable(before):
            before(self.parent)
        self.after = description.get("after")

    def __del__(self) -> None:
        if callable(self.after):
            self.after(self.parent)


class BufferProxy(Exporter):
    """Stands for the memory of another object, or that which a dict describes in the array interface's terms."""

    #: Given the proxy, which may own a lock.
    _pg_find: Callable[[BufferProxy], Layout]
    _pg_parent: object

    def __init__(self, parent: object) -> None:
        if isinstance(parent, dict):
            description = dict(parent)
            self._pg_parent = description.get("parent")
            self._pg_find = lambda _: read_interface(Visit(description), description)
        else:
            self._pg_parent = parent
            self._pg_find = lambda _: layout_of(parent)

    def _layout(self) -> Layout:
        return self._pg_find(self)

    def __repr__(self) -> str:
        return f"<BufferProxy({self.length})>"

    @property
    def parent(self) -> object:
        """The object whose memory this is."""
        return self._pg_parent

    @property
    def length(self) -> int:
        """The bytes of all the elements, without any gaps between them."""
        return self._lasting_layout().length

    def _block(self) -> Layout:
        layout = self._lasting_layout()
        if not (layout.in_c_order or layout.in_f_order):
            raise ValueError("the bytes are not contiguous")
        return layout

    @property
    def raw(self) -> bytes:
        """A copy of the bytes, which must have no gaps between them."""
        layout = self._block()
        return string_at(layout.address, layout.length)

    def write(self, buffer: bytes | str, offset: int = 0) -> None:
        """Overwrites the bytes from `offset` on. Raises IndexError if they do not fit."""
        source = buffer.encode() if isinstance(buffer, str) else memoryview(buffer).tobytes()
        offset = index(offset)
        layout = self._block()
        if layout.readonly:
            raise BufferError("the buffer is read-only")
        if not 0 <= offset <= layout.length - len(source):
            raise IndexError(f"{len(source)} bytes at offset {offset} do not fit in a buffer of {layout.length}")
        memmove(layout.address + offset, source, len(source))
