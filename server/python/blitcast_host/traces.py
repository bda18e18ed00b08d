"""Tells of a game's errors, and of where it hangs, in terms of its own files."""

from __future__ import annotations

import os
import signal
import sys
import threading
from types import FrameType, ModuleType, TracebackType
from typing import TYPE_CHECKING

from pygame._bridge import call

if TYPE_CHECKING:
    from traceback import FrameSummary, TracebackException

OWN_FOLDER = os.path.dirname(os.path.dirname(__file__)) + os.sep
PLAIN_PATH = sys.path[:]

#: What to install, where that is not the name that is imported.
PACKAGES = {
    "Box2D": "box2d",
    "OpenGL": "PyOpenGL",
    "PIL": "Pillow",
    "cv2": "opencv-python",
    "pgzrun": "pgzero",
    "pkg_resources": "setuptools",
    "pygame_menu": "pygame-menu",
    "serial": "pyserial",
    "yaml": "PyYAML",
}


def load_traceback() -> None:
    """Imports `traceback` late, as it is slow to load, and past any module of the game's that has a standard name."""
    games_path, sys.path = sys.path, PLAIN_PATH
    try:
        import traceback  # noqa: F401
    finally:
        sys.path = games_path


def is_games(frame: FrameSummary) -> bool:
    return not frame.filename.startswith((OWN_FOLDER, "<frozen importlib"))


def without_own_frames(error: BaseException) -> TracebackException:
    load_traceback()
    from traceback import TracebackException

    account = TracebackException.from_exception(error)
    parts = [account]
    for part in parts:
        part.stack[:] = filter(is_games, part.stack)
        parts += filter(None, [part.__cause__, part.__context__, *(getattr(part, "exceptions", None) or ())])
    return account


def advice_on(error: BaseException, intended: str) -> tuple[str, str]:
    """What to install for a missing module: in a few words, and with the server's paths."""
    name = error.name.partition(".")[0] if isinstance(error, ModuleNotFoundError) and error.name else ""
    if not name or isinstance(sys.modules.get(name), ModuleType):
        return "", ""
    if name in ("tkinter", "_tkinter"):
        return "; a game in a browser cannot open Tk windows", ""
    package = PACKAGES.get(name, name)
    advice = f"\nUnless it is one of the game's own, install it: {sys.executable} -m pip install {package}"
    if intended and os.path.realpath(intended) != os.path.realpath(sys.executable):
        advice += f"\nThe game's first line names another Python, which may have it: --python {intended}"
    return f"; install it with: pip install {package}", advice


def report(error: BaseException, intended: str) -> None:
    """Tells the room of an error that ends the game. A hook that the game has set hears of it first."""
    if sys.excepthook is not print_error:
        try:
            sys.excepthook(type(error), error, error.__traceback__)
        except BaseException as failure:
            if not isinstance(failure, SystemExit):
                print_error(type(failure), failure, failure.__traceback__)
    account = without_own_frames(error)
    summary = next(line for line in account.format_exception_only() if not line.startswith(" ")).rstrip()
    if isinstance(error, SyntaxError) and error.filename:
        summary = f"{os.path.basename(error.filename)}:{error.lineno}: {summary}"
    brief, full = advice_on(error, intended)
    call("runner.failed", summary + brief, "".join(account.format()).rstrip() + full)


def print_error(_kind: type[BaseException], error: BaseException, _traceback: TracebackType | None) -> None:
    sys.stderr.write("".join(without_own_frames(error).format()))


def print_thread_error(failure: threading.ExceptHookArgs) -> None:
    if failure.exc_value and not isinstance(failure.exc_value, SystemExit):
        sys.stderr.write(f"Exception in thread {failure.thread.name if failure.thread else ''}:\n")
        print_error(failure.exc_type, failure.exc_value, failure.exc_traceback)


def tell_where(_signal: int, frame: FrameType | None) -> None:
    """Answers the watchdog with the stack of each thread, the main one last."""
    load_traceback()
    from traceback import extract_stack, format_list

    others = [top for ident, top in sys._current_frames().items() if ident != threading.get_ident()]
    stacks = ["".join(format_list(list(filter(is_games, extract_stack(top))))) for top in [*others, frame]]
    call("runner.located", "\n".join(stacks).rstrip())


def connect() -> None:
    """Installs the hooks."""
    sys.excepthook = print_error
    threading.excepthook = print_thread_error
    signal.signal(signal.SIGUSR2, tell_where)
