"""Every constant, with its value in pygame 2."""

from ._events import *
from ._graphics import *
from ._input import *
from ._keys import *
from ._scancodes import *
from ._sound import *
from ._text import *

#: Games ask this before they use what pygame-ce added, which is here too.
IS_CE = 1

__all__ = [name for name in dir() if name[0].isupper()]
