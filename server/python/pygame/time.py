"""Telling the time, waiting, and timers."""

from __future__ import annotations

from ._arguments import read_float
from ._bridge import Handle, call
from ._numbering import core_type
from ._sleep import now, sleep_until
from .event import Event, timer_members
from .rect import read_int


def get_ticks() -> int:
    """Milliseconds since `pygame.init` or, without that, since the first call."""
    return call("time.get_ticks")


def wait(milliseconds: int) -> int:
    """Sleeps, and returns the milliseconds that really passed."""
    if not isinstance(milliseconds, int):
        raise TypeError(f"the time must be an int of milliseconds, not {type(milliseconds).__name__}")
    start = now()
    sleep_until(start + int(milliseconds))
    return int(now() - start)


def delay(milliseconds: int) -> int:
    """The same as `wait`, which is exact without spinning."""
    return wait(milliseconds)


def set_timer(event: int | Event, millis: int, loops: int = 0) -> None:
    """Queues an event every `millis`, for ever or `loops` times. Each type has one timer; 0 stops it."""
    if not isinstance(event, (int, Event)):
        raise TypeError("first argument must be an event type or event object")
    template = event if isinstance(event, Event) else Event(event)
    call("services.setTimer", core_type(template.type), read_int(millis), read_int(loops))
    # The last events of a stopped timer may still wait.
    if read_int(millis) > 0:
        timer_members[core_type(template.type)] = vars(event) if isinstance(event, Event) else None


class Clock:
    """Paces a game's frames and measures them."""

    __slots__ = ("_pg_handle", "__weakref__")
    _pg_handle: Handle

    def __new__(cls, *args: object, **kwargs: object) -> Clock:
        clock = super().__new__(cls)
        clock._pg_handle = Handle(call("new services.Pacer"))
        return clock

    def __repr__(self) -> str:
        return f"<Clock(fps={self.get_fps():.2f})>"

    def tick(self, framerate: float = 0) -> int:
        """Call once a frame. It sleeps to hold `framerate`, and returns the milliseconds since the last call."""
        pacer = self._pg_handle * 1j
        sleep_until(call(".begin", pacer, read_float(framerate)))
        return call(".end", pacer)

    def tick_busy_loop(self, framerate: float = 0) -> int:
        """The same as `tick`, which is exact without spinning."""
        return Clock.tick(self, framerate)

    def get_time(self) -> int:
        """The milliseconds between the last two ticks."""
        return call(".frameMs", self._pg_handle * 1j)

    def get_rawtime(self) -> int:
        """Like `get_time`, without the time that `tick` slept."""
        return call(".busyMs", self._pg_handle * 1j)

    def get_fps(self) -> float:
        """Ticks a second, averaged over the last half second; 0 before the second tick."""
        fps: float = call(".fps", self._pg_handle * 1j)
        return float(fps)


ClockType = Clock
