"""Holds what a game writes through Python's files to its quota. `quota.ts` says why, and does the same for Node's."""

from __future__ import annotations

import builtins
import errno
import functools
import io
import os
import stat
from typing import IO, Callable, TypedDict, cast

BLOCK_BYTES = 4096
#: The folders are measured again after this part of the quota, since others write there too.
CREDIT_SHARE = 16

Function = Callable[..., object]  # type: ignore[misc]


class Quota(TypedDict):
    """As in `home.ts`."""

    bytes: int
    guarded: tuple[str, ...]
    counted: tuple[str, ...]


def charge_for(size: int) -> int:
    return max(1, -(-size // BLOCK_BYTES)) * BLOCK_BYTES


def cost_of(folder: str) -> int:
    cost = 0
    for parent, folders, files in os.walk(folder):
        cost += BLOCK_BYTES * len(folders)
        for name in files:
            try:
                cost += charge_for(os.lstat(os.path.join(parent, name)).st_size)
            except OSError:
                pass
    return cost


class Ledger:
    """Knows which files count, and how much more they may grow."""

    def __init__(self, quota: Quota) -> None:
        self.quota = quota
        self.folders = tuple(folder + os.sep for folder in quota["guarded"])
        #: By device and inode, which unlike a descriptor survive `dup` and `fdopen`.
        self.files: set[tuple[int, int]] = set()
        self.credit = 0

    def spend(self, growth: int) -> None:
        if growth > max(0, self.credit):
            left = int(self.quota["bytes"]) - sum(map(cost_of, self.quota["counted"]))
            if growth > left:
                raise OSError(errno.EDQUOT, os.strerror(errno.EDQUOT))
            self.credit = min(left, growth + int(self.quota["bytes"]) // CREDIT_SHARE)
        self.credit -= growth

    def before_opening(self, file: object, creates: bool) -> bool:
        """Whether a path counts. A new file costs a block."""
        if not isinstance(file, (str, bytes, os.PathLike)):
            return False
        path = os.path.realpath(os.fsdecode(file))
        counts = path.startswith(self.folders)
        if counts and creates and not os.path.lexists(path):
            self.spend(BLOCK_BYTES)
        return counts

    def opened(self, fd: int, counts: bool) -> None:
        found = os.fstat(fd)
        (self.files.add if counts else self.files.discard)((found.st_dev, found.st_ino))

    def before_writing(self, fd: int, length: int) -> None:
        found = os.fstat(fd)
        if stat.S_ISREG(found.st_mode) and (found.st_dev, found.st_ino) in self.files:
            end = max(found.st_size, os.lseek(fd, 0, os.SEEK_CUR) + length)
            self.spend(charge_for(end) - charge_for(found.st_size))


class Builtin:
    """Stands in for a built-in function. Unlike a plain one, it does not become a method when a class keeps it."""

    def __init__(self, original: Function, replacement: Function) -> None:
        self.replacement = replacement
        functools.update_wrapper(self, original)

    def __call__(self, *args: object, **kwargs: object) -> object:
        return self.replacement(*args, **kwargs)


def enforce(quota: Quota) -> None:
    """Makes writes that would pass the quota raise OSError with EDQUOT."""
    ledger = Ledger(quota)
    open_file, open_descriptor, write, sendfile = io.open, os.open, os.write, os.sendfile

    def guard(raw: io.FileIO) -> None:
        def write_raw(data: bytes, /) -> int:
            ledger.before_writing(raw.fileno(), memoryview(data).nbytes)
            return io.FileIO.write(raw, data)

        # The buffers above it look `write` up by name.
        vars(raw)["write"] = write_raw

    def guarded_open(file: str, mode: str = "r", *args: object, **kwargs: object) -> object:
        writes = isinstance(mode, str) and not set(mode).isdisjoint("wax+")
        counts = writes and ledger.before_opening(file, "r" not in mode)
        stream = cast("IO[bytes]", open_file(file, mode, *args, **kwargs))  # type: ignore[call-overload]
        if writes:
            buffer = getattr(stream, "buffer", stream)
            # A descriptor, or what an opener gave, was noted by `os.open`.
            if not isinstance(file, int) and not kwargs.get("opener"):
                ledger.opened(stream.fileno(), counts)
            found = os.fstat(stream.fileno())
            if (found.st_dev, found.st_ino) in ledger.files:
                guard(cast(io.FileIO, getattr(buffer, "raw", buffer)))
        return stream

    def guarded_os_open(path: str, flags: int, mode: int = 0o777, *, dir_fd: int | None = None) -> int:
        writes = bool(flags & (os.O_WRONLY | os.O_RDWR)) and dir_fd is None
        counts = writes and ledger.before_opening(path, bool(flags & os.O_CREAT))
        fd = open_descriptor(path, flags, mode, dir_fd=dir_fd)
        if writes:
            ledger.opened(fd, counts)
        return fd

    def guarded_write(fd: int, data: bytes, /) -> int:
        ledger.before_writing(fd, memoryview(data).nbytes)
        return write(fd, data)

    def guarded_sendfile(out_fd: int, in_fd: int, offset: int, count: int) -> int:
        ledger.before_writing(out_fd, min(count, os.fstat(in_fd).st_size - (offset or 0)))
        return sendfile(out_fd, in_fd, offset, count)

    vars(builtins)["open"] = vars(io)["open"] = Builtin(open_file, guarded_open)
    vars(os).update(
        open=Builtin(open_descriptor, guarded_os_open),
        write=Builtin(write, guarded_write),
        sendfile=Builtin(sendfile, guarded_sendfile),
    )
    # `shutil` looks here to choose its safer ways.
    os.supports_dir_fd.add(os.open)
