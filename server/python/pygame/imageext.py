"""What pygame keeps apart from `image` because it needs a further library."""

from __future__ import annotations

from .image import load_extended, save_extended

__all__ = ["load_extended", "save_extended"]
