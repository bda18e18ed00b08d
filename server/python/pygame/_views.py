"""Memory of the core's that Python looks at directly."""

from __future__ import annotations

from typing import TYPE_CHECKING, Callable
from weakref import ref

from ._bridge import Handle, call
from ._queue import Haste
from .surface import surface_ref

if TYPE_CHECKING:
    from .surface import Surface


class Pin:
    """Keeps a surface's pixels at `address`, up to date, and the surface locked, for as long as this lives."""

    def __init__(self, surface: Surface, locker: object = None) -> None:
        """`get_locks` lists the locker, or else this."""
        self.surface = surface
        self.locker: Callable[[], object] = lambda: None
        pinned: tuple[int, int, int] = call("services.pin", surface_ref(surface))
        handle, self.address, self.pitch = pinned
        self.handle = Handle(handle)
        self.haste = Haste()
        surface._lock_for(self if locker is None else locker)
        if locker is not None:
            self.locker = ref(locker)

    def __del__(self) -> None:
        # A lock goes by itself when its owner dies.
        locker = self.locker()
        if locker is not None:
            self.surface._unlock_for(locker)
