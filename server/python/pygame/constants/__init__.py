"""Every constant, with its value in pygame 2."""

from ._events import *
from ._graphics import *
from ._input import *
from ._keys import *
from ._scancodes import *
from ._sound import *

__all__ = [name for name in dir() if name[0].isupper()]
