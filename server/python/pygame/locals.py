"""The constants, with `Rect` and `Color`, for `from pygame.locals import *`."""

from typing import TYPE_CHECKING

from . import constants as _constants
from .color import Color
from .constants import *  # noqa: F403
from .rect import Rect

if not TYPE_CHECKING:
    __all__ = ["Color", "Rect", *_constants.__all__]
