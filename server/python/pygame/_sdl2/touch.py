"""The fingers on the picture."""

from __future__ import annotations

from operator import index as _whole

from .._bridge import call


def get_num_devices() -> int:
    """The number of touch screens: 1 once a finger has touched the picture."""
    return call("touch.get_num_devices")


def get_device(index: int, /) -> int:
    """The `touch_id` of a touch screen."""
    return call("touch.get_device", int(_whole(index)))


def get_num_fingers(touchid: int, /) -> int:
    """The number of fingers that were on the picture at the last pump."""
    return call("touch.get_num_fingers", int(_whole(touchid)))


def get_finger(touchid: int, index: int) -> dict[str, float] | None:
    """The `id`, `x`, `y` and `pressure` of one of those fingers; None past the last."""
    finger: dict[str, float] | None = call("touch.get_finger", int(_whole(touchid)), int(_whole(index)))
    return finger and {name: value if name == "id" else float(value) for name, value in finger.items()}
