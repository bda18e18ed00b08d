"""Sleeping. Python does it itself, so that other threads run and signals are heard; the core says for how long."""

from __future__ import annotations

import _thread
import time

from ._bridge import call, on_core_thread

#: Seconds between two looks for input, while other threads keep the core from waiting for it.
INPUT_POLL = 0.002
#: Seconds. The watchdog hears from a sleeper at least this often.
LONGEST_NAP = 1.0

real_sleep = time.sleep


def now() -> float:
    """The core's time, in milliseconds."""
    return call("services.now")


def sleep_until(deadline: float) -> None:
    """Sleeps until `now()` reaches the deadline. Meanwhile timers ring, and the last frame goes out."""
    while True:
        nap: tuple[float, bool] = call("services.rest", deadline)
        seconds = nap[0] / 1000
        if seconds > 0:
            real_sleep(min(seconds, LONGEST_NAP))
        if nap[1] and seconds <= LONGEST_NAP:
            return


def await_input(deadline: float) -> None:
    """Sleeps until there may be a new event. It can return early, so callers loop."""
    waited: bool = call("services.awaitInput", deadline, _thread._count() > 0)
    if not waited:
        sleep_until(min(deadline, now() + 1000 * INPUT_POLL))


def sleep(seconds: float, /) -> None:
    """Takes the place of `time.sleep`, which in the main thread is a game's way to end a frame."""
    if on_core_thread() and isinstance(seconds, (int, float)) and 0 < seconds < 1e9:
        sleep_until(now() + 1000 * float(seconds))
    else:
        real_sleep(seconds)
