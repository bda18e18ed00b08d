"""The queue of what has happened."""

from __future__ import annotations

import builtins
from itertools import count
from typing import Iterable, Union

from . import base
from ._bridge import call, error
from ._numbering import core_type, our_keys, our_type
from ._sleep import await_input, now
from .constants import KEYDOWN, KEYUP, NOEVENT, NUMEVENTS, USEREVENT
from .rect import read_int

Members = dict[str, object]
Types = Union[int, Iterable[int]]
Plain = tuple[int, Members]

#: The members of posted events, by the ticket that the core's queue holds in their place.
_posted: dict[object, Members] = {}
_tickets = count()
#: The members of each timer's events, by the core's number for its type.
timer_members: dict[object, Members] = {}
_last_custom_type = USEREVENT


class Event:
    """Something that happened: a `type`, and its members as attributes."""

    __slots__ = ("type", "__dict__", "__weakref__")

    def __init__(self, type: int, dict: Members | None = None, /, **members: object) -> None:
        """Takes members as a dict, which is not copied, as keywords, or both."""
        self.type = _read_type(type)
        if dict is not None:
            self.__dict__ = dict
        self.__dict__.update(members)
        if "type" in self.__dict__:
            raise ValueError("redundant type field in event dict")

    @property
    def dict(self) -> Members:
        """The members."""
        return self.__dict__

    def __repr__(self) -> str:
        return f"<Event({self.type}-{event_name(self.type)} {self.__dict__})>"

    def __bool__(self) -> bool:
        return self.type != NOEVENT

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


def _core_types(types: Types) -> list[int]:
    return [core_type(_read_type(each)) for each in ([types] if isinstance(types, int) else types)]


def _event_of(plain: Plain) -> Event:
    event = Event.__new__(Event)
    event.type = our_type(plain[0])
    members = plain[1]
    if "ticket" in members:
        members = _posted[members["ticket"]]
    elif "timer" in members:
        members = timer_members[members["timer"]].copy()
    elif event.type in (KEYDOWN, KEYUP):
        key = read_int(members["key"])
        members.update(key=our_keys.get(key, key), scancode=0, window=None)
    event.__dict__ = members
    return event


def _take(plain: Plain) -> Event:
    event = _event_of(plain)
    _posted.pop(plain[1].get("ticket"), None)
    return event


def pump() -> None:
    """Takes in new input, so that the key, mouse and joystick modules are current."""
    call("event.pump")


def get(eventtype: Types | None = None, pump: bool = True, exclude: Types | None = None) -> list[Event]:
    """Removes and returns the waiting events, oldest first: all, those of some types, or all but those."""
    if eventtype is not None and exclude is not None:
        raise error("Invalid combination of excluded and included event type")
    named = exclude if eventtype is None else eventtype
    types = () if named is None else _core_types(named)
    taken: tuple[Plain, ...] = call("services.takeEvents", types, eventtype is None, bool(pump))
    return [_take(plain) for plain in taken]


_get = get


def poll() -> Event:
    """Removes and returns the oldest event, or gives one of type NOEVENT."""
    return _take(call("services.pollEvent"))


def wait(timeout: int = 0) -> Event:
    """Sleeps until there is an event, then removes and returns it. After `timeout` ms, if given, it gives NOEVENT."""
    deadline = now() + read_int(timeout) if timeout > 0 else float("inf")
    while not (event := _take(call("services.pollEvent"))) and now() < deadline:
        await_input(deadline)
    return event


def peek(eventtype: Types | None = None, pump: bool = True) -> bool | Event:
    """Whether an event of the given types waits. With no types: the oldest event, left on the queue."""
    if eventtype is None:
        return _event_of(call("services.peekEvent"))
    return call("event.peek", _core_types(eventtype))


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
    call("event.set_allowed", None if eventtype is None else _core_types(eventtype))


def set_blocked(eventtype: Types | None, /) -> None:
    """Keeps events of these types, or with None of every type, off the queue, and discards those that wait."""
    _get(eventtype, False)
    call("event.set_blocked", None if eventtype is None else _core_types(eventtype))


def get_blocked(eventtype: Types, /) -> bool:
    """Whether any of these types is blocked."""
    return call("event.get_blocked", _core_types(eventtype))


def set_grab(grab: bool, /) -> None:
    """Keeps the browser's shortcuts for the game. With a hidden cursor it also locks the pointer."""
    call("event.set_grab", bool(grab))


def get_grab() -> bool:
    """Whether input is grabbed."""
    return call("event.get_grab")


def event_name(type: int, /) -> str:
    """The name of an event type, such as "KeyDown"."""
    if USEREVENT <= type < NUMEVENTS:
        return "UserEvent"
    name: str = call("event.event_name", core_type(type))
    return "Unknown" if name == "UserEvent" else name


def custom_type() -> int:
    """A user event type that no earlier call has given."""
    global _last_custom_type
    if _last_custom_type + 1 >= NUMEVENTS:
        raise error("pygame.event.custom_type made too many event types.")
    _last_custom_type += 1
    return _last_custom_type


base.module_stoppers.append(_posted.clear)
