"""The game's standard streams. Output goes through the room, which bounds a flood and outlives a closed log."""

from __future__ import annotations

import builtins
import io
import os
import sys

from pygame._bridge import call, is_detached

NOBODY_TO_ANSWER = "input(): nobody can answer, since a game in a browser has no console; read KEYDOWN events instead"


class Output(io.RawIOBase):
    """Unbuffered: a buffer's lock, held by a thread that waits for the main one, would deadlock the two."""

    def __init__(self, fd: int, name: str) -> None:
        self.fd = fd
        self.name = name

    def writable(self) -> bool:
        return True

    def fileno(self) -> int:
        return self.fd

    def isatty(self) -> bool:
        return os.isatty(self.fd)

    def write(self, data: bytes) -> int:  # type: ignore[override]
        if is_detached():
            return os.write(self.fd, data)
        call("runner.print", self.fd, data)
        return len(data)


def text_stream(fd: int, name: str) -> io.TextIOWrapper:
    output = Output(fd, name)
    stream = io.TextIOWrapper(output, "utf-8", "backslashreplace", line_buffering=True)  # type: ignore[arg-type]
    vars(stream)["mode"] = "w"
    return stream


def connect() -> None:
    """Replaces the output streams, and has `input` explain the end of its file."""
    out, err = text_stream(1, "<stdout>"), text_stream(2, "<stderr>")
    vars(sys).update(stdout=out, __stdout__=out, stderr=err, __stderr__=err)
    read_line = builtins.input

    def input(prompt: object = "", /) -> str:
        try:
            return read_line(prompt)
        except EOFError:
            raise EOFError(NOBODY_TO_ANSWER) from None

    builtins.input = input
