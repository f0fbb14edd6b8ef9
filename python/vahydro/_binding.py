"""Loads the shared library, and turns Python's values into its arguments."""

import ctypes
import inspect
import keyword
import operator
import os
import sys
from pathlib import Path
from typing import Any

import numpy as np


def _load() -> ctypes.CDLL:
    path = os.environ.get("VAHYDRO_LIBRARY")
    if not path:
        # The installation leaves this note. If the library has moved since, the system looks.
        # `pip install -e` leaves it in the environment, to keep the checkout clean.
        notes = [Path(__file__).with_name("library.txt"),
                 *(Path(folder, "vahydro.libs/library.txt") for folder in sys.path)]
        note = next(filter(os.path.exists, notes), notes[0])
        noted = note.parent / os.fsdecode(note.read_bytes().strip()) if note.exists() else note
        name = "libvahydro.1.dylib" if sys.platform == "darwin" else "libvahydro.so.1"
        path = str(noted) if noted.exists() else name
    try:
        return ctypes.CDLL(path)
    except OSError as error:
        raise ImportError(f"vahydro cannot load its library: {error}. Install libvahydro, or set "
                          "VAHYDRO_LIBRARY to the path of the shared library.") from None


library = _load()


class Opaque(ctypes.c_void_p):
    """The address of a handle."""


class Address(ctypes.c_void_p):
    """A callback's user data."""


def record(*members: tuple[str, Any, tuple[int, ...]]) -> "np.dtype[np.void]":
    """The dtype that is laid out as a C struct with these members is."""
    return np.dtype(list(members), align=True)


def _integer(value: Any, least: int, most: int) -> int:
    """ctypes would wrap a number that does not fit."""
    number = operator.index(value)
    if not least <= number <= most:
        raise ValueError(f"{number} is not from {least} to {most}")
    return number


def _plain(word: str) -> str:
    return word.lower().replace("_", "").replace("-", "")


class Choices(dict[str, int]):
    """An enum, by the ends of its constants' names. Case, - and _ do not matter in an argument."""

    def convert(self, value: Any) -> int:
        if not isinstance(value, str):
            return _integer(value, -2**31, 2**31 - 1)
        for word, number in self.items():
            if _plain(word) == _plain(value):
                return number
        raise ValueError(f"'{value}' is none of {', '.join(self)}")

    def word(self, number: int) -> str:
        return next((word for word in self if self[word] == number), str(number))


class Array:
    """A pointer to numbers or structs. It takes a numpy array, a pointer of ctypes, or None."""

    def __init__(self, element: Any, output: bool = False, least: int = 0) -> None:
        self.dtype = np.dtype(element)
        self.output = output
        self.least = least

    def convert(self, value: Any) -> Any:
        if value is None or isinstance(value, (ctypes._Pointer, ctypes.c_void_p)):
            return value
        if not isinstance(value, np.ndarray) or value.dtype != self.dtype:
            raise TypeError(f"it must be a numpy array of {self.dtype}")
        if not (value.flags.c_contiguous and value.flags.aligned):
            raise ValueError("the array must be contiguous")
        if self.output and not value.flags.writeable:
            raise ValueError("the array must be writeable")
        if value.size < self.least:
            raise ValueError(f"the array must have {self.least} elements")
        return value.ctypes.data


def _convert(kind: Any, value: Any) -> Any:
    if isinstance(kind, (Array, Choices)):
        return kind.convert(value)
    if kind is ctypes.c_double:
        return kind(value)
    if kind is ctypes.c_int:
        return _integer(int(value) if isinstance(value, np.bool_) else value, -2**31, 2**31 - 1)
    if kind is ctypes.c_size_t:
        return _integer(value, 0, 2 * sys.maxsize + 1)
    if value is None:
        return kind()
    if kind is ctypes.c_char_p:
        text = os.fsencode(value)
        if b"\0" in text:
            raise ValueError("the text has a null character")
        return text
    if kind is Address:
        return ctypes.cast(value, Address)
    value = getattr(value, "_as_parameter_", value)
    if not isinstance(value, kind):
        raise TypeError(f"it must be a {kind.__name__}, not {type(value).__name__}")
    return value


def _c_type(kind: Any) -> Any:
    if isinstance(kind, Array):
        return ctypes.c_void_p
    return ctypes.c_int if isinstance(kind, Choices) else kind


class Function:
    """A function of the library. It checks the types of its arguments, and releases the GIL."""

    def __init__(self, name: str, result: Any, comment: str, *parameters: tuple[str, Any]) -> None:
        self.__name__ = name
        self.__doc__ = comment
        self.result = result
        self.parameters = parameters
        self._types = [_c_type(result), *(_c_type(kind) for _, kind in parameters)]
        try:
            self._call = ctypes.CFUNCTYPE(*self._types)((name, library))
        except AttributeError:
            raise ImportError(f"{library._name} lacks {name}: it is older than this package, "
                              "or not libvahydro") from None

    @property
    def __signature__(self) -> inspect.Signature:
        names = (name + "_" * keyword.iskeyword(name) for name, _ in self.parameters)
        kind = inspect.Parameter.POSITIONAL_ONLY
        return inspect.Signature([inspect.Parameter(name, kind) for name in names])

    def __repr__(self) -> str:
        return f"<{self.__name__}{self.__signature__}>"

    def __call__(self, *arguments: Any) -> Any:
        if len(arguments) != len(self.parameters):
            raise TypeError(f"{self!r} takes {len(self.parameters)} arguments")
        result = self._call(*self.converted(*arguments))
        is_text = self.result is ctypes.c_char_p and result is not None
        return os.fsdecode(result) if is_text else result

    def converted(self, *arguments: Any) -> list[Any]:
        """The first arguments, as ctypes takes them."""
        values = []
        for (name, kind), value in zip(self.parameters, arguments):
            try:
                values.append(_convert(kind, value))
            except (TypeError, ValueError) as error:
                problem = TypeError if isinstance(error, TypeError) else ValueError
                raise problem(f"{name} of {self.__name__}: {error}") from None
        return values

    def unchecked(self) -> Any:
        """The bare function, for loops of calls that are too short to pay for leaving the GIL."""
        return ctypes.PYFUNCTYPE(*self._types)((self.__name__, library))
