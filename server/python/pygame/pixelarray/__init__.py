"""`PixelArray`: a surface's pixels by index and slice, without numpy."""

from __future__ import annotations

from ._array import PixelArray

__all__ = ["PixelArray"]
