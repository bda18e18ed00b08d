"""Gamepads."""

from __future__ import annotations

from . import _sources
from ._arguments import read_float, read_rgba
from ._bridge import Handle, call
from .rect import read_int

#: Whether the game has said how many joysticks to reserve, or that has been worked out for it.
_reserve_is_settled = False


def _settle_reserve() -> None:
    global _reserve_is_settled
    if _reserve_is_settled:
        return
    from ._either_or import prefers_joystick_to_keys

    _reserve_is_settled = True
    _sources.look()
    if prefers_joystick_to_keys(_sources.texts.values()):
        set_reserved(0)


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
    _settle_reserve()
    return call("joystick.get_count")


def set_reserved(count: int) -> None:
    """Sets how many joysticks are counted before any gamepad is plugged in. Only blitcast has this."""
    global _reserve_is_settled
    call("joystick.set_reserved", read_int(count))
    _reserve_is_settled = True


class Joystick:
    """A viewer's gamepad, or a place for one that reads as centred."""

    def __init__(self, id: int) -> None:
        _settle_reserve()
        self._pg_id = read_int(id)
        self._pg_handle = Handle(call("new joystick.Joystick", self._pg_id))

    def __eq__(self, other: object) -> bool:
        # pygame gives one object for each device.
        return isinstance(other, Joystick) and self._pg_id == other._pg_id

    def __hash__(self) -> int:
        return self._pg_id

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
        return float(call(".get_axis", self._pg_handle * 1j, read_int(axis)))

    def get_button(self, button: int, /) -> bool:
        """Whether a button is held."""
        return call(".get_button", self._pg_handle * 1j, read_int(button))

    def get_hat(self, hat: int, /) -> tuple[int, int]:
        """A hat: -1 is left or down, 1 is right or up."""
        return call(".get_hat", self._pg_handle * 1j, read_int(hat))

    def get_ball(self, ball: int, /) -> tuple[int, int]:
        """A trackball's motion. It raises for every number, since browsers report none."""
        return call(".get_ball", self._pg_handle * 1j, read_int(ball))

    def get_guid(self) -> str:
        """Thirty-two hex digits that are the same for all gamepads of a model."""
        return call(".get_guid", self._pg_handle * 1j)

    def get_power_level(self) -> str:
        """The state of its battery: "unknown", since browsers do not tell."""
        return call(".get_power_level", self._pg_handle * 1j)

    def rumble(self, low_frequency: float, high_frequency: float, duration: int) -> bool:
        """Runs the heavy and the light motor, each from 0 to 1, for some ms or with 0 until stopped, if it can."""
        strengths = read_float(low_frequency), read_float(high_frequency)
        return call(".rumble", self._pg_handle * 1j, *strengths, read_int(duration))

    def stop_rumble(self) -> None:
        """Stops the motors."""
        call(".stop_rumble", self._pg_handle * 1j)

    def set_led(self, color: object, /) -> bool:
        """Gives False: browsers cannot set a gamepad's light."""
        read_rgba(color)
        return False


JoystickType = Joystick
