"""The machine that the game runs on, which is the server and not the player's."""

from __future__ import annotations

from ._arguments import read_text
from ._bridge import call


def get_pref_path(org: str, app: str) -> str:
    """A folder for saves, made if need be, under XDG_DATA_HOME or `~/.local/share`. The path ends in a slash."""
    return call("system.get_pref_path", read_text(org), read_text(app))


def get_pref_locales() -> list[dict[str, str | None]]:
    """The `language` and `country` of each locale that the game's environment names, the most wanted first."""
    return list(call("system.get_pref_locales"))


def get_total_ram() -> int:
    """The server's memory, in MiB."""
    return call("system.get_total_ram")


def get_power_state() -> None:
    """None, for unknown: the player's battery is out of the server's sight."""


def get_cpu_instruction_sets() -> dict[str, bool]:
    """Whether the server's processor has each instruction set."""
    return call("system.get_cpu_instruction_sets")
