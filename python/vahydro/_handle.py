"""A handle that frees itself, and whose calls raise."""

import threading
import weakref
from typing import Any

from . import raw
from ._binding import Choices, Function
from ._errors import check


class Handle:
    """Owns a vahydro_KIND. A function of vahydro.raw takes it as it is.

    The library lets only one thread at a time change a handle, so every call holds a lock.
    """

    def __init__(self, kind: str) -> None:
        self._kind = kind
        self._lock = threading.RLock()
        self._as_parameter_ = getattr(raw, f"vahydro_{kind}_create")()
        if not self._as_parameter_:
            raise MemoryError(f"no memory for a vahydro_{kind}")
        # At exit, another thread may still be inside a call.
        weakref.finalize(self, getattr(raw, f"vahydro_{kind}_free"),
                         self._as_parameter_).atexit = False

    def __reduce__(self) -> Any:
        raise TypeError(f"a {type(self).__name__} cannot be pickled or copied; its results can")

    def _message(self) -> str:
        return str(getattr(raw, f"vahydro_{self._kind}_message")(self))

    def _get(self, function: Function, *arguments: Any) -> Any:
        with self._lock:
            return function(self, *arguments)

    def _call(self, function: Function, *arguments: Any) -> int:
        with self._lock:
            return check(function(self, *arguments), self._message)

    def _set(self, function: Function, *arguments: Any) -> None:
        """Leaves the library's default if the arguments are None."""
        if any(argument is not None for argument in arguments):
            self._call(function, *arguments)

    def _figures(self, function: Function, quantities: Choices) -> dict[str, float]:
        with self._lock:
            return {word: function(self, number) for word, number in quantities.items()}
