"""Between pygame 2's numbers for event types and keys, and the core's, which are those of SDL 1.2."""

from __future__ import annotations

from ._bridge import call, is_detached
from .constants import _events, _keys

core_constants: dict[str, int] = {} if is_detached() else call("services.constantValues")


def pairs(constants: dict[str, object]) -> dict[int, int]:
    """Our value for each of the core's, among the constants that both have."""
    return {
        core_constants[name]: value
        for name, value in constants.items()
        if name in core_constants and isinstance(value, int) and name not in ("USEREVENT", "NUMEVENTS")
    }


our_types = pairs(vars(_events))
# Each pair changes places, so that a game may use any number for a type of its own.
swapped_types = {**our_types, **{ours: cores for cores, ours in our_types.items()}}
our_keys = pairs({name: value for name, value in vars(_keys).items() if name.startswith("K_")})
# Where the core has two keys for one of ours, the first is the one that browsers send.
core_keys = {ours: cores for cores, ours in sorted(our_keys.items(), reverse=True)}


def core_type(event_type: int) -> int:
    """Gives the constant itself, so games from the days of small numbers, which test input with `is`, still hear it."""
    return swapped_types.get(event_type) or int(event_type)


our_type = core_type
