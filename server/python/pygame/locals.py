"""The constants, with `Rect` and `Color`, for `from pygame.locals import *`."""

from . import constants as _constants
from .color import Color
from .constants import *  # noqa: F403
from .rect import Rect

__all__ = ["Color", "Rect"]
__all__ += _constants.__all__
