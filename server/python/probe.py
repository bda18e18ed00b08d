"""Describes the interpreter that runs it, as one line of JSON. It must run on Pythons that are too old for a game."""

import json
import os
import site
import sys
import sysconfig
from typing import Optional


def shared_library() -> Optional[str]:
    """Looks where the build says it is, and then beside the standard library, for a Python that has been moved."""
    setting = sysconfig.get_config_var
    stem = "libpython" + str(setting("LDVERSION"))
    names = [setting("INSTSONAME"), stem + ".so.1.0", stem + ".so", stem + ".dylib"]
    folders = [
        setting("LIBDIR"),
        os.path.join(setting("LIBDIR") or "", setting("MULTIARCH") or ""),
        setting("PYTHONFRAMEWORKPREFIX"),
        os.path.join(sys.base_prefix, "lib"),
    ]
    paths = [os.path.join(folder, name) for folder in folders if folder for name in names if name]
    return next((str(path) for path in paths if not path.endswith(".a") and os.path.isfile(path)), None)


prefixes = [getattr(sys, "base_prefix", sys.prefix), sys.prefix]
parts = [os.path.join(prefix, part) for prefix in prefixes for part in ["bin", "lib", "lib64", "pyvenv.cfg"]]
description = {
    "executable": sys.executable,
    "implementation": sys.implementation.name,
    "version": sys.version_info[:3],
    "freeThreaded": bool(sysconfig.get_config_var("Py_GIL_DISABLED")),
    "library": shared_library(),
    "userBase": site.getuserbase(),
    "parts": parts + [site.getusersitepackages()],
}
print(json.dumps(description))
