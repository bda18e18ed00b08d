"""What Python itself knows of a surface: its size, clip, parent and locks. Queued calls are checked against these."""

from __future__ import annotations

from typing import TYPE_CHECKING, Callable
from weakref import ref

from .._bridge import Handle, call, error
from .._queue import CLIP, pack_clip, put
from ..rect import FRect, Rect, RectLike, new_rect, read_rect

if TYPE_CHECKING:
    from .._views import Hold
    from ._surface import Surface

#: A surface as the core hands it over: its handle, width and height.
Made = tuple[int, int, int]


def not_a_surface(value: object) -> Exception:
    if isinstance(value, SurfaceState):
        return error("the Surface is not initialized: its subclass must call Surface.__init__")
    return TypeError(f"argument must be pygame.Surface, not {type(value).__name__}")


def surface_ref(surface: SurfaceState) -> complex:
    """What stands for a Surface argument in a call. Raises TypeError for anything else."""
    try:
        if isinstance(surface, SurfaceState):
            return surface._pg_handle * 1j
    except AttributeError:
        pass
    raise not_a_surface(surface)


class Measure:
    """A read-only attribute that a subclass's instances may still set, as games older than it do."""

    def __init__(self, read: Callable[[SurfaceState], object], doc: str) -> None:
        self.read = read
        self.__doc__ = doc

    def __get__(self, surface: SurfaceState | None, owner: type | None = None) -> object:
        return self if surface is None else self.read(surface)


class SurfaceState:
    """The part of `Surface` that needs no pixels."""

    __slots__ = (
        "_pg_handle",
        "_pg_w",
        "_pg_h",
        "_pg_clip",
        "_pg_locks",
        "_pg_parent",
        "_pg_buffer",
        "_pg_hold",
        "__weakref__",
    )

    _pg_handle: Handle
    _pg_w: int
    _pg_h: int
    #: Left, top, right and bottom.
    _pg_clip: tuple[int, int, int, int]
    _pg_locks: tuple[Callable[[], object], ...]
    _pg_parent: Surface | None
    #: What keeps the buffer of `image.frombuffer` shared. Other surfaces leave it unset.
    _pg_buffer: object
    #: Set by `_pixels_address`: the handle that it was asked of, and what keeps the address true.
    _pg_hold: tuple[Handle, Hold]

    width = Measure(lambda surface: surface._pg_w, "The width in pixels.")
    height = Measure(lambda surface: surface._pg_h, "The height in pixels.")
    size = Measure(lambda surface: (surface._pg_w, surface._pg_h), "The width and height in pixels.")

    def _take(self, made: Made) -> None:
        handle, width, height = made
        self._pg_handle = Handle(handle)
        self._pg_w = width
        self._pg_h = height
        self._pg_clip = (0, 0, width, height)
        self._pg_locks = ()
        self._pg_parent = None

    def get_size(self) -> tuple[int, int]:
        """The width and height in pixels."""
        return self._pg_w, self._pg_h

    def get_width(self) -> int:
        """The width in pixels."""
        return self._pg_w

    def get_height(self) -> int:
        """The height in pixels."""
        return self._pg_h

    def get_rect(self, **attributes: object) -> Rect:
        """A rectangle of the surface's size at 0, 0, with any attributes then assigned: `get_rect(center=(8, 6))`."""
        rect = new_rect(0, 0, self._pg_w, self._pg_h)
        if attributes:
            for name, value in attributes.items():
                setattr(rect, name, value)
        return rect

    def get_frect(self, **attributes: object) -> FRect:
        """The same as `get_rect`, with fractions."""
        rect = FRect(0, 0, self._pg_w, self._pg_h)
        for name, value in attributes.items():
            setattr(rect, name, value)
        return rect

    def get_clip(self) -> Rect:
        """The part of the surface that drawing may change."""
        left, top, right, bottom = self._pg_clip
        return new_rect(left, top, right - left, bottom - top)

    def set_clip(self, *rect: RectLike | float | None) -> None:
        """Confines drawing to a rectangle. Without one, or with None, all of the surface can be drawn on."""
        whole = not rect or (len(rect) == 1 and rect[0] is None)
        try:
            x, y, w, h = (0, 0, self._pg_w, self._pg_h) if whole else read_rect(rect[0] if len(rect) == 1 else rect)
        except TypeError:
            raise ValueError("invalid rectstyle object") from None
        clip = (
            x if x > 0 else 0,
            y if y > 0 else 0,
            x + w if x + w < self._pg_w else self._pg_w,
            y + h if y + h < self._pg_h else self._pg_h,
        )
        if clip != self._pg_clip:
            put(pack_clip(CLIP, self._pg_handle, x, y, w, h))
            self._pg_clip = clip

    def get_parent(self) -> Surface | None:
        """The surface that this subsurface was taken from, or None."""
        surface_ref(self)
        return self._pg_parent

    def get_abs_parent(self) -> SurfaceState:
        """The surface that owns the pixels: this one, unless it is a subsurface."""
        parent = SurfaceState.get_parent(self)
        return self if parent is None else parent.get_abs_parent()

    def get_offset(self) -> tuple[int, int]:
        """Where this subsurface lies in its parent; (0, 0) for any other surface."""
        return call(".get_offset", self._pg_handle * 1j)

    def get_abs_offset(self) -> tuple[int, int]:
        """Where this subsurface lies in the surface that owns the pixels."""
        return call(".get_abs_offset", self._pg_handle * 1j)

    def _lock_for(self, owner: object) -> None:
        """Locks this surface and its parents until `_unlock_for`, or until the owner dies."""
        self._pg_locks += (ref(owner, self._forget_lock if owner is not self else None),)
        if self._pg_parent is not None:
            self._pg_parent._lock_for(owner)

    def _unlock_for(self, owner: object) -> None:
        lock = next((lock for lock in self._pg_locks if lock() is owner), None)
        if lock is not None:
            self._forget_lock(lock)
            if self._pg_parent is not None:
                self._pg_parent._unlock_for(owner)

    def _forget_lock(self, gone: object) -> None:
        # References without a callback are one object, so only the first that matches goes.
        try:
            locks = self._pg_locks
        except error:
            # A view has outlived the display.
            return
        at = next((at for at, lock in enumerate(locks) if lock is gone), len(locks))
        self._pg_locks = locks[:at] + locks[at + 1 :]

    def lock(self) -> None:
        """Locks the surface, which makes blits to and from it fail. Pixel access never needs it. Locks nest."""
        self._lock_for(self)

    def unlock(self) -> None:
        """Undoes one `lock`."""
        self._unlock_for(self)

    def get_locked(self) -> bool:
        """Whether a `lock` is still to be undone, or a view of the pixels lives."""
        return bool(self._pg_locks)

    def get_locks(self) -> tuple[object, ...]:
        """The objects that keep the surface locked."""
        return tuple(lock() for lock in self._pg_locks)
