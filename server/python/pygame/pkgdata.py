"""Opens the data files that lie beside a module."""

from __future__ import annotations

import os
import sys
from typing import BinaryIO

__all__ = ["getResource"]


def getResource(identifier: str, pkgname: str = __name__) -> BinaryIO:
    """Opens a file for reading, by its path from the folder of a module that has been imported."""
    module_file = getattr(sys.modules[pkgname], "__file__", None)
    if module_file is None:
        raise OSError(f"the module {pkgname} has no folder")
    return open(os.path.normpath(os.path.join(os.path.dirname(module_file), identifier)), "rb")
