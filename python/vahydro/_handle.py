"""A handle that frees itself, and whose calls raise."""

import threading
import weakref
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any, Callable

from . import raw
from ._binding import Choices, Function
from ._errors import check
from ._names import Figures


def call_aside(work: Callable[[], int], unwanted: threading.Event) -> int:
    """For a call that may take long. The main thread sees Ctrl-C only between calls, so another
    makes this one, and the event tells it when the main thread has stopped waiting."""
    if threading.current_thread() is not threading.main_thread():
        return work()
    with ThreadPoolExecutor(1) as pool:
        try:
            status = pool.submit(work)
            while not status.done():
                wait([status], timeout=0.1)
        except BaseException:
            unwanted.set()
            raise
        return status.result()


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

    def _stoppably(self, function: Function, *arguments: Any) -> int:
        """The status of a long call that Ctrl-C can stop. The caller holds the lock."""
        unwanted, set_stop = threading.Event(), getattr(raw, f"vahydro_{self._kind}_set_stop")
        stop = raw.vahydro_stop_function(lambda _: unwanted.is_set())

        def work() -> int:
            set_stop(self, stop, None)
            try:
                return int(function(self, *arguments))
            finally:
                set_stop(self, None, None)

        in_main_thread = threading.current_thread() is threading.main_thread()
        return call_aside(work, unwanted) if in_main_thread else int(function(self, *arguments))

    def _set(self, function: Function, *arguments: Any) -> None:
        """Leaves the library's default if the arguments are None."""
        if any(argument is not None for argument in arguments):
            self._call(function, *arguments)

    def _figures(self, function: Function, quantities: Choices) -> dict[str, float]:
        with self._lock:
            return Figures((word, function(self, number)) for word, number in quantities.items())
