"""Sets the interpreter up for a game, runs its main module, and tells the room how it ended."""

from __future__ import annotations

import builtins
import faulthandler
import os
import signal
import sys
import time
from importlib.machinery import SourceFileLoader
from types import ModuleType
from typing import Optional, TypedDict

import pygame
from pygame import _bridge, _sleep
from pygame._bridge import call

from . import console, quota, traces

INTERRUPTED = 128 + signal.SIGINT


class Plan(TypedDict):
    """What `execute.ts` asks for."""

    file: str
    args: tuple[str, ...]
    intended: str
    watched: bool
    quota: Optional[quota.Quota]
    seed: Optional[int]


def follow_environment() -> None:
    """Setting a variable can move the environment, and `shadows.ts` must then point Python's C code to it again."""
    set_variable = os.putenv

    def putenv(name: str | bytes, value: str | bytes, /) -> None:
        set_variable(name, value)
        if not _bridge.is_detached():
            call("runner.followEnvironment")

    vars(os)["putenv"] = putenv


def make_way_for(folder: str, loaded_by_python: frozenset[str]) -> None:
    """Forgets the modules that we loaded where the game has its own of that name, such as a `signal.py`."""
    for name in sys.modules.keys() - loaded_by_python - {"pygame"}:
        if "." not in name and name not in sys.builtin_module_names and os.path.isfile(f"{folder}/{name}.py"):
            del sys.modules[name]


def prepare_interpreter(plan: Plan) -> None:
    follow_environment()
    # An OPENGL display is an EGL context.
    os.environ.setdefault("PYOPENGL_PLATFORM", "egl")
    # Node keeps its standard streams from the programs that it starts.
    for stream in range(3):
        os.set_inheritable(stream, True)
    faulthandler.enable(2)
    signal.signal(signal.SIGINT, signal.default_int_handler)
    console.connect()
    traces.connect()
    _bridge.serve_threads()
    vars(time)["sleep"] = _sleep.sleep
    # Cached bytecode is told from its source by size and whole seconds, which two quick saves can share.
    sys.dont_write_bytecode |= plan["watched"]
    if plan["quota"] is not None:
        quota.enforce(plan["quota"])
    if plan["seed"] is not None:
        from .under_test import make_repeatable

        make_repeatable(plan["seed"])
    sys.argv[:] = [plan["file"], *plan["args"]]
    # Our folder stays on the path for the children of `multiprocessing`, which import the game again.
    sys.path.insert(0, os.path.dirname(plan["file"]))


def run_as_main(path: str) -> None:
    module = ModuleType("__main__")
    loader = SourceFileLoader("__main__", path)
    vars(module).update(__file__=path, __loader__=loader, __builtins__=builtins, __cached__=None)
    sys.modules["__main__"] = module
    exec(compile(loader.get_data(path), path, "exec", dont_inherit=True), vars(module))


def exit_status(code: object) -> int:
    """The status that `sys.exit(code)` means. A text is the game's own account of a failure."""
    if code is None or isinstance(code, int):
        return (code or 0) & 255
    call("runner.failed", str(code), str(code))
    return 1


def main(loaded_by_python: frozenset[str]) -> None:
    """Returns rather than exits, so that Python waits for threads and runs `atexit`, and Node then ends the room."""
    plan: Plan = call("runner.plan")
    prepare_interpreter(plan)
    make_way_for(sys.path[0], loaded_by_python)
    # The first callback is run last, after those of the game that may still draw or play.
    pygame.base.quit_at_exit()
    try:
        run_as_main(plan["file"])
    except BaseException as error:
        if _bridge.is_detached():
            raise
        if isinstance(error, SystemExit):
            status = exit_status(error.code)
        else:
            traces.report(error, plan["intended"])
            status = INTERRUPTED if isinstance(error, KeyboardInterrupt) else 1
        call("runner.finished", status)
