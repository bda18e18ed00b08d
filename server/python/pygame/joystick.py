"""Gamepads."""

from __future__ import annotations

from ._bridge import Handle, call
from .rect import read_int


def init() -> None:
    """Starts the module."""
    call("joystick.init")


def quit() -> None:
    """Stops the module and every Joystick."""
    call("joystick.quit")


def get_init() -> bool:
    """Whether the module is started."""
    return call("joystick.get_init")


def get_count() -> int:
    """The number of joysticks, including those reserved for gamepads to come."""
    return call("joystick.get_count")


class Joystick:
    """A viewer's gamepad, or a place for one that reads as centred."""

    def __init__(self, id: int) -> None:
        self._pg_handle = Handle(call("new joystick.Joystick", read_int(id)))
        Joystick.init(self)

    def init(self) -> None:
        """Makes it readable and starts its events."""
        call(".init", self._pg_handle * 1j)

    def quit(self) -> None:
        """Stops its events."""
        call(".quit", self._pg_handle * 1j)

    def get_init(self) -> bool:
        """Whether it is initialised."""
        return call(".get_init", self._pg_handle * 1j)

    def get_id(self) -> int:
        """The id it was made with."""
        return call(".get_id", self._pg_handle * 1j)

    def get_instance_id(self) -> int:
        """The `instance_id` of its events."""
        return call(".get_instance_id", self._pg_handle * 1j)

    def get_name(self) -> str:
        """The browser's name for the gamepad."""
        return call(".get_name", self._pg_handle * 1j)

    def get_numaxes(self) -> int:
        """The number of axes."""
        return call(".get_numaxes", self._pg_handle * 1j)

    def get_numbuttons(self) -> int:
        """The number of buttons."""
        return call(".get_numbuttons", self._pg_handle * 1j)

    def get_numhats(self) -> int:
        """The number of hats."""
        return call(".get_numhats", self._pg_handle * 1j)

    def get_numballs(self) -> int:
        """The number of balls."""
        return call(".get_numballs", self._pg_handle * 1j)

    def get_axis(self, axis: int, /) -> float:
        """An axis, from -1 to 1."""
        return call(".get_axis", self._pg_handle * 1j, read_int(axis))

    def get_button(self, button: int, /) -> bool:
        """Whether a button is held."""
        return call(".get_button", self._pg_handle * 1j, read_int(button))

    def get_hat(self, hat: int, /) -> tuple[int, int]:
        """A hat: -1 is left or down, 1 is right or up."""
        return call(".get_hat", self._pg_handle * 1j, read_int(hat))


JoystickType = Joystick
