"""The named colours."""

from __future__ import annotations

from ._bridge import call, is_detached

_table: dict[str, int] = {} if is_detached() else call("services.namedColors")

#: Red, green, blue and alpha by name.
THECOLORS: dict[str, tuple[int, int, int, int]] = {
    spelling: (rgb >> 16, rgb >> 8 & 255, rgb & 255, 255)
    for name, rgb in _table.items()
    for spelling in (name, name.replace("gray", "grey"))
}
