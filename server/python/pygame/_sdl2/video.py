"""Native windows and renderers, which cannot exist here."""

from __future__ import annotations

from typing import Iterator, NoReturn

from .._absent import Absent
from ..constants import WINDOWPOS_CENTERED, WINDOWPOS_UNDEFINED
from ..display import message_box as messagebox
from ..window import Window, get_grabbed_window

__all__ = [
    "Image",
    "MESSAGEBOX_ERROR",
    "MESSAGEBOX_INFORMATION",
    "MESSAGEBOX_WARNING",
    "Renderer",
    "RendererDriverInfo",
    "Texture",
    "WINDOWPOS_CENTERED",
    "WINDOWPOS_UNDEFINED",
    "Window",
    "get_drivers",
    "get_grabbed_window",
    "messagebox",
]

MESSAGEBOX_ERROR = 0x10
MESSAGEBOX_WARNING = 0x20
MESSAGEBOX_INFORMATION = 0x40


class Renderer(Absent):
    """Draws into a native window. Making one raises `pygame.error`."""

    @classmethod
    def from_window(cls, window: Window) -> NoReturn:
        """Raises `pygame.error`."""
        cls._refuse()


class Texture(Absent):
    """A renderer's picture. Making one raises `pygame.error`."""

    @classmethod
    def from_surface(cls, renderer: Renderer, surface: object) -> NoReturn:
        """Raises `pygame.error`."""
        cls._refuse()


class Image(Absent):
    """A part of a texture. Making one raises `pygame.error`."""


class RendererDriverInfo(Absent):
    """Describes a renderer's driver. Making one raises `pygame.error`."""


def get_drivers() -> Iterator[RendererDriverInfo]:
    """The drivers for renderers: none."""
    return iter(())
