"""Memory of the core's that Python looks at directly."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING, Callable
from weakref import ref

from ._bridge import Handle, call, error
from ._queue import Haste
from .surface import surface_ref

if TYPE_CHECKING:
    from .surface import Surface


class Hold:
    """Keeps a surface's pixels at `address`, and up to date, for as long as this lives."""

    def __init__(self, surface: Surface) -> None:
        pinned: tuple[int, int, int] = call("services.pin", surface_ref(surface))
        handle, self.address, self.pitch = pinned
        self.handle = Handle(handle)
        self.haste = Haste()


class Pin(Hold):
    """Keeps the surface locked too. `get_locks` lists the locker, or else this."""

    locker: Callable[[], object] | None = None

    def __init__(self, surface: Surface, locker: object = None) -> None:
        super().__init__(surface)
        self.surface = surface
        surface._lock_for(self if locker is None else locker)
        if locker is not None:
            self.locker = ref(locker)

    def unlock(self) -> None:
        # A lock goes by itself when its owner dies.
        locker = self.locker and self.locker()
        self.locker = None
        if locker is not None:
            # A display that has been closed has no locks.
            with suppress(error):
                self.surface._unlock_for(locker)

    __del__ = unlock
