"""Starting and stopping all of pygame."""

from __future__ import annotations

import atexit
from builtins import BufferError
from typing import Callable

from . import version
from ._bridge import call, error, is_detached
from .constants import LIL_ENDIAN

__all__ = [
    "BufferError",
    "error",
    "get_array_interface",
    "get_error",
    "get_init",
    "get_sdl_byteorder",
    "get_sdl_version",
    "init",
    "quit",
    "register_quit",
    "set_error",
]

_started = False
_last_error: str | None = None
_quit_callbacks: list[Callable[[], object]] = []
#: What the package's own modules do to stop, besides what the core does.
module_stoppers: list[Callable[[], object]] = []


def init() -> tuple[int, int]:
    """Starts every module, and returns how many started and how many failed."""
    global _started
    # A child of `multiprocessing` runs the top of the game's main module again.
    if is_detached():
        return 0, 0
    _started = True
    return call("init")


def quit() -> None:
    """Runs the `register_quit` callbacks, newest first, then stops every module."""
    global _started
    while _quit_callbacks:
        _quit_callbacks.pop()()
    _started = False
    if not is_detached():
        for stop in module_stoppers:
            stop()
        call("quit")


def quit_at_exit() -> None:
    """Has `quit` run as the interpreter ends."""
    atexit.register(quit)


def get_init() -> bool:
    """Whether `init` has been called, and `quit` not since."""
    return _started


def register_quit(callable: Callable[[], object], /) -> None:
    """Has a function run once, at `quit` or when the game exits."""
    _quit_callbacks.append(callable)


def get_error() -> str:
    """What `set_error` last set or, failing that, the message of the latest error in the core."""
    return call("get_error") if _last_error is None else _last_error


def set_error(message: str, /) -> None:
    """Sets what `get_error` gives."""
    global _last_error
    if not isinstance(message, str):
        raise TypeError(f"argument must be str, not {type(message).__name__}")
    _last_error = message


def get_sdl_version(linked: bool = True) -> tuple[int, int, int]:
    """The version of SDL whose behaviour this follows. None is loaded."""
    return version.SDL[0], version.SDL[1], version.SDL[2]


def get_sdl_byteorder() -> int:
    """LIL_ENDIAN: the core's memory is that on every machine."""
    return LIL_ENDIAN


def get_array_interface(array: object, /) -> dict[str, object]:
    """An object's memory, described as `__array_interface__` does it."""
    from ._buffers import layout_of

    return layout_of(array).__array_interface__
