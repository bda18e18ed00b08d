"""The version of pygame whose API this is, and of the SDL that came with it."""

from __future__ import annotations


class SoftwareVersion(tuple[int, int, int]):
    """Three numbers that compare as a tuple."""

    fields = ("major", "minor", "patch")

    def __new__(cls, major: int, minor: int, patch: int) -> SoftwareVersion:
        return super().__new__(cls, (major, minor, patch))  # type: ignore[arg-type]

    def __getnewargs__(self) -> tuple[int, ...]:
        return tuple(self)

    def __repr__(self) -> str:
        return f"{type(self).__name__}(major={self[0]}, minor={self[1]}, patch={self[2]})"

    def __str__(self) -> str:
        return ".".join(map(str, self))

    major = property(lambda self: self[0])
    minor = property(lambda self: self[1])
    patch = property(lambda self: self[2])


class PygameVersion(SoftwareVersion):
    """A version of pygame."""


class SDLVersion(SoftwareVersion):
    """A version of SDL."""


vernum = PygameVersion(2, 6, 1)
ver = str(vernum)
rev = ""
SDL = SDLVersion(2, 28, 4)

__all__ = ["SDL", "rev", "ver", "vernum"]
