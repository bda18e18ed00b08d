"""Starting parts of pygame by SDL's flags."""

from __future__ import annotations

from .._bridge import call, error

INIT_TIMER = 0x1
INIT_AUDIO = 0x10
INIT_VIDEO = 0x20
INIT_JOYSTICK = 0x200
INIT_HAPTIC = 0x1000
INIT_GAMECONTROLLER = 0x2000
INIT_EVENTS = 0x4000
INIT_NOPARACHUTE = 0x100000
INIT_EVERYTHING = 0xF231

_MODULES = {INIT_VIDEO | INIT_EVENTS: "display", INIT_JOYSTICK: "joystick", INIT_GAMECONTROLLER: "controller"}


def init_subsystem(flags: int) -> None:
    """Starts the modules that the flags stand for. The others need no start."""
    for mask, module in _MODULES.items():
        if flags & mask:
            call(f"{module}.init")


__all__ = ["error", "init_subsystem"]
__all__ += [name for name in dir() if name.startswith("INIT_")]
