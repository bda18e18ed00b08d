"""The fonts that are installed on the server."""

from __future__ import annotations

import os
from typing import Callable, Iterable, Optional, TypeVar, Union

from ._bridge import call
from .font._font import Font
from .rect import read_int

FontNames = Union[str, bytes, Iterable[Union[str, bytes]], None]
Made = TypeVar("Made")
#: Given a path or None, the size, and whether bold and italic are still to be imitated.
Constructor = Callable[[Optional[str], int, bool, bool], Made]
#: The files of each family, by whether they are bold and italic.
Families = dict[str, dict[tuple[bool, bool], str]]

#: Copies for a game to read, filled by `initsysfonts` and `get_fonts`: the installed families, and the stand-ins.
Sysfonts: Families = {}
Sysalias: Families = {}


def _read_names(name: FontNames) -> str:
    if isinstance(name, (str, bytes)):
        return os.fsdecode(name)[:]
    return ",".join(map(os.fsdecode, name or ()))


def _families(service: str) -> Families:
    listed: tuple[tuple[str, bool, bool, str], ...] = call(service)
    families: Families = {}
    for name, bold, italic, path in listed:
        families.setdefault(name, {}).setdefault((bold, italic), path)
    return families


def initsysfonts_unix() -> Families:
    """The installed families."""
    return _families("services.installedFonts")


def create_aliases() -> None:
    """Fills `Sysalias`."""
    Sysalias.update(_families("services.standInFonts"))


def initsysfonts() -> None:
    """Fills `Sysfonts` and `Sysalias`."""
    Sysfonts.update(initsysfonts_unix())
    create_aliases()


def get_fonts() -> list[str]:
    """The names of the installed font families, in lower case and without spaces."""
    if not Sysfonts:
        initsysfonts()
    names: tuple[str, ...] = call("font.get_fonts")
    return list(names)


def match_font(name: FontNames, bold: bool = False, italic: bool = False) -> str | None:
    """The path of the installed font that best fits the first of these names to be found, or None."""
    return call("font.match_font", _read_names(name), bool(bold), bool(italic))


def font_constructor(fontpath: str | None, size: int, bold: bool, italic: bool) -> Font:
    """A `font.Font` with the styles that its file lacks turned on."""
    font = Font(fontpath, size)
    font.bold, font.italic = bold, italic
    return font


def SysFont(
    name: FontNames,
    size: int,
    bold: bool = False,
    italic: bool = False,
    constructor: Constructor[Made] | None = None,
) -> Font | Made:
    """An installed font by name, or the default one if none is found."""
    wanted = _read_names(name), bool(bold), bool(italic)
    if constructor is not None:
        choice: tuple[str | None, bool, bool] = call("services.chooseFont", *wanted)
        return constructor(choice[0], size, *choice[1:])
    font = object.__new__(Font)
    font._hold(call("font.SysFont", wanted[0], read_int(size), *wanted[1:]))
    return font
