"""A description of what the game runs on, for a bug report."""

from __future__ import annotations

from . import display, mixer, version


def print_debug_info(filename: str | None = None) -> None:
    """Prints the platform, the versions and the state of display and mixer, or writes them to a file."""
    import platform

    facts = {
        "Platform": platform.platform(),
        "Python": f"{platform.python_implementation()} {platform.python_version()}",
        "pygame": f"{version.ver}, as blitcast provides it",
        "SDL": f"none is loaded; the behaviour is that of {version.SDL}",
        "Display driver": display.get_driver() if display.get_init() else "not initialized",
        "Mixer": mixer.get_init() or "not initialized",
    }
    report = "".join(f"{name}: {fact}\n" for name, fact in facts.items())
    if filename is None:
        print(report, end="")
    else:
        with open(filename, "w", encoding="utf-8") as file:
            file.write(report)
