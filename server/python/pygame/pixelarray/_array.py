"""The `PixelArray` class. Single pixels are read and written in place, and the core does the rest."""

from __future__ import annotations

from operator import index
from typing import Iterator, Sequence

from .._arguments import read_float
from .._bridge import call
from .._buffers import Exporter, Layout
from ..color import Color, ColorLike
from ..surface import Surface, adopt, surface_ref
from ._pixels import Pixels

#: How much red, green and blue count in the distance of two colours, unless the game says otherwise.
BRIGHTNESS = (0.299, 0.587, 0.114)
CLOSED = "Operation on closed PixelArray."

allocate = object.__new__


def read_tolerance(distance: float, weights: Sequence[float] | None) -> tuple[float, list[float]]:
    if weights is None:
        weights = BRIGHTNESS
    if not hasattr(weights, "__len__") or len(weights) < 3:
        raise TypeError("weights must be a sequence of three numbers")
    return read_float(distance), [read_float(weights[channel]) for channel in range(3)]


def pick(key: object, length: int) -> int | range:
    """What an index or a slice chooses along one axis."""
    if isinstance(key, slice):
        return range(length)[key]
    if key is ... or key is None:
        return range(length)
    if not hasattr(key, "__index__"):
        raise TypeError(f"an index must be an integer, a slice or an ellipsis, not {type(key).__name__}")
    at = index(key)  # type: ignore[arg-type]
    if not -length <= at < length:
        raise IndexError("array index out of range")
    return at % length


class PixelArray(Exporter):
    """A surface's own pixels as mapped values `[x][y]`. The surface is locked until this is closed or dropped."""

    __module__ = "pygame.pixelarray"
    __slots__ = ("_pg_pixels", "_pg_root", "_pg_start", "_pg_shape", "_pg_strides", "__dict__", "__weakref__")

    #: None once closed.
    _pg_pixels: Pixels | None
    #: Of a slice, the array that holds the lock.
    _pg_root: PixelArray | None
    #: Bytes from the surface's first pixel.
    _pg_start: int
    _pg_shape: tuple[int, ...]
    _pg_strides: tuple[int, ...]

    def __new__(cls, surface: Surface, *args: object, **keywords: object) -> PixelArray:
        surface_ref(surface)
        self = allocate(cls)
        self._pg_pixels = pixels = Pixels(surface, self)
        self._pg_root = None
        self._pg_start = 0
        self._pg_shape = (surface._pg_w, surface._pg_h)
        self._pg_strides = (pixels.size, pixels.pin.pitch)
        return self

    def _open(self) -> Pixels:
        if self._pg_pixels is None:
            raise ValueError(CLOSED)
        return self._pg_pixels

    def _part(self, start: int, shape: tuple[int, ...], strides: tuple[int, ...]) -> PixelArray:
        part = allocate(PixelArray)
        part._pg_pixels = self._pg_pixels
        part._pg_root = self if self._pg_root is None else self._pg_root
        part._pg_start = start
        part._pg_shape = shape
        part._pg_strides = strides
        return part

    def _plain(self) -> tuple[object, ...]:
        """What the core takes. An array of one axis is a row."""
        surface = surface_ref(self._open().surface)
        return surface, self._pg_start, (*self._pg_shape, 1)[:2], (*self._pg_strides, 0)[:2]

    def _layout(self) -> Layout:
        pixels = self._open()
        address = pixels.pin.address + self._pg_start
        return Layout(pixels, address, self._pg_shape, self._pg_strides, pixels.size)

    def _select(self, key: object) -> tuple[int, tuple[int, ...], tuple[int, ...]]:
        """The start, shape and strides of what a subscript chooses."""
        keys = key if isinstance(key, tuple) else (key,)
        if len(keys) > len(self._pg_shape):
            raise IndexError("too many indices for the array")
        start = self._pg_start
        shape: tuple[int, ...] = ()
        strides: tuple[int, ...] = ()
        for axis_key, length, stride in zip((*keys, ..., ...), self._pg_shape, self._pg_strides):
            chosen = pick(axis_key, length)
            if isinstance(chosen, int):
                start += chosen * stride
            else:
                start += chosen.start * stride
                shape += (len(chosen),)
                strides += (chosen.step * stride,)
        return start, shape, strides

    def __getitem__(self, key: object) -> PixelArray | int | None:
        pixels = self._pg_pixels or self._open()
        shape, strides = self._pg_shape, self._pg_strides
        # Games go through every pixel with `[x][y]` and `[x, y]`.
        if type(key) is int and 0 <= key < shape[0]:
            if len(shape) == 1:
                return pixels.cells[self._pg_start + key * strides[0] >> pixels.shift]
            return self._part(self._pg_start + key * strides[0], shape[1:], strides[1:])
        if type(key) is tuple and len(key) == 2 == len(shape):
            x, y = key
            if type(x) is int and type(y) is int and 0 <= x < shape[0] and 0 <= y < shape[1]:
                return pixels.cells[self._pg_start + x * strides[0] + y * strides[1] >> pixels.shift]
        if key is ...:
            return self
        start, shape, strides = self._select(key)
        if not shape:
            return pixels.cells[start >> pixels.shift]
        return None if 0 in shape else self._part(start, shape, strides)

    def __setitem__(self, key: object, value: object) -> None:
        pixels = self._pg_pixels or self._open()
        shape, strides = self._pg_shape, self._pg_strides
        if type(value) is not PixelArray:
            if type(key) is int and len(shape) == 1 and 0 <= key < shape[0]:
                pixels.cells[self._pg_start + key * strides[0] >> pixels.shift] = pixels.mapped(value)
                return
            if type(key) is tuple and len(key) == 2 == len(shape):
                x, y = key
                if type(x) is int and type(y) is int and 0 <= x < shape[0] and 0 <= y < shape[1]:
                    at = self._pg_start + x * strides[0] + y * strides[1]
                    pixels.cells[at >> pixels.shift] = pixels.mapped(value)
                    return
        start, shape, strides = self._select(key)
        if not shape and not isinstance(value, PixelArray):
            pixels.cells[start >> pixels.shift] = pixels.mapped(value)
        elif 0 not in shape:
            self._part(start, shape or (1,), strides or (0,))._assign(value)

    def _assign(self, value: object) -> None:
        pixels = self._open()
        if isinstance(value, PixelArray):
            # One axis goes with the last of two, as in numpy.
            source = value.transpose() if value.ndim < self.ndim else value
            call("services.assignPixels", self._plain(), source._plain())
        elif isinstance(value, (tuple, Color, str)) or not hasattr(value, "__len__"):
            call("services.fillPixels", self._plain(), [pixels.mapped(value)])
        else:
            colors: Sequence[object] = value  # type: ignore[assignment]
            if len(colors) != len(self):
                raise ValueError(f"sequence size mismatch: {len(colors)} colors for {len(self)} places")
            call("services.fillPixels", self._plain(), [pixels.mapped(color) for color in colors])

    def __len__(self) -> int:
        return self._pg_shape[0]

    def __iter__(self) -> Iterator[PixelArray | int | None]:
        self._open()
        return map(self.__getitem__, range(len(self)))

    def __contains__(self, color: object) -> bool:
        return call("services.hasPixel", self._plain(), self._open().mapped(color))

    def __repr__(self) -> str:
        if self._pg_pixels is None:
            return "PixelArray(closed)"
        if self.ndim == 1:
            return f"PixelArray(\n  {list(self)}\n)"
        rows = "".join(f"\n  {[self[x, y] for x in range(len(self))]}" for y in range(self._pg_shape[1]))
        return f"PixelArray([{rows}]\n)"

    def __enter__(self) -> PixelArray:
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()

    def close(self) -> None:
        """Unlocks the surface. The array cannot be used afterwards."""
        if self._pg_pixels is not None and self._pg_root is None:
            self._pg_pixels.pin.unlock()
        self._pg_pixels = self._pg_root = None

    @property
    def surface(self) -> Surface:
        """The surface whose pixels these are."""
        return self._open().surface

    @property
    def itemsize(self) -> int:
        """The bytes of a pixel."""
        return self._open().size

    @property
    def ndim(self) -> int:
        """The number of axes: 1 or 2."""
        return len(self._pg_shape)

    @property
    def shape(self) -> tuple[int, ...]:
        """The length of each axis."""
        return self._pg_shape

    @property
    def strides(self) -> tuple[int, ...]:
        """The bytes from one pixel to the next along each axis."""
        return self._pg_strides

    @property
    def _pixels_address(self) -> int:
        return self._layout().address

    def transpose(self) -> PixelArray:
        """The same pixels with the axes exchanged. An array of one axis becomes a single column."""
        self._open()
        return self._part(self._pg_start, (*self._pg_shape, 1)[1::-1], (*self._pg_strides, 0)[1::-1])

    def make_surface(self) -> Surface:
        """A new surface with a copy of the pixels."""
        return adopt(call("services.copyPixels", self._plain()))

    def replace(
        self, color: ColorLike, repcolor: ColorLike, distance: float = 0, weights: Sequence[float] | None = BRIGHTNESS
    ) -> None:
        """Gives another colour to each pixel that is within `distance`, from 0 to 1, of `color`."""
        mapped = self._open().mapped
        tolerance = read_tolerance(distance, weights)
        call("services.replacePixels", self._plain(), mapped(color), mapped(repcolor), tolerance)

    def _matches(self, other: object, distance: float, weights: Sequence[float] | None) -> PixelArray:
        return PixelArray(adopt(call("services.matchPixels", self._plain(), other, read_tolerance(distance, weights))))

    def extract(
        self, color: ColorLike, distance: float = 0, weights: Sequence[float] | None = BRIGHTNESS
    ) -> PixelArray:
        """The array of a new surface: white where a pixel is within `distance` of `color`, and black elsewhere."""
        return self._matches(self._open().mapped(color), distance, weights)

    def compare(
        self, array: PixelArray, distance: float = 0, weights: Sequence[float] | None = BRIGHTNESS
    ) -> PixelArray:
        """The array of a new surface: white where the two arrays are within `distance`, and black elsewhere."""
        if not isinstance(array, PixelArray):
            raise TypeError(f"argument must be pygame.PixelArray, not {type(array).__name__}")
        return self._matches(array._plain(), distance, weights)
