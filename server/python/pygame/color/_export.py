"""Shows a colour's channels to numpy, and to other users of the C array interface."""

from __future__ import annotations

import ctypes

CONTIGUOUS_ALIGNED_NATIVE = 0x1 | 0x2 | 0x100 | 0x200

_new_capsule = ctypes.PYFUNCTYPE(ctypes.py_object, ctypes.c_void_p, ctypes.c_void_p, ctypes.c_void_p)(
    ("PyCapsule_New", ctypes.pythonapi)
)


class ChannelArray(ctypes.Structure):
    """numpy's `PyArrayInterface`, followed by all that it points to. It must outlive its capsules."""

    _fields_ = [
        ("two", ctypes.c_int),
        ("nd", ctypes.c_int),
        ("typekind", ctypes.c_char),
        ("itemsize", ctypes.c_int),
        ("flags", ctypes.c_int),
        ("shape", ctypes.c_void_p),
        ("strides", ctypes.c_void_p),
        ("data", ctypes.c_void_p),
        ("descr", ctypes.c_void_p),
        ("count", ctypes.c_ssize_t),
        ("stride", ctypes.c_ssize_t),
        ("channels", ctypes.c_ubyte * 4),
    ]

    def __init__(self) -> None:
        super().__init__(two=2, nd=1, typekind=b"u", itemsize=1, flags=CONTIGUOUS_ALIGNED_NATIVE, stride=1)
        for pointer, target in ("shape", "count"), ("strides", "stride"), ("data", "channels"):
            setattr(self, pointer, ctypes.addressof(self) + getattr(ChannelArray, target).offset)

    def capsule(self, channels: tuple[int, ...], length: int) -> object:
        """A read-only array of the first `length` channels."""
        self.channels[:] = channels
        self.count = length
        return _new_capsule(ctypes.addressof(self), None, None)
