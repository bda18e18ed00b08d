"""pygame's experimental modules. `controller` and `touch` work; windows, renderers and sound devices cannot."""

from . import audio, controller, sdl2, touch, video  # noqa: F401
from .audio import *  # noqa: F401, F403
from .sdl2 import *  # noqa: F401, F403
from .video import *  # noqa: F401, F403
