"""pygame, as blitcast provides it: a front on the core that draws, mixes and streams to a browser."""

from __future__ import annotations

import sys as _sys
from typing import TYPE_CHECKING

from . import base, color, constants, display, draw, event, font, image, key, mouse, rect, surface, time, transform
from . import imageext, version
from .base import *  # noqa: F403
from .color import Color
from .constants import *  # noqa: F403
from .rect import FRect, Rect
from .surface import Surface, SurfaceType
from .version import *  # noqa: F403

if TYPE_CHECKING:
    from .bufferproxy import BufferProxy
    from .cursors import Cursor
    from .event import Event
    from .font import Font
    from .joystick import Joystick
    from .mask import Mask
    from .math import Vector2, Vector3
    from .mixer import Channel, Sound
    from .pixelarray import PixelArray
    from .time import Clock

__version__ = version.ver
#: That objects have the buffer protocol.
HAVE_NEWBUF = 1
# Saves that were pickled with pygame itself name these.
__rect_constructor, __color_constructor = Rect, Color

#: These load on first use, so that a game pays only for what it needs.
_LATE_MODULES = [
    "_sdl2",
    "bufferproxy",
    "camera",
    "colordict",
    "cursors",
    "draw_py",
    "fastevent",
    "freetype",
    "ftfont",
    "gfxdraw",
    "joystick",
    "locals",
    "mask",
    "math",
    "midi",
    "mixer",
    "mixer_music",
    "newbuffer",
    "pixelarray",
    "pixelcopy",
    "pkgdata",
    "rwobject",
    "scrap",
    "sndarray",
    "sprite",
    "surfarray",
    "system",
    "threads",
    "typing",
    "window",
]
#: The short names of classes, with their modules.
_LATE_NAMES = {
    "BufferProxy": "bufferproxy",
    "Channel": "mixer",
    "Clock": "time",
    "Cursor": "cursors",
    "Event": "event",
    "Font": "font",
    "Joystick": "joystick",
    "Mask": "mask",
    "PixelArray": "pixelarray",
    "Sound": "mixer",
    "Vector2": "math",
    "Vector3": "math",
    "Window": "window",
    "encode_file_path": "rwobject",
    "encode_string": "rwobject",
    "print_debug_info": "_debug",
}


def __getattr__(name: str) -> object:
    if name not in _LATE_MODULES and name not in _LATE_NAMES:
        raise AttributeError(f"module 'pygame' has no attribute {name!r}")
    path = f"pygame.{_LATE_NAMES.get(name, name)}"
    __import__(path)
    found = globals()[name] = getattr(_sys.modules[path], name) if name in _LATE_NAMES else _sys.modules[path]
    return found


def __dir__() -> list[str]:
    return sorted({*globals(), *_LATE_MODULES, *_LATE_NAMES})


#: `from pygame import *` leaves these out, as pygame 2.6 does: a game may have a `camera` or `system` of its own.
_UNEXPORTED = ("TYPE_CHECKING", "annotations", "camera", "midi", "system", "window")
if not TYPE_CHECKING:
    __all__ = [_name for _name in __dir__() if not _name.startswith("_") and _name not in _UNEXPORTED]
