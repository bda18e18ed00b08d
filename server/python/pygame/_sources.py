"""The game's own source, from which the room guesses its pad. Which files those are is known only as it runs."""

from __future__ import annotations

import os
import re
import sys
from types import FrameType, ModuleType

from ._bridge import call

STANDARD_LIBRARY = os.path.dirname(os.__file__) + os.sep
OURS = os.path.dirname(os.path.dirname(__file__)) + os.sep
INSTALLED_PACKAGE = re.compile(r".*[\\/](?:site|dist)-packages[\\/][^\\/]+")
COMMENT = re.compile(r"(?:^|\s)#.*")
#: A longer file is data.
LONGEST = 1_000_000

#: The length of `sys.modules` at the last look.
module_count = 0
texts: dict[str, str] = {}


def _running_files() -> list[str]:
    files = []
    frame: FrameType | None = sys._getframe()
    while frame:
        files.append(frame.f_code.co_filename)
        frame = frame.f_back
    return files


def _imported_files() -> list[str]:
    modules = [module for module in list(sys.modules.values()) if issubclass(type(module), ModuleType)]
    # Asking a lazy module for anything in the usual way would load it.
    paths = [object.__getattribute__(module, "__dict__").get("__file__") for module in modules]
    return [path for path in paths if isinstance(path, str) and path.endswith(".py")]


def _package_of(path: str) -> str | None:
    match = INSTALLED_PACKAGE.match(path)
    return match[0] if match else None


def _read(path: str) -> str:
    try:
        with open(path, encoding="utf-8-sig", errors="replace") as file:
            return file.read(LONGEST)
    except (OSError, ValueError):
        return ""


def look() -> None:
    """Reads the modules that are new. An installed package counts only if it is what calls pygame."""
    global module_count
    module_count = len(sys.modules)
    running = _running_files()
    calling = {_package_of(path) for path in running}
    new = ""
    for path in running + _imported_files():
        package = _package_of(path)
        is_library = package not in calling if package else path.startswith(STANDARD_LIBRARY)
        if not (path in texts or is_library or path.startswith(OURS)):
            texts[path] = _read(path)
            new += COMMENT.sub("", texts[path]) + "\n"
    if new:
        call("runner.readSource", new)
