"""`Color`. It keeps its channels packed as the core takes them, so that drawing with one converts nothing."""

from __future__ import annotations

from ..rect._numbers import is_sequence
from . import _spaces
from ._parse import parse_channels, parse_number, parse_text

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable, Iterator, Sequence, TypeVar, Union

    from ..rect._types import Attribute, Items
    from ._export import ChannelArray

    Self = TypeVar("Self", bound="Color")
    ColorLike = Union["Color", Items[float], str, int]
else:
    ColorLike = object

allocate = object.__new__
MOST_REMEMBERED_TEXTS = 1024
_texts: dict[str, int] = {}


def read_color(value: object) -> int:
    """Anything that stands for a colour, as unsigned 0xAARRGGBB. An int is read as 0xRRGGBBAA."""
    if type(value) is tuple or type(value) is list:
        if len(value) == 3:
            r, g, b = value
            if type(r) is type(g) is type(b) is int and 0 <= r < 256 and 0 <= g < 256 and 0 <= b < 256:
                return r * 65536 + g * 256 + b + 0xFF000000
        elif len(value) == 4:
            r, g, b, a = value
            if type(r) is type(g) is type(b) is type(a) is int and not (r | g | b | a) >> 8:
                return r * 65536 + g * 256 + b + a * 16777216
    elif isinstance(value, Color):
        return value._pg_argb
    elif isinstance(value, str):
        argb = _texts.get(value)
        if argb is None:
            if len(_texts) >= MOST_REMEMBERED_TEXTS:
                _texts.clear()
            argb = _texts[value] = parse_text(value)
        return argb
    elif isinstance(value, int):
        return parse_number(value)
    return parse_channels(value)


def new_color(argb: int) -> Color:
    """A `Color` from a number that is known to be unsigned 0xAARRGGBB."""
    color = allocate(Color)
    color._pg_argb = argb
    color._pg_length = 4
    return color


def read_channel(value: object) -> int:
    """An integer from 0 to 255."""
    if not hasattr(value, "__index__"):
        raise TypeError(f"invalid color argument: a channel is an integer, not {type(value).__name__}")
    channel: int = value.__index__()
    if not 0 <= channel <= 255:
        raise ValueError(f"invalid color argument: {channel} is not from 0 to 255")
    return channel


def _channel(shift: int, doc: str) -> Attribute[int, int]:
    others = 0xFFFFFFFF ^ 255 << shift

    def read(color: Color) -> int:
        return color._pg_argb >> shift & 255

    def write(color: Color, value: int) -> None:
        color._pg_argb = color._pg_argb & others | read_channel(value) << shift

    return property(read, write, doc=doc)


def _operator(combine: Callable[[int, int], int]) -> Callable[[Color, object], Color]:
    def operate(color: Color, other: object) -> Color:
        if not isinstance(other, Color):
            return NotImplemented
        return color._pg_derive(*map(combine, color._pg_channels(), other._pg_channels()))

    return operate


class Color:
    """Red, green, blue and alpha, each from 0 to 255. Made from those, a name, hex digits or 0xRRGGBBAA."""

    __slots__ = ("_pg_argb", "_pg_length", "_pg_array", "__weakref__")
    _pg_argb: int
    _pg_length: int
    _pg_array: ChannelArray

    def __new__(cls: type[Self], *args: object, **kwargs: object) -> Self:
        color = allocate(cls)
        color._pg_argb = 0xFF000000
        color._pg_length = 4
        return color

    def __init__(self, r: ColorLike, g: float | None = None, b: float | None = None, a: float | None = None) -> None:
        if g is None and b is None and a is None:
            self._pg_argb = read_color(r)
        else:
            self._pg_argb = read_color((r, g, b) if a is None else (r, g, b, a))
        self._pg_length = 4

    def update(self, r: ColorLike, g: int | None = None, b: int | None = None, a: int | None = None) -> None:
        """Takes a new value, given as to the constructor. Three separate channels leave alpha as it is."""
        if g is None and b is None and a is None:
            self._pg_argb = read_color(r)
        elif a is None:
            self._pg_argb = read_color((r, g, b, self._pg_argb >> 24))
        else:
            self._pg_argb = read_color((r, g, b, a))
            self._pg_length = 4

    r = _channel(16, "Red, from 0 to 255.")
    g = _channel(8, "Green, from 0 to 255.")
    b = _channel(0, "Blue, from 0 to 255.")
    a = _channel(24, "Alpha, from 0 (clear) to 255 (opaque).")

    def _pg_channels(self) -> tuple[int, int, int, int]:
        argb = self._pg_argb
        return argb >> 16 & 255, argb >> 8 & 255, argb & 255, argb >> 24

    def _pg_derive(self: Self, red: int, green: int, blue: int, alpha: int) -> Self:
        """A result of the same class, made without its `__init__`."""
        result = allocate(type(self))
        result._pg_argb = alpha << 24 | red << 16 | green << 8 | blue
        result._pg_length = 4
        return result

    def _pg_shares(self) -> tuple[float, float, float]:
        red, green, blue, _ = self._pg_channels()
        return red / 255, green / 255, blue / 255

    def _pg_set_shares(self, shares: Sequence[float], alpha: Sequence[float] = ()) -> None:
        red, green, blue = (int(share * 255) & 255 for share in shares)
        opacity = int(alpha[0] * 255) if alpha else self._pg_argb >> 24
        self._pg_argb = opacity << 24 | red << 16 | green << 8 | blue

    @property
    def hsva(self) -> tuple[float, ...]:
        """Hue from 0 to 360; saturation, value and alpha from 0 to 100."""
        return (*_spaces.to_hsv(*self._pg_shares()), self.a / 255 * 100)

    @hsva.setter
    def hsva(self, value: Sequence[float]) -> None:
        parts = _spaces.read_components("HSVA", value)
        self._pg_set_shares(_spaces.from_hsv(*parts[:3]), [part / 100 for part in parts[3:]])

    @property
    def hsla(self) -> tuple[float, ...]:
        """Hue from 0 to 360; saturation, lightness and alpha from 0 to 100."""
        return (*_spaces.to_hsl(*self._pg_shares()), self.a / 255 * 100)

    @hsla.setter
    def hsla(self, value: Sequence[float]) -> None:
        parts = _spaces.read_components("HSLA", value)
        self._pg_set_shares(_spaces.from_hsl(*parts[:3]), [part / 100 for part in parts[3:]])

    @property
    def cmy(self) -> tuple[float, ...]:
        """Cyan, magenta and yellow, from 0 to 1."""
        return tuple(1 - share for share in self._pg_shares())

    @cmy.setter
    def cmy(self, value: Sequence[float]) -> None:
        self._pg_set_shares([1 - ink for ink in _spaces.read_components("CMY", value)])

    @property
    def i1i2i3(self) -> tuple[float, ...]:
        """Brightness from 0 to 1, and two colour differences from -0.5 to 0.5."""
        return _spaces.to_i1i2i3(*self._pg_shares())

    @i1i2i3.setter
    def i1i2i3(self, value: Sequence[float]) -> None:
        self._pg_set_shares(_spaces.from_i1i2i3(*_spaces.read_components("I1I2I3", value)))

    @property
    def normalized(self) -> tuple[float, ...]:
        """The four channels, from 0 to 1."""
        return (*self._pg_shares(), self.a / 255)

    @normalized.setter
    def normalized(self, value: Sequence[float]) -> None:
        parts = _spaces.read_components("normalized", value)
        self._pg_argb = read_color([int(part * 255 + 0.5) for part in parts])

    @property
    def hex(self) -> str:
        """The colour as `#rrggbbaa`."""
        return f"#{self.__index__():08x}"

    @hex.setter
    def hex(self, value: str) -> None:
        if not isinstance(value, str):
            raise TypeError(f"hex must be a string, not {type(value).__name__}")
        if not value.startswith(("#", "0x")):
            raise ValueError(f"invalid hex string {value!r}: it must begin with # or 0x")
        self._pg_argb = parse_text(value)

    @classmethod
    def _pg_from(cls: type[Self], space: str, components: tuple[object, ...]) -> Self:
        color = Color.__new__(cls)
        setattr(color, space, components[0] if len(components) == 1 else components)
        return color

    @classmethod
    def from_hsva(cls: type[Self], *components: object) -> Self:
        """The colour with this `hsva`."""
        return cls._pg_from("hsva", components)

    @classmethod
    def from_hsla(cls: type[Self], *components: object) -> Self:
        """The colour with this `hsla`."""
        return cls._pg_from("hsla", components)

    @classmethod
    def from_cmy(cls: type[Self], *components: object) -> Self:
        """The colour with this `cmy`."""
        return cls._pg_from("cmy", components)

    @classmethod
    def from_i1i2i3(cls: type[Self], *components: object) -> Self:
        """The colour with this `i1i2i3`."""
        return cls._pg_from("i1i2i3", components)

    @classmethod
    def from_normalized(cls: type[Self], *components: object) -> Self:
        """The colour with these channels from 0 to 1."""
        return cls._pg_from("normalized", components)

    @classmethod
    def from_hex(cls: type[Self], hex: str, /) -> Self:
        """The colour with this `hex`."""
        return cls._pg_from("hex", (hex,))

    def normalize(self) -> tuple[float, ...]:
        """The four channels, from 0 to 1."""
        return self.normalized

    def correct_gamma(self: Self, gamma: float, /) -> Self:
        """The colour with each channel, from 0 to 1, raised to the power `gamma`."""
        if gamma < 0:
            return self._pg_derive(255, 255, 255, 255)
        return self._pg_derive(*(int((channel / 255) ** gamma * 255 + 0.5) for channel in self._pg_channels()))

    def set_length(self, length: int, /) -> None:
        """Sets how many channels the colour has as a sequence, from 1 to 4."""
        if not 1 <= length <= 4:
            raise ValueError("Length needs to be 1,2,3, or 4.")
        self._pg_length = range(5)[length]

    def lerp(self: Self, color: ColorLike, amount: float) -> Self:
        """The colour that is `amount`, from 0 to 1, of the way to another."""
        goal = new_color(read_color(color))._pg_channels()
        if not -1e-6 <= amount <= 1 + 1e-6:
            raise ValueError("Argument 2 must be in range [0, 1]")
        pairs = zip(self._pg_channels(), goal)
        return self._pg_derive(*[int(start * (1 - amount) + end * amount + 0.5) for start, end in pairs])

    def premul_alpha(self: Self) -> Self:
        """The colour with red, green and blue multiplied by alpha."""
        red, green, blue, alpha = self._pg_channels()
        return self._pg_derive((red + 1) * alpha >> 8, (green + 1) * alpha >> 8, (blue + 1) * alpha >> 8, alpha)

    def grayscale(self: Self) -> Self:
        """The grey of the same brightness."""
        red, green, blue, alpha = self._pg_channels()
        grey = int(0.299 * red + 0.587 * green + 0.114 * blue)
        return self._pg_derive(grey, grey, grey, alpha)

    __add__ = _operator(lambda left, right: min(left + right, 255))
    __sub__ = _operator(lambda left, right: max(left - right, 0))
    __mul__ = _operator(lambda left, right: min(left * right, 255))
    __floordiv__ = _operator(lambda left, right: right and left // right)
    __mod__ = _operator(lambda left, right: right and left % right)

    def __invert__(self: Self) -> Self:
        return self._pg_derive(*(255 - channel for channel in self._pg_channels()))

    def __eq__(self, other: object) -> bool:
        if isinstance(other, (Color, tuple)):
            try:
                return self._pg_argb == read_color(other)
            except ValueError:
                pass
        return NotImplemented

    def __index__(self) -> int:
        return (self._pg_argb & 0xFFFFFF) << 8 | self._pg_argb >> 24

    __int__ = __index__

    def __float__(self) -> float:
        return float(self.__index__())

    def __bytes__(self) -> bytes:
        return bytes(self._pg_channels()[: self._pg_length])

    def __buffer__(self, flags: int) -> memoryview:
        return memoryview(self.__bytes__())

    @property
    def __array_struct__(self) -> object:
        if not hasattr(self, "_pg_array"):
            from ._export import ChannelArray

            self._pg_array = ChannelArray()
        return self._pg_array.capsule(self._pg_channels(), self._pg_length)

    def __repr__(self) -> str:
        return repr(self._pg_channels())

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), self._pg_channels()

    def __len__(self) -> int:
        return self._pg_length

    def __iter__(self) -> Iterator[int]:
        return iter(self._pg_channels()[: self._pg_length])

    def __contains__(self, channel: object) -> bool:
        if not isinstance(channel, int):
            raise TypeError(f"'in <pygame.Color>' requires an integer, not {type(channel).__name__}")
        return channel in self._pg_channels()[: self._pg_length]

    def __getitem__(self, index: int) -> int:
        channels = self._pg_channels()
        return channels[index] if self._pg_length == 4 else channels[: self._pg_length][index]

    def __setitem__(self, index: int | slice, value: object) -> None:
        channels = list(self._pg_channels())
        if isinstance(index, slice):
            if not is_sequence(value):
                raise TypeError(f"a slice of a Color takes a sequence, not {type(value).__name__}")
            places = range(4)[index]
            if len(value) != len(places):
                raise ValueError(f"cannot put {len(value)} values in a slice of {len(places)} channels")
            channels[index] = map(read_channel, value)
        else:
            channels[range(self._pg_length)[index]] = read_channel(value)
        self._pg_argb = read_color(channels)

    def __delitem__(self, index: object) -> None:
        raise TypeError("a Color's channels cannot be deleted")
