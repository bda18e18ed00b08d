"""Pictures in memory."""

from __future__ import annotations

from ._state import Made, surface_ref
from ._surface import Surface, adopt

SurfaceType = Surface

__all__ = ["Made", "Surface", "SurfaceType", "adopt", "surface_ref"]
