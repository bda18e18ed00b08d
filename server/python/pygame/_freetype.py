"""Where pygame keeps the core of `pygame.freetype`. Some libraries import it from here."""

from .freetype import *  # noqa: F401, F403
