"""Memory that is shared with other objects, by the buffer protocol and by numpy's array interface."""

from __future__ import annotations

from ._exporter import Exporter
from ._importing import block_of, layout_of, read_interface
from ._layout import Layout

__all__ = ["Exporter", "Layout", "block_of", "layout_of", "read_interface"]
