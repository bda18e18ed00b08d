"""A small pool of threads. pygame has deprecated it in favour of `concurrent.futures`, on which this stands."""

from __future__ import annotations

from concurrent import futures
from typing import Callable, Iterable, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")


class WorkerQueue:
    """Threads that carry out calls."""

    def __init__(self, num_workers: int = 20) -> None:
        self._pool = futures.ThreadPoolExecutor(max(num_workers, 1))
        self._jobs: list[futures.Future[object]] = []

    def do(self, f: Callable[[], object], /, *args: object, **kwargs: object) -> None:
        """Has one of the threads call a function."""
        self._jobs.append(self._pool.submit(f, *args, **kwargs))

    def wait(self) -> None:
        """Returns once all calls so far are done."""
        jobs, self._jobs = self._jobs, []
        futures.wait(jobs)

    def stop(self) -> None:
        """Finishes the calls, and ends the threads."""
        self._pool.shutdown()


_shared: WorkerQueue | None = None


def init(number_of_workers: int = 0) -> None:
    """Starts the threads that `tmap` uses from now on."""
    global _shared
    _shared = WorkerQueue(number_of_workers or 20)


def quit() -> None:
    """Ends the threads that `init` started."""
    global _shared
    if _shared:
        _shared.stop()
    _shared = None


def tmap(
    f: Callable[[Item], Result],
    seq_args: Iterable[Item],
    num_workers: int = 20,
    worker_queue: WorkerQueue | None = None,
) -> Iterable[Result]:
    """`map` on several threads. The first call that fails has its error raised."""
    queue = worker_queue or _shared or WorkerQueue(num_workers)
    return iter(list(queue._pool.map(f, seq_args)))
