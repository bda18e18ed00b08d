"""The picture that viewers see."""

from __future__ import annotations

from types import SimpleNamespace
from typing import TYPE_CHECKING, Callable, Iterable, NoReturn, Sequence

from . import _sources, base
from ._arguments import read_float, read_rgba, read_text
from ._bridge import Handle, call, error
from ._queue import Haste
from ._sleep import sleep_until
from .constants import FULLSCREEN, OPENGL
from .rect import Point, Rect, RectLike, read_int, read_point, read_rect
from .surface import Made, Surface, adopt, surface_ref

if TYPE_CHECKING:
    from .typing import ColorLike

_surface: Surface | None = None
#: Held while the display is OPENGL, where a blit is an error that must come at its own line.
_haste: Haste | None = None
#: With vsync, the pacer of `flip` and its rate. Python sleeps by itself, so the core is not asked to.
_refresh: tuple[Handle, int] | None = None
#: What other modules do when the display stops.
_stoppers: list[Callable[[], object]] = []


class _ClosedDisplay(Surface):
    """What the display's Surface becomes when the display is stopped."""

    __slots__ = ()

    def _refuse(self) -> NoReturn:
        raise error("display Surface quit")

    _pg_handle = _pg_w = _pg_h = _pg_clip = _pg_locks = property(_refuse)  # type: ignore[assignment]

    def __repr__(self) -> str:
        return "<Surface(Dead Display)>"


def _close() -> None:
    global _surface, _haste, _refresh
    for stop in _stoppers:
        stop()
    if _surface is not None:
        _surface.__class__ = _ClosedDisplay
    _surface = _haste = _refresh = None


base.module_stoppers.append(_close)


def _follow_resize() -> None:
    if _surface is not None:
        _surface._take(call("display.get_surface"))


def _check_display(index: int) -> None:
    if read_int(index) != 0:
        raise ValueError(f"there is one display, so its index must be 0, not {index}")


def quit() -> None:
    """Stops the display module. Its Surface cannot be used afterwards."""
    _close()
    call("display.quit")


def set_mode(size: Point = (0, 0), flags: int = 0, depth: int = 0, display: int = 0, vsync: int = 0) -> Surface:
    """Opens a black 32-bit display, and returns its Surface. Called again, it changes that same Surface."""
    global _surface, _haste, _refresh
    width, height = read_point(size)
    if width < 0 or height < 0:
        raise error("Cannot set negative sized display mode")
    _sources.look()
    made: Made = call("display.set_mode", (width, height), int(flags & 0xFFFFFFFF), 0, read_int(display))
    _refresh = (Handle(call("new services.Pacer")), get_current_refresh_rate()) if vsync else None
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
        if _refresh:
            _await_refresh(*_refresh)
        return
    given = rects[0] if len(rects) == 1 else rects
    boxes: list[tuple[int, int, int, int]] = []
    # A list that can be no rectangle is not tried as one: the error's message alone would cost more than the update.
    if type(given) is list and (len(given) not in (2, 4) or type(given[0]) is Rect):
        boxes = _read_boxes(given)
    elif given is not None:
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


def _await_refresh(pacer: Handle, rate: int) -> None:
    sleep_until(call(".begin", pacer * 1j, rate))
    call(".end", pacer * 1j)


class VideoInfo(SimpleNamespace):
    """What `Info` tells."""


def Info() -> VideoInfo:
    """Describes the current mode or, before one is set, the desktop."""
    members: dict[str, object] = call("display.Info")
    return VideoInfo(**members, pixel_format="PIXELFORMAT_RGB888")


def list_modes(depth: int = 0, flags: int = FULLSCREEN, display: int = 0) -> list[tuple[int, int]]:
    """Common full-screen sizes, largest first. Any other size works too."""
    _check_display(display)
    sizes: tuple[tuple[int, int], ...] = call("display.list_modes")
    return list(sizes)


def set_caption(title: str, icontitle: str | None = None) -> None:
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
    if _refresh:
        _await_refresh(*_refresh)


def get_caption() -> tuple[str, str]:
    """The title and the icon title."""
    return call("display.get_caption")


def set_icon(icon: Surface, /) -> None:
    """Makes a surface the icon of the viewers' tabs."""
    call("display.set_icon", surface_ref(icon))
    init()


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
    _check_display(display)
    return call("display.mode_ok", read_point(size), int(flags & 0xFFFFFFFF), read_int(depth))


def set_gamma(red: float, green: float | None = None, blue: float | None = None, /) -> bool:
    """Brightens or darkens what viewers see: all colours alike, or red, green and blue."""
    return call("display.set_gamma", *(read_float(red if level is None else level) for level in (red, green, blue)))


def gl_set_attribute(flag: int, value: int, /) -> None:
    """Asks for a property of the next OPENGL display."""
    call("display.gl_set_attribute", read_int(flag), read_int(value))


def gl_get_attribute(flag: int, /) -> int:
    """A property of the OPENGL display."""
    return call("display.gl_get_attribute", read_int(flag))


def set_gamma_ramp(red: Sequence[int], green: Sequence[int], blue: Sequence[int], /) -> bool:
    """Sets what viewers see for each level of each colour: three lists of 256 numbers from 0 to 65535."""
    return call("display.set_gamma_ramp", *([read_int(level) for level in ramp] for ramp in (red, green, blue)))


def set_palette(palette: Iterable[ColorLike] | None = None, /) -> None:
    """Changes the colours of an 8-bit display. The display has 32 bits, so this raises `pygame.error`."""
    call("display.set_palette", None if palette is None else [read_rgba(color) for color in palette])


def is_fullscreen() -> bool:
    """Whether the game has asked for full screen, and the player has not left it since."""
    return call("display.is_fullscreen")


def is_vsync() -> bool:
    """Whether the mode was set with `vsync`, so that `flip` holds the game to 60 frames a second."""
    call("display.is_vsync")
    return _refresh is not None


def get_window_size() -> tuple[int, int]:
    """The size of the mode or, once the player has resized a RESIZABLE one, of the view."""
    return call("display.get_window_size")


def get_window_position() -> tuple[int, int]:
    """What `set_window_position` last set."""
    return call("display.get_window_position")


def set_window_position(position: Point, /) -> None:
    """Sets the window's position as the game sees it. No page may move the player's browser."""
    call("display.set_window_position", read_point(position))


def get_num_displays() -> int:
    """The number of screens: 1."""
    return call("display.get_num_displays")


def get_desktop_sizes() -> list[tuple[int, int]]:
    """The size of each screen: 1280 by 720, since the server cannot know its viewers'."""
    return list(call("display.get_desktop_sizes"))


def get_desktop_refresh_rates() -> list[int]:
    """The refresh rate of each screen."""
    return list(call("display.get_desktop_refresh_rates"))


def get_current_refresh_rate() -> int:
    """The refresh rate of the window's screen."""
    return call("display.get_current_refresh_rate")


def get_allow_screensaver() -> bool:
    """What `set_allow_screensaver` last set."""
    return call("display.get_allow_screensaver")


def set_allow_screensaver(value: bool = True) -> None:
    """Sets what `get_allow_screensaver` gives. The player's own system decides when its screen sleeps."""
    call("display.set_allow_screensaver", bool(value))


def get_wm_info() -> dict[str, object]:
    """The handles of the native window: none, since it is a browser on another machine."""
    if not get_init():
        raise error("video system not initialized")
    return {}


def message_box(title: str, message: str | None = None, *args: object, **options: object) -> NoReturn:
    """Raises `pygame.error` with the message, which is then at least in the log."""
    raise error(f"blitcast cannot open a message box: a game has no window but its display. {title}: {message or ''}")
