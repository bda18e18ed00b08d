"""Under `blitcast/testing`: seeds chance, and puts Python's own clocks and asyncio on the virtual one."""

from __future__ import annotations

import importlib
import random
import selectors
import time

from pygame._bridge import call

#: These wait in real time whatever the clock says, so they must take their clock before it is replaced.
REAL_TIME_MODULES = ("queue", "socket", "subprocess", "threading")


class VirtualSelector(selectors.PollSelector):
    """Lets the timeouts of an asyncio loop pass on the virtual clock."""

    def select(self, timeout: float | None = None) -> list[tuple[selectors.SelectorKey, int]]:  # type: ignore[misc]
        ready = super().select(None if timeout is None else 0)
        if timeout and not ready:
            time.sleep(timeout)
        return ready


def virtual_seconds() -> float:
    milliseconds: float = call("services.now")
    return milliseconds / 1000


def make_repeatable(seed: int) -> None:
    """Makes two runs of a game with the same seed and input alike."""
    for name in REAL_TIME_MODULES:
        importlib.import_module(name)
    reseed = random.seed
    reseed(seed)
    vars(random)["seed"] = lambda a=None, version=2: reseed(seed if a is None else a, version)
    vars(selectors)["DefaultSelector"] = VirtualSelector

    epoch = time.time()
    clocks = {"time": lambda: epoch + virtual_seconds(), "monotonic": virtual_seconds, "perf_counter": virtual_seconds}
    for name, clock in clocks.items():
        vars(time).update({name: clock, f"{name}_ns": lambda clock=clock: round(clock() * 1e9)})
