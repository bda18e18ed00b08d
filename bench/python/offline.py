"""usage: offline.py SCRIPT

Runs a game from its own folder, in a window and with no network: some look for news or updates.
"""

from __future__ import annotations

import os
import runpy
import sys

import pygame

WINDOW = (1024, 768)


def refuse_network(event: str, _: object) -> None:
    if event in ("socket.connect", "socket.getaddrinfo", "socket.gethostbyname", "socket.sendto", "webbrowser.open"):
        raise OSError("the benchmark gives games no network")


def run(script: str) -> None:
    sys.addaudithook(refuse_network)
    set_mode = pygame.display.set_mode
    # The two sides have different desktops.
    vars(pygame.display).update(
        list_modes=lambda *_, **__: [WINDOW],
        set_mode=lambda size, flags=0, *rest: set_mode(
            size if all(size) else WINDOW, flags & ~pygame.FULLSCREEN, *rest
        ),
    )
    script = os.path.realpath(script)
    os.chdir(os.path.dirname(script))
    sys.argv[:], sys.path[0] = [script], os.getcwd()
    runpy.run_path(script, run_name="__main__")


if __name__ == "__main__":
    run(sys.argv[1])
