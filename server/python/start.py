"""What the interpreter in a game's process is started with."""

import os
import sys

# Node carries its own zlib, OpenSSL and SQLite. Extension modules must bind to those that they were built with.
sys.setdlopenflags(sys.getdlopenflags() | getattr(os, "RTLD_DEEPBIND", 0))

# Under PYTHONSAFEPATH the folder of a script is not on the path by itself.
here = os.path.dirname(__file__)
sys.path[:] = [here, *(folder for folder in sys.path if folder != here)]

if __name__ == "__main__":
    loaded_by_python = frozenset(sys.modules)
    from blitcast_host.run import main

    main(loaded_by_python)
