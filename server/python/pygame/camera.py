"""Cameras, which cannot exist here."""

from __future__ import annotations

from typing import NoReturn

from ._absent import Absent, refusal

_NO_CAMERA = "the game runs on a server, which cannot see the player's camera"


class Camera(Absent):
    """A camera. Making one raises `pygame.error`."""

    _pg_reason = _NO_CAMERA


def init(backend: str | None = None) -> None:
    """Does nothing, so that a game whose camera is optional starts."""


def quit() -> None:
    """Does nothing."""


def get_backends() -> list[str]:
    """The ways to reach a camera: none."""
    return []


def list_cameras() -> NoReturn:
    """Raises `pygame.error`."""
    raise refusal("pygame.camera", _NO_CAMERA)


def colorspace(*args: object) -> NoReturn:
    """Raises `pygame.error`."""
    raise refusal("pygame.camera", _NO_CAMERA)
