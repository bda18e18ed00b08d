"""Joysticks once more, with named controls in place of numbered ones."""

from __future__ import annotations

from .. import event
from .._arguments import read_text
from .._bridge import Handle, call, error  # noqa: F401
from ..joystick import Joystick
from ..rect import read_int


def init() -> None:
    """Starts the module, which `pygame.init` does not."""
    call("controller.init")


def quit() -> None:
    """Stops the module and every Controller."""
    call("controller.quit")


def get_init() -> bool:
    """Whether the module is started."""
    return call("controller.get_init")


def set_eventstate(state: bool) -> None:
    """Turns the CONTROLLER events on or off."""
    call("controller.set_eventstate", bool(state))


def get_eventstate() -> bool:
    """Whether the CONTROLLER events are on."""
    return call("controller.get_eventstate")


def get_count() -> int:
    """The number of joysticks."""
    return call("controller.get_count")


def update() -> None:
    """Takes in new input."""
    event.pump()


def is_controller(index: int) -> bool:
    """Whether a joystick has the standard layout, as one that waits for its gamepad does."""
    return call("controller.is_controller", read_int(index))


def name_forindex(index: int) -> str | None:
    """The name of such a joystick, or None for any other."""
    return call("controller.name_forindex", read_int(index))


class Controller:
    """A joystick whose controls go by the `CONTROLLER_` constants."""

    def __init__(self, index: int) -> None:
        self._pg_handle = Handle(call("new controller.Controller", read_int(index)))

    @staticmethod
    def from_joystick(joy: Joystick) -> Controller:
        """The Controller for a joystick's gamepad."""
        if not isinstance(joy, Joystick):
            raise TypeError(f"argument must be Joystick, not {type(joy).__name__}")
        return Controller(joy.get_id())

    @property
    def id(self) -> int:
        """The joystick's id, and the `instance_id` of its events."""
        return call(".id", self._pg_handle * 1j)

    @property
    def name(self) -> str:
        """The browser's name for the gamepad."""
        return call(".name", self._pg_handle * 1j)

    def init(self) -> None:
        """Makes it readable again after `quit`."""
        call(".init", self._pg_handle * 1j)

    def quit(self) -> None:
        """Stops its events."""
        call(".quit", self._pg_handle * 1j)

    def get_init(self) -> bool:
        """Whether it is initialised."""
        return call(".get_init", self._pg_handle * 1j)

    def attached(self) -> bool:
        """Whether a gamepad is plugged in now."""
        return call(".attached", self._pg_handle * 1j)

    def as_joystick(self) -> Joystick:
        """The same gamepad, with numbered controls."""
        return Joystick(self.id)

    def get_axis(self, axis: int) -> int:
        """A stick from -32767 to 32767, or a trigger from 0."""
        return call(".get_axis", self._pg_handle * 1j, read_int(axis))

    def get_button(self, button: int) -> bool:
        """Whether a button is held."""
        return call(".get_button", self._pg_handle * 1j, read_int(button))

    def get_mapping(self) -> dict[str, str]:
        """The joystick's control behind each name."""
        return call(".get_mapping", self._pg_handle * 1j)

    def set_mapping(self, mapping: dict[str, str]) -> int:
        """Replaces the mapping, and gives 0, since every Controller had one before."""
        call(".set_mapping", self._pg_handle * 1j, {read_text(name): read_text(mapping[name]) for name in mapping})
        return 0

    def rumble(self, low_frequency: float, high_frequency: float, duration: int) -> bool:
        """As `Joystick.rumble`."""
        return self.as_joystick().rumble(low_frequency, high_frequency, duration)

    def stop_rumble(self) -> None:
        """Stops the motors."""
        call(".stop_rumble", self._pg_handle * 1j)

    def set_led(self, color: object, /) -> bool:
        """As `Joystick.set_led`."""
        return self.as_joystick().set_led(color)
