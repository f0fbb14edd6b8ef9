"""The library's statuses as exceptions and warnings."""

import inspect
import warnings
from typing import Callable

from . import raw


class Error(Exception):
    """A call failed. The text is the library's message, and `status` one of raw.VAHYDRO_ERR_*."""

    status = 0


class InputError(Error, ValueError):
    """An argument, a combination of settings or a file's content was refused."""


class FileError(Error, OSError):
    """A file cannot be read or written."""


class AdjustedWarning(UserWarning):
    """Input that the theory cannot hold as given was adapted."""


class RunWarning(UserWarning):
    """A run went on, but its result may not be what was meant."""


_KINDS: dict[int, type[Error]] = {
    raw.VAHYDRO_ERR_NULL: InputError,
    raw.VAHYDRO_ERR_DOMAIN: InputError,
    raw.VAHYDRO_ERR_FORMAT: InputError,
    raw.VAHYDRO_ERR_TOO_LARGE: InputError,
    raw.VAHYDRO_ERR_UNSUPPORTED: InputError,
    raw.VAHYDRO_ERR_FILE: FileError,
}


def failure(message: str, status: int = raw.VAHYDRO_ERR_DOMAIN) -> Exception:
    if status == raw.VAHYDRO_ERR_MEMORY:
        return MemoryError(message)
    error = _KINDS.get(status, Error)(message)
    error.status = status
    return error


def warn(message: str, category: type[Warning]) -> None:
    """Points at the line that called the package."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, level)


def check(status: int, cause: Callable[[], str] = str) -> int:
    """Raises or warns as the status asks, with the cause if there is one."""
    if status < 0:
        raise failure(cause() or raw.vahydro_status_string(status), status)
    if status == raw.VAHYDRO_ADJUSTED:
        warn(cause() or raw.vahydro_status_string(status), AdjustedWarning)
    return status
