"""Vectors, and the interpolation of plain numbers."""

from __future__ import annotations

from ._elementwise import VectorElementwiseProxy
from ._scalars import clamp, invlerp, lerp, remap, smoothstep
from ._vector import warn_deprecated
from ._vector2 import Vector2
from ._vector3 import Vector3

VectorIterator = type(iter(Vector2()))

# Pickles name a class by its module, so they must not depend on how this package is split.
Vector2.__module__ = Vector3.__module__ = __name__

__all__ = [
    "Vector2",
    "Vector3",
    "VectorElementwiseProxy",
    "VectorIterator",
    "clamp",
    "disable_swizzling",
    "enable_swizzling",
    "invlerp",
    "lerp",
    "remap",
    "smoothstep",
]


def enable_swizzling() -> None:
    """Does nothing: swizzling is always on."""
    warn_deprecated("enable_swizzling does nothing: swizzling is always on")


def disable_swizzling() -> None:
    """Does nothing: swizzling is always on."""
    warn_deprecated("disable_swizzling does nothing: swizzling is always on")
