"""An older name for the event queue, from when only this one could be posted to by other threads."""

from __future__ import annotations

from . import base, display, event
from ._bridge import error
from .event import Event

__all__ = ["Event", "get", "get_init", "init", "poll", "post", "pump", "wait"]

_started = False


def _stop() -> None:
    global _started
    _started = False


base.module_stoppers.append(_stop)


def _require() -> None:
    if not _started:
        raise error("fastevent system not initialized")


def init() -> None:
    """Starts the module. The display must have been started."""
    global _started
    if not display.get_init():
        raise error("video system not initialized")
    _started = True


def get_init() -> bool:
    """Whether the module is started."""
    return _started


def pump() -> None:
    """As `event.pump`."""
    _require()
    event.pump()


def get() -> list[Event]:
    """As `event.get`."""
    _require()
    return event.get()


def poll() -> Event:
    """As `event.poll`."""
    _require()
    return event.poll()


def wait() -> Event:
    """As `event.wait`."""
    _require()
    return event.wait()


def post(posted: Event, /) -> None:
    """As `event.post`."""
    _require()
    event.post(posted)
