"""The way from Python to the core, which runs in this same process.

`call(name, *args)` runs one function of the TypeScript API, or of `server/games/python/services`:

    call("transform.flip", surface_ref(picture), True, False)    a function, or a value that is none
    call("new font.Font", None, 24)                              a constructor
    call(".render", font._pg_handle * 1j, "Hi", True, "red")     a method or attribute of the first argument
    call(".bold=", font._pg_handle * 1j, True)                   an assignment

Arguments must be of Python's plain types exactly, no subclass and no numpy scalar: `_arguments` has the converters.
An imaginary number stands for the core's object with that handle. Anything with a contiguous buffer arrives as bytes.

Results are plain too. Arrays come as tuples and whole numbers as ints. A Rect is four numbers, a Surface is
`(handle, width, height)`, and any other object is its handle, always the same. The caller must put each new handle in a
`Handle`. An argument that is returned comes back as None. TypeError stays itself, RangeError is ValueError, and the
core's own errors are `pygame.error` and FileNotFoundError.

The core can be entered from the main thread alone. Other threads hand their calls to it with a signal, which Python
answers while it computes, sleeps, or waits for a lock, a thread or a socket.
"""

from __future__ import annotations

import os
import signal
import sys
from _thread import allocate_lock, get_ident
from marshal import dumps
from queue import Empty, SimpleQueue
from struct import Struct
from time import monotonic
from typing import TYPE_CHECKING, NoReturn, TypeVar

if TYPE_CHECKING:
    from types import FrameType

Result = TypeVar("Result")

MARSHAL_VERSION = 2
DOORBELL = signal.SIGURG
#: Seconds. A signal that comes just before the main thread blocks does not wake it, so it is sent again.
RING_AGAIN = 0.01
#: Seconds that the main thread waits for a thread's next call, and the most that it gives to a run of them.
LINGER = 0.0003
LONGEST_SERVICE = 0.005
#: Seconds. Each call costs a thread a turn of the interpreter's lock, which is 5 ms long by default.
SWITCH_INTERVAL = 0.0005
NO_CORE = "pygame works in the game's own process only, not in a child process or outside blitcast"


class error(RuntimeError):
    """Raised when a call cannot be carried out."""

    __module__ = "pygame"


#: Calls that give nothing back, packed as words. The core runs them before the next call that does.
queue = bytearray()
#: The thread that may enter the core; 0 in a process that has none.
core_thread = 0

if "_blitcast" in sys.builtin_module_names:
    from _blitcast import connect, cross

    shared = (queue, FileNotFoundError, error, TypeError, ValueError, SystemError)
    connect(shared)
    core_thread = get_ident()


def call(*request: object) -> Result:  # type: ignore[type-var]
    """Runs a function of the core. The caller's annotation says what it gives."""
    if get_ident() == core_thread:
        return cross(dumps(request, MARSHAL_VERSION))  # type: ignore[arg-type, return-value]
    return Errand(dumps(request, MARSHAL_VERSION)).hand_over()  # type: ignore[arg-type, return-value]


def on_core_thread() -> bool:
    return get_ident() == core_thread


def is_detached() -> bool:
    """Whether this process has no core."""
    return not core_thread


class Handle(int):
    """The number of an object in the core, which lives as long as this does."""

    __slots__ = ()
    # Through the class, since a module's names may be gone when the last objects die.
    release = (queue.extend, Struct("4xi").pack)

    def __del__(self) -> None:
        enqueue, pack = self.release
        enqueue(pack(self))

    def __reduce__(self) -> NoReturn:
        raise TypeError("cannot pickle or deep-copy a Surface, Font, Sound or other object that holds pygame's memory")


class Errand:
    """A call that another thread wants made."""

    waiting: SimpleQueue[Errand] = SimpleQueue()
    serving = False

    def __init__(self, request: bytes) -> None:
        self.request = request
        self.result: object = None
        self.failure: BaseException | None = None
        self.done = allocate_lock()
        self.done.acquire()

    def hand_over(self) -> object:
        if not core_thread:
            queue.clear()
            raise error(NO_CORE)
        if sys.getswitchinterval() > SWITCH_INTERVAL:
            sys.setswitchinterval(SWITCH_INTERVAL)
        Errand.waiting.put(self)
        while True:
            if not Errand.serving:
                signal.pthread_kill(core_thread, DOORBELL)
            if self.done.acquire(timeout=RING_AGAIN):
                break
        if self.failure:
            raise self.failure
        return self.result

    def run(self) -> None:
        try:
            self.result = cross(self.request)
        except Exception as failure:
            self.failure = failure.with_traceback(None)
        finally:
            self.done.release()


def run_errands(_signal: int, _frame: FrameType | None) -> None:
    if Errand.serving:
        return
    Errand.serving = True
    try:
        end = monotonic() + LONGEST_SERVICE
        while monotonic() < end:
            Errand.waiting.get(timeout=LINGER).run()
    except Empty:
        pass
    finally:
        Errand.serving = False
    # One that came as the service ended has not rung.
    if not Errand.waiting.empty():
        Errand.waiting.get().run()


def detach() -> None:
    global core_thread
    core_thread = 0


def serve_threads() -> None:
    """Lets other threads call, and keeps a forked child, which has none of Node's threads, from trying."""
    signal.signal(DOORBELL, run_errands)
    os.register_at_fork(after_in_child=detach)
