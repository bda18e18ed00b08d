"""Other colour spaces, to and from red, green and blue between 0 and 1.

A channel is truncated on its way back to a byte, so the order of the arithmetic decides the result. It is pygame's,
which `colorsys` does not match.
"""

from __future__ import annotations

from ..rect._numbers import is_sequence

TYPE_CHECKING = False
if TYPE_CHECKING:
    Triple = tuple[float, float, float]

HUE_AND_PERCENTAGES = ((0.0, 360.0), (0.0, 100.0), (0.0, 100.0), (0.0, 100.0))
LIMITS = {
    "HSVA": HUE_AND_PERCENTAGES,
    "HSLA": HUE_AND_PERCENTAGES,
    "CMY": ((0.0, 1.0),) * 3,
    "I1I2I3": ((0.0, 1.0), (-0.5, 0.5), (-0.5, 0.5)),
    "normalized": ((0.0, 1.0),) * 4,
}


def read_components(space: str, value: object) -> list[float]:
    """The three or four components of a colour in the named space, each within its limits."""
    limits = LIMITS[space]
    if not is_sequence(value) or not 3 <= len(value) <= len(limits):
        raise ValueError(f"invalid {space} value: {value!r:.60}")
    components = []
    for component, (low, high) in zip(value, limits):
        if not hasattr(component, "__float__") or not low <= component.__float__() <= high:
            raise ValueError(f"invalid {space} value: {component!r:.60} is not a number from {low:g} to {high:g}")
        components.append(component.__float__())
    return components


def _hue(red: float, green: float, blue: float) -> float:
    high = max(red, green, blue)
    spread = high - min(red, green, blue)
    if high == red:
        return 60 * ((green - blue) / spread) % 360
    if high == green:
        return 60 * ((blue - red) / spread) + 120
    return 60 * ((red - green) / spread) + 240


def to_hsv(red: float, green: float, blue: float) -> Triple:
    """Hue in degrees; saturation and value in percent."""
    high, low = max(red, green, blue), min(red, green, blue)
    if high == low:
        return 0.0, 0.0, 100 * high
    return _hue(red, green, blue), min(100 * (high - low) / high, 100.0), 100 * high


def from_hsv(hue: float, saturation: float, value: float) -> Triple:
    """The inverse of `to_hsv`."""
    saturation, value = saturation / 100, value / 100
    sector = int(hue / 60)
    along = hue / 60 - sector
    low = value * (1 - saturation)
    falling = value * (1 - saturation * along)
    rising = value * (1 - saturation * (1 - along))
    return (
        (value, rising, low),
        (falling, value, low),
        (low, value, rising),
        (low, falling, value),
        (rising, low, value),
        (value, low, falling),
    )[sector % 6]


def to_hsl(red: float, green: float, blue: float) -> Triple:
    """Hue in degrees; saturation and lightness in percent."""
    high, low = max(red, green, blue), min(red, green, blue)
    lightness = 50 * (high + low)
    if high == low:
        return 0.0, 0.0, lightness
    widest = high + low if lightness <= 50 else 2 - high - low
    return _hue(red, green, blue), min((high - low) / widest * 100, 100.0), lightness


def from_hsl(hue: float, saturation: float, lightness: float) -> Triple:
    """The inverse of `to_hsl`."""
    saturation, lightness = saturation / 100, lightness / 100
    if saturation == 0:
        return lightness, lightness, lightness
    high = lightness * (1 + saturation) if lightness < 0.5 else lightness + saturation - lightness * saturation
    low = 2 * lightness - high

    def channel(turn: float) -> float:
        turn += 1 if turn < 0 else -1 if turn > 1 else 0
        if turn < 1 / 6:
            return low + (high - low) * 6 * turn
        if turn < 0.5:
            return high
        return low + (high - low) * 6 * (2 / 3 - turn) if turn < 2 / 3 else low

    return channel(hue / 360 + 1 / 3), channel(hue / 360), channel(hue / 360 - 1 / 3)


def to_i1i2i3(red: float, green: float, blue: float) -> Triple:
    """Ohta's brightness and two colour differences."""
    return (red + green + blue) / 3, (red - blue) / 2, (2 * green - red - blue) / 4


def from_i1i2i3(i1: float, i2: float, i3: float) -> Triple:
    """The inverse of `to_i1i2i3`."""
    blue = i1 - i2 - 2 * i3 / 3
    red = 2 * i2 + blue
    return red, 3 * i1 - red - blue, blue
