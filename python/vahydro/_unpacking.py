"""A gzipped file as a source of bytes for the library."""

import ctypes
import gzip
import os
import threading
import zlib
from typing import Any, Optional

from . import raw
from ._binding import Function
from ._errors import failure
from ._handle import call_aside
from ._medium import Path


def is_gzipped(path: Path) -> bool:
    return os.fspath(path).endswith(".gz")


class Unpacking:
    """It unpacks no more than the library asks for. Each call that reads goes through call()."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._file = gzip.open(path)
        self._fault: Optional[Exception] = None
        self._unwanted = threading.Event()
        self.source = raw.vahydro_byte_source(self._read)

    def __enter__(self) -> "Unpacking":
        return self

    def __exit__(self, *_: Any) -> None:
        self._file.close()

    def _read(self, buffer: Any, capacity: int, _: Any) -> int:
        try:
            chunk = self._file.read(capacity)
        except (OSError, EOFError, zlib.error) as fault:
            self._fault = fault
            return -1
        ctypes.memmove(buffer, chunk, len(chunk))
        return -1 if self._unwanted.is_set() else len(chunk)

    def call(self, function: Function, *arguments: Any) -> int:
        """A callback would lose Ctrl-C, so another thread makes the call."""
        status = call_aside(lambda: int(function(*arguments)), self._unwanted)
        if self._fault:
            raise failure(f"cannot read {self._path}: {self._fault}", raw.VAHYDRO_ERR_FILE)
        return status
