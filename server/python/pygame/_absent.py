"""What cannot exist on a server that streams one picture: it imports, and says so when used."""

from __future__ import annotations

from typing import NoReturn

from ._bridge import error

NO_WINDOWS = "a game has one picture and no native window or renderer; use pygame.display.set_mode and Surfaces"


class Absent:
    """A class of which no instance can be made."""

    #: Why not.
    _pg_reason = NO_WINDOWS

    def __init__(self, *args: object, **kwargs: object) -> None:
        self._refuse()

    @classmethod
    def _refuse(cls, *args: object, **kwargs: object) -> NoReturn:
        absent = next(each for each in cls.__mro__ if Absent in each.__bases__)
        raise refusal(absent.__name__, cls._pg_reason)


def refusal(name: str, reason: str) -> error:
    return error(f"{name} is not available in blitcast: {reason}")
