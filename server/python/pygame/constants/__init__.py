"""Every constant, with its value in pygame 2."""

import typing as _typing

from ._events import *
from ._graphics import *
from ._input import *
from ._keys import *
from ._scancodes import *
from ._sound import *
from ._text import *

#: Games ask this before they use what pygame-ce added, which is here too.
IS_CE = 1

# A type checker would take a computed list for an empty one.
if not _typing.TYPE_CHECKING:
    __all__ = [name for name in dir() if name[0].isupper()]
