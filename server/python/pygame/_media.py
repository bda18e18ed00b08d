"""What fonts and sounds share."""

from __future__ import annotations

from errno import ENOENT
from typing import NoReturn

from ._arguments import FileLike, read_file
from ._bridge import Handle, error


class Missing:
    """Stands behind an attribute that `__init__` sets, and says so if a subclass has not called that."""

    def __get__(self, instance: object, owner: type) -> complex:
        if instance is None:
            return self  # type: ignore[return-value]
        raise error(f"the {owner.__name__} is not initialized: a subclass must call the __init__ of its base")


class Held:
    """The base of classes that stand for one object in the core."""

    #: What stands for this in a call.
    _pg_ref = Missing()

    def _hold(self, handle: int) -> None:
        # Past any `__setattr__` of a subclass.
        vars(self).update(_pg_handle=Handle(handle), _pg_ref=handle * 1j)

    def __reduce__(self) -> NoReturn:
        raise TypeError(f"cannot pickle {type(self).__name__!r} object")


class newer_property(property):
    """An attribute that older pygames lack, and whose name a subclass may therefore use for data of its own."""

    def __set_name__(self, owner: type, name: str) -> None:
        self.owner, self.name = owner, name

    def __get__(self, instance: object, owner: type | None = None) -> object:
        if instance is not None and self.name in vars(instance):
            return vars(instance)[self.name]
        return super().__get__(instance, owner)

    def __set__(self, instance: object, value: object) -> None:
        try:
            super().__set__(instance, value)
            vars(instance).pop(self.name, None)
        except (AttributeError, TypeError, ValueError, error):
            if type(instance) is self.owner:
                raise
            vars(instance)[self.name] = value


def read_media(file: FileLike) -> str | bytes:
    """As `read_file`. To the core an empty path would mean the working directory."""
    source = read_file(file)
    if source == "":
        raise FileNotFoundError(ENOENT, "No such file or directory", source)
    return source


def read_characters(text: object) -> str:
    """A text to draw. Bytes are Latin-1."""
    if isinstance(text, str):
        return str.__str__(text)
    if isinstance(text, bytes):
        return text.decode("latin-1")
    raise TypeError(f"text must be a unicode or bytes, not {type(text).__name__}")
