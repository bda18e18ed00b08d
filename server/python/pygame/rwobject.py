"""Texts and paths as bytes."""

from __future__ import annotations

import os
import sys

__all__ = ["encode_file_path", "encode_string"]

NOT_GIVEN = object()


def _encode(obj: object, encoding: str, errors: str, etype: type[BaseException] | None) -> bytes | None:
    if etype is not None and not (isinstance(etype, type) and issubclass(etype, BaseException)):
        raise TypeError(f"etype must be an exception class, not {type(etype).__name__}")
    if obj is NOT_GIVEN:
        raise SyntaxError("there is nothing to encode")
    if isinstance(obj, os.PathLike):
        obj = os.fspath(obj)
    if not isinstance(obj, str):
        return obj if isinstance(obj, bytes) else None
    try:
        return obj.encode(encoding, errors)
    except UnicodeError as failure:
        if etype:
            raise etype(str(failure)) from None
        return None


def encode_string(
    obj: object = NOT_GIVEN,
    encoding: str | None = None,
    errors: str | None = None,
    etype: type[BaseException] | None = None,
) -> bytes | None:
    """A text or path as bytes, by default with escapes. If it cannot be encoded: None, or `etype` is raised."""
    return _encode(obj, encoding or "unicode_escape", errors or "backslashreplace", etype)


def encode_file_path(obj: object = NOT_GIVEN, etype: type[BaseException] | None = None) -> bytes | None:
    """A path as the system's bytes. If no file can have that name: None, or `etype` is raised."""
    encoded = _encode(obj, sys.getfilesystemencoding(), sys.getfilesystemencodeerrors(), etype)
    if encoded is None or b"\0" not in encoded:
        return encoded
    if etype:
        raise etype(f"the path {encoded!r} contains null characters")
    return None
