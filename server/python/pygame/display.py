"""The picture that viewers see."""

from __future__ import annotations

from types import SimpleNamespace
from typing import Iterable, NoReturn

from . import base
from ._arguments import read_float, read_text
from ._bridge import call, error
from ._queue import Haste
from .constants import FULLSCREEN, OPENGL
from .rect import Point, Rect, RectLike, read_int, read_point, read_rect
from .surface import Made, Surface, adopt, surface_ref

_surface: Surface | None = None
#: Held while the display is OPENGL, where a blit is an error that must come at its own line.
_haste: Haste | None = None


class _ClosedDisplay(Surface):
    """What the display's Surface becomes when the display is stopped."""

    __slots__ = ()

    def _refuse(self) -> NoReturn:
        raise error("display Surface quit")

    _pg_handle = _pg_w = _pg_h = _pg_clip = _pg_locks = property(_refuse)  # type: ignore[assignment]

    def __repr__(self) -> str:
        return "<Surface(Dead Display)>"


def _close() -> None:
    global _surface, _haste
    if _surface is not None:
        _surface.__class__ = _ClosedDisplay
    _surface = _haste = None


base.module_stoppers.append(_close)


def quit() -> None:
    """Stops the display module. Its Surface cannot be used afterwards."""
    _close()
    call("display.quit")


def set_mode(size: Point = (0, 0), flags: int = 0, depth: int = 0, display: int = 0, vsync: int = 0) -> Surface:
    """Opens a black 32-bit display, and returns its Surface. Called again, it changes that same Surface."""
    global _surface, _haste
    made: Made = call("display.set_mode", read_point(size), int(flags & 0xFFFFFFFF))
    if _surface is None:
        _surface = adopt(made)
    else:
        _surface._take(made)
    _haste = Haste() if flags & OPENGL else None
    return _surface


def get_surface() -> Surface | None:
    """The display's Surface, or None if no mode is set."""
    return _surface


def update(*rects: RectLike | Iterable[RectLike | None] | float | None) -> None:
    """Shows viewers a rectangle of the display, or a list of them in which None is skipped. Without any, all of it."""
    if not rects:
        call("display.update")
        return
    given = rects[0] if len(rects) == 1 else rects
    boxes: list[tuple[int, int, int, int]] = []
    if given is not None:
        try:
            boxes = [read_rect(given)]
        except TypeError:
            boxes = _read_boxes(given)
    call("display.update", boxes)


def _read_boxes(rects: object) -> list[tuple[int, int, int, int]]:
    try:
        return [
            (each._pg_x, each._pg_y, each._pg_w, each._pg_h) if type(each) is Rect else read_rect(each)
            for each in rects  # type: ignore[attr-defined]
            if each is not None
        ]
    except TypeError:
        raise ValueError("update requires a rectstyle or sequence of rectstyles") from None


def Info() -> SimpleNamespace:
    """Describes the current mode or, before one is set, the desktop."""
    members: dict[str, object] = call("display.Info")
    return SimpleNamespace(**members)


def list_modes(depth: int = 0, flags: int = FULLSCREEN, display: int = 0) -> list[tuple[int, int]]:
    """Common full-screen sizes, largest first. Any other size works too."""
    sizes: tuple[tuple[int, int], ...] = call("display.list_modes")
    return list(sizes)


def set_caption(title: str, icontitle: str | None = None, /) -> None:
    """Sets the title of the viewers' tabs."""
    call("display.set_caption", read_text(title), icontitle and read_text(icontitle))


def init() -> None:
    """Starts the display module, and with it events, keyboard and mouse."""
    call("display.init")


def get_init() -> bool:
    """Whether the display module has been started."""
    return call("display.get_init")


def flip() -> None:
    """Shows viewers the whole display as it is now."""
    call("display.flip")


def get_caption() -> tuple[str, str]:
    """The title and the icon title."""
    return call("display.get_caption")


def set_icon(icon: Surface, /) -> None:
    """Makes a surface the icon of the viewers' tabs."""
    call("display.set_icon", surface_ref(icon))


def get_driver() -> str:
    """The name of the video driver."""
    return call("display.get_driver")


def get_active() -> bool:
    """Whether a mode is set and the player can see it."""
    return call("display.get_active")


def iconify() -> bool:
    """Puts the picture away until the player brings it back."""
    return call("display.iconify")


def toggle_fullscreen() -> bool:
    """Enters or leaves full screen."""
    return call("display.toggle_fullscreen")


def mode_ok(size: Point, flags: int = 0, depth: int = 0, display: int = 0) -> int:
    """The best depth for such a mode, or 0 if it is impossible."""
    return call("display.mode_ok", read_point(size), int(flags & 0xFFFFFFFF), read_int(depth))


def set_gamma(*levels: float) -> bool:
    """Brightens or darkens what viewers see: all colours alike, or red, green and blue."""
    return call("display.set_gamma", *map(read_float, levels))


def gl_set_attribute(flag: int, value: int, /) -> None:
    """Asks for a property of the next OPENGL display."""
    call("display.gl_set_attribute", read_int(flag), read_int(value))


def gl_get_attribute(flag: int, /) -> int:
    """A property of the OPENGL display."""
    return call("display.gl_get_attribute", read_int(flag))
