"""Errors, handles, and arrays that have been checked for C."""

import ctypes
import os
import threading
import weakref
from ctypes import byref
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _c

Floats = NDArray[np.float32]
Words = NDArray[np.uint32]

SCHEMES = ("bi3", "quartic", "spatch", "catmull-clark")
CREASE = np.dtype([("vertices", np.uint32, 2), ("sharpness", np.float32)])
CORNER = np.dtype([("vertex", np.uint32), ("sharpness", np.float32)])
_KINDS = ("none", "argument", "input", "limit", "memory", "file", "unsupported", "device")


class Error(Exception):
    """`kind` is "argument", "input", "limit", "memory", "file" or "unsupported"."""

    def __init__(self, message: str, kind: str = "argument") -> None:
        super().__init__(message)
        self.kind = kind


def _call(function: Any, *arguments: Any) -> None:
    error = _c.burnish_error()
    if not function(*arguments, byref(error)):
        raise Error(_text(error.message), _KINDS[error.kind])


def _text(raw: bytes) -> str:
    return raw.decode(errors="replace")


class _Handle:
    """Owns a C object, and keeps the one that it was made from. Copies of its holder share it."""

    def __init__(self, create: Any, destroy: Any, *arguments: Any) -> None:
        address = self._as_parameter_ = ctypes.c_void_p()
        _call(create, *arguments, byref(address))
        parents = [given for given in arguments if isinstance(given, _Handle)]
        weakref.finalize(self, lambda _: destroy(address), parents)
        self.lock = threading.Lock()

    def __deepcopy__(self, memo: Any) -> "_Handle":
        return self


def _bytes(name: str, text: Any) -> bytes:
    """C would stop at a NUL."""
    if not isinstance(text, (str, bytes, os.PathLike)) or b"\0" in os.fsencode(text):
        raise Error(f"{name} must be one text, without a NUL; not {text!r}")
    return os.fsencode(text)


def _array(name: str, values: ArrayLike, kind: Any) -> NDArray[Any]:
    try:
        return np.ascontiguousarray(values, kind)
    except (TypeError, ValueError, OverflowError):
        advice = "; for faces of several sizes, give one flat list and face_sizes" * (name == "indices")
        raise Error(f"{name} must be numbers, in rows of one length{advice}") from None


def _copy(address: int | None, kind: Any, *shape: int) -> Any:
    if not address:
        return None
    array = np.empty(shape, kind)
    ctypes.memmove(array.ctypes.data, address, array.nbytes)
    return array


def _floats(name: str, values: ArrayLike, width: int, count: int | None = None) -> Floats:
    array = _array(name, values, np.float32)
    if array.ndim != 2 or array.shape[1] != width or count not in (None, len(array)):
        raise Error(f"{name} has the shape {array.shape}; it needs ({count or 'n'}, {width})")
    return array


def _words(name: str, values: ArrayLike, count: int | None = None) -> Words:
    """ctypes and NumPy would wrap or round a wrong number silently."""
    given = _array(name, values, np.float64).ravel()
    if not np.all((given >= 0) & (given <= _c.NONE) & (given == np.floor(given))):
        raise Error(f"{name} must be whole, and from 0 to {_c.NONE}")
    array = given.astype(np.uint32)
    if count not in (None, len(array)):
        raise Error(f"{name} has {len(array)} numbers; it needs {count}")
    return array


def _word(name: str, value: int) -> int:
    return int(_words(name, value)[0])


def _tags(name: str, given: Any, kind: np.dtype[Any]) -> NDArray[Any]:
    """Creases or corners."""
    try:
        pairs = [(where, float(sharpness)) for where, sharpness in given]
    except (TypeError, ValueError):
        raise Error(f"each of {name} must be a place and a sharpness") from None
    tags = np.zeros(len(pairs), kind)
    places = tags[kind.names[0]] if kind.names else tags
    places[:] = _words(f"the vertices of {name}", [where for where, _ in pairs], places.size).reshape(places.shape)
    tags["sharpness"] = [sharpness for _, sharpness in pairs]
    return tags
