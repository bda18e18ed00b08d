"""What pygame 2's events have that the core's lack."""

from __future__ import annotations

from ._numbering import our_keys
from .constants import _events as types

#: The names of the types that nothing here sends, and that the core therefore does not know.
UNSENT_NAMES = {
    types.APP_TERMINATING: "AppTerminating",
    types.APP_LOWMEMORY: "AppLowMemory",
    types.APP_WILLENTERBACKGROUND: "AppWillEnterBackground",
    types.APP_DIDENTERBACKGROUND: "AppDidEnterBackground",
    types.APP_WILLENTERFOREGROUND: "AppWillEnterForeground",
    types.APP_DIDENTERFOREGROUND: "AppDidEnterForeground",
    types.LOCALECHANGED: "LocaleChanged",
    types.KEYMAPCHANGED: "KeyMapChanged",
    types.CONTROLLERTOUCHPADDOWN: "ControllerTouchpadDown",
    types.CONTROLLERTOUCHPADMOTION: "ControllerTouchpadMotion",
    types.CONTROLLERTOUCHPADUP: "ControllerTouchpadUp",
    types.CONTROLLERSENSORUPDATE: "ControllerSensorUpdate",
    types.DROPFILE: "DropFile",
    types.DROPTEXT: "DropText",
    types.DROPBEGIN: "DropBegin",
    types.DROPCOMPLETE: "DropComplete",
    types.AUDIODEVICEADDED: "AudioDeviceAdded",
    types.AUDIODEVICEREMOVED: "AudioDeviceRemoved",
    types.RENDER_TARGETS_RESET: "RenderTargetsReset",
    types.RENDER_DEVICE_RESET: "RenderDeviceReset",
    types.MIDIIN: "MidiIn",
    types.MIDIOUT: "MidiOut",
    types.WINDOWTAKEFOCUS: "WindowTakeFocus",
    types.WINDOWHITTEST: "WindowHitTest",
    types.WINDOWICCPROFCHANGED: "WindowICCProfChanged",
    types.WINDOWDISPLAYCHANGED: "WindowDisplayChanged",
}

#: The types that name their window. The display's is None.
WINDOWED = frozenset(
    value for name, value in vars(types).items() if name.startswith(("KEY", "TEXT", "MOUSE", "FINGER", "WINDOW"))
)

FINGER_FLOATS = ("x", "y", "dx", "dy", "pressure")
#: The members that are floats. A whole number crosses the bridge as an int.
FLOATS = {
    types.JOYAXISMOTION: ("value",),
    types.MOUSEWHEEL: ("precise_x", "precise_y"),
    types.FINGERDOWN: FINGER_FLOATS,
    types.FINGERUP: FINGER_FLOATS,
    types.FINGERMOTION: FINGER_FLOATS,
    types.MULTIGESTURE: ("x", "y", "pinched", "rotated"),
}


def complete_members(event_type: int, members: dict[str, object]) -> None:
    """Gives the members of one of the core's events their form in pygame 2."""
    if event_type in WINDOWED:
        members["window"] = None
    key = members.get("key")
    if isinstance(key, int):
        members["key"] = our_keys.get(key, key)
    for name in FLOATS.get(event_type, ()):
        if name in members:
            members[name] = float(members[name])  # type: ignore[arg-type]
