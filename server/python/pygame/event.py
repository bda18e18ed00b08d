"""The queue of what has happened."""

from __future__ import annotations

import builtins
from itertools import count
from operator import attrgetter
from sys import modules
from typing import TYPE_CHECKING, Iterable, Union

from . import _sources, base, display
from ._bridge import Result, call, error
from ._event_forms import UNSENT_NAMES, WINDOWED, complete_members
from ._numbering import core_type, our_type
from ._sleep import await_input, now
from .constants import NOEVENT, NUMEVENTS, USEREVENT
from .rect import read_int

Members = dict[str, object]
Types = Union[int, Iterable[int]]
Plain = tuple[int, Members]

#: The members of posted events, by the ticket that the core's queue holds in their place.
_posted: dict[object, Members] = {}
_tickets = count()
#: The members of each timer's events, by the core's number for its type. None if it was set by type alone.
timer_members: dict[object, Members | None] = {}
_last_custom_type = USEREVENT


class Event:
    """Something that happened: a `type`, and its members as attributes."""

    __slots__ = ("_pg_type", "__dict__", "__weakref__")

    #: What kind of event it is.
    type = property(attrgetter("_pg_type"))

    def __init__(self, type: int, dict: Members | None = None, /, **members: object) -> None:
        """Takes members as a dict, which is not copied, as keywords, or both."""
        self._pg_type = _read_type(type)
        if dict is not None:
            self.__dict__ = dict
        self.__dict__.update(members)
        if "type" in self.__dict__:
            raise ValueError("redundant type field in event dict")

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> object:
            ...

    @property
    def dict(self) -> Members:
        """The members."""
        return self.__dict__

    def __repr__(self) -> str:
        return f"<Event({self.type}-{event_name(self.type)} {self.__dict__})>"

    def __bool__(self) -> bool:
        return self._pg_type != NOEVENT

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Event):
            return NotImplemented
        return self.type == other.type and self.__dict__ == other.__dict__

    def __reduce__(self) -> tuple[builtins.type[Event], Plain]:
        return type(self), (self.type, self.__dict__.copy())


EventType = Event


def _read_type(value: object) -> int:
    if not isinstance(value, int):
        raise TypeError(f"an event type must be an int, not {type(value).__name__}")
    if not 0 <= value < NUMEVENTS:
        raise ValueError("event type out of range")
    return int(value)


def _core_types(types: Types | None) -> list[int] | None:
    if types is None:
        return None
    if not isinstance(types, int) and not hasattr(types, "__iter__"):
        raise TypeError("event type must be numeric or a sequence")
    return [core_type(_read_type(each)) for each in ([types] if isinstance(types, int) else types)]


def _pumping(*request: object) -> Result | None:
    if len(modules) != _sources.module_count:
        _sources.look()
    answer: tuple[bool, Result] | None = call(*request)
    if answer is None:
        return None
    if answer[0]:
        display._follow_resize()
    return answer[1]


def _event_of(plain: Plain) -> Event:
    event = Event.__new__(Event)
    event._pg_type = event_type = our_type(plain[0])
    members = plain[1]
    if "ticket" in members:
        members = _posted[members["ticket"]]
        # As in pygame 2, the type that comes back is equal to the one that was posted, not the same object.
        event._pg_type += 0
    elif "timer" in members:
        shared = timer_members.get(members["timer"])
        members = {} if shared is None else shared
    elif members or event_type in WINDOWED:
        complete_members(event_type, members)
    event.__dict__ = members
    return event


def _take(plain: Plain | None) -> Event:
    if not plain:
        nothing = Event.__new__(Event)
        nothing._pg_type = NOEVENT
        return nothing
    event = _event_of(plain)
    _posted.pop(plain[1].get("ticket"), None)
    return event


def pump() -> None:
    """Takes in new input, so that the key, mouse and joystick modules are current."""
    _pumping("services.pumpEvents")


def get(eventtype: Types | None = None, pump: bool = True, exclude: Types | None = None) -> list[Event]:
    """Removes and returns the waiting events, oldest first: all, those of some types, or all but those."""
    types, excluded = _core_types(eventtype), _core_types(exclude)
    taken: tuple[Plain, ...] | None = _pumping("services.takeEvents", types, bool(pump), excluded)
    return [_take(plain) for plain in taken] if taken else []


_get = get


def poll() -> Event:
    """Removes and returns the oldest event, or gives one of type NOEVENT."""
    return _take(_pumping("services.pollEvent"))


def wait(timeout: int = 0) -> Event:
    """Sleeps until there is an event, then removes and returns it. After `timeout` ms, if given, it gives NOEVENT."""
    deadline = now() + read_int(timeout) if timeout > 0 else float("inf")
    while not (event := _take(_pumping("services.pollEvent"))) and now() < deadline:
        await_input(deadline)
    return event


def peek(eventtype: Types | None = None, pump: bool = True) -> bool | Event:
    """Whether an event of the given types waits. With no types: the oldest event, left on the queue."""
    if eventtype is None:
        return _event_of(_pumping("services.peekEvent", bool(pump)) or (NOEVENT, {}))
    return bool(_pumping("services.hasEvent", _core_types(eventtype), bool(pump)))


def clear(eventtype: Types | None = None, pump: bool = True) -> None:
    """Discards the waiting events: all of them, or those of the given types."""
    _get(eventtype, pump)


def post(event: Event, /) -> bool:
    """Adds an event to the end of the queue. Returns False, and does not, if its type is blocked."""
    if not isinstance(event, Event):
        raise TypeError(f"argument must be Event, not {type(event).__name__}")
    ticket = next(_tickets)
    _posted[ticket] = event.__dict__
    queued = False
    try:
        queued = call("services.postEvent", core_type(event.type), ticket)
    finally:
        if not queued:
            del _posted[ticket]
    return queued


def set_allowed(eventtype: Types | None, /) -> None:
    """Lets events of these types, or with None of every type, onto the queue."""
    call("event.set_allowed", _core_types(eventtype))


def set_blocked(eventtype: Types | None, /) -> None:
    """Keeps events of these types, or with None of every type, off the queue, and discards those that wait."""
    _get(eventtype, False)
    call("event.set_blocked", _core_types(eventtype))


def get_blocked(eventtype: Types, /) -> bool:
    """Whether any of these types is blocked."""
    return call("event.get_blocked", _core_types(eventtype))


def set_grab(grab: bool, /) -> None:
    """Keeps the browser's shortcuts for the game. With a hidden cursor it also locks the pointer."""
    call("event.set_grab", bool(grab))


def get_grab() -> bool:
    """Whether input is grabbed."""
    return call("event.get_grab")


def event_name(type: int) -> str:
    """The name of an event type, such as "KeyDown"."""
    if USEREVENT <= type < NUMEVENTS:
        return "UserEvent"
    if not 0 <= type < NUMEVENTS:
        return "Unknown"
    name: str = call("event.event_name", core_type(type))
    return UNSENT_NAMES.get(type, "Unknown" if name == "UserEvent" else name)


def custom_type() -> int:
    """A user event type that no earlier call has given."""
    global _last_custom_type
    if _last_custom_type + 1 >= NUMEVENTS:
        raise error("pygame.event.custom_type made too many event types.")
    _last_custom_type += 1
    return _last_custom_type


def _forget_custom_types() -> None:
    global _last_custom_type
    _last_custom_type = USEREVENT


base.module_stoppers += [_forget_custom_types, timer_members.clear]
display._stoppers.append(_posted.clear)
