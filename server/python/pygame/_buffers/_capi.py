"""The structures and functions of CPython's stable C API that sharing memory needs."""

from __future__ import annotations

from ctypes import PYFUNCTYPE, Structure, c_char, c_char_p, c_int, c_ssize_t, c_void_p, py_object, pythonapi

#: What the importer of a buffer asks for. Those after STRIDES come with it.
WRITABLE, FORMAT, ND, STRIDES, C_CONTIGUOUS, F_CONTIGUOUS, ANY_CONTIGUOUS = 0x1, 0x4, 0x8, 0x10, 0x20, 0x40, 0x80
#: The flags of an `ArrayStruct`.
IN_C_ORDER, IN_F_ORDER, ALIGNED, NOT_SWAPPED, WRITEABLE = 0x1, 0x2, 0x100, 0x200, 0x400


class BufferStruct(Structure):
    """`Py_buffer`."""

    _fields_ = [
        ("buf", c_void_p),
        ("obj", c_void_p),
        ("len", c_ssize_t),
        ("itemsize", c_ssize_t),
        ("readonly", c_int),
        ("ndim", c_int),
        ("format", c_void_p),
        ("shape", c_void_p),
        ("strides", c_void_p),
        ("suboffsets", c_void_p),
        ("internal", c_void_p),
    ]


class ArrayStruct(Structure):
    """numpy's `PyArrayInterface`."""

    _fields_ = [
        ("two", c_int),
        ("nd", c_int),
        ("typekind", c_char),
        ("itemsize", c_int),
        ("flags", c_int),
        ("shape", c_void_p),
        ("strides", c_void_p),
        ("data", c_void_p),
        ("descr", c_void_p),
    ]


get_buffer = PYFUNCTYPE(c_int, py_object, c_void_p, c_int)(("PyObject_GetBuffer", pythonapi))
release_buffer = PYFUNCTYPE(None, c_void_p)(("PyBuffer_Release", pythonapi))
add_reference = PYFUNCTYPE(None, py_object)(("Py_IncRef", pythonapi))
new_capsule = PYFUNCTYPE(py_object, c_void_p, c_void_p, c_void_p)(("PyCapsule_New", pythonapi))
open_capsule = PYFUNCTYPE(c_void_p, py_object, c_char_p)(("PyCapsule_GetPointer", pythonapi))
type_from_spec = PYFUNCTYPE(py_object, c_void_p)(("PyType_FromSpec", pythonapi))


def sizes_at(address: int, count: int) -> tuple[int, ...]:
    return tuple((c_ssize_t * count).from_address(address)) if count else ()
