"""Gzipped files, for a library that knows only plain ones."""

import contextlib
import ctypes
import gzip
import os
import shutil
import tempfile
import threading
import zlib
from typing import Any, Iterator, Optional

from . import raw
from ._binding import Function
from ._errors import failure
from ._handle import call_aside
from ._medium import Path


def is_gzipped(path: Path) -> bool:
    return os.fspath(path).endswith(".gz")


@contextlib.contextmanager
def packing(path: Path) -> Iterator[Path]:
    """Where to write the plain file. A gzipped one takes its name only when it is whole."""
    if not is_gzipped(path):
        yield path
        return
    try:
        with tempfile.TemporaryDirectory(dir=os.path.dirname(path) or ".") as folder:
            plain, packed = (os.path.join(folder, name) for name in ("plain", "packed"))
            yield plain
            with open(plain, "rb") as source, gzip.GzipFile(packed, "wb", mtime=0) as target:
                shutil.copyfileobj(source, target)
            os.replace(packed, path)
    except OSError as fault:
        raise failure(f"cannot write {path}: {fault}", raw.VAHYDRO_ERR_FILE) from None


class Unpacking:
    """It unpacks no more than the library asks for. Each call that reads goes through call()."""

    def __init__(self, path: Path) -> None:
        self._path = path
        with open(path, "rb") as file:  # release 1.1 wrote plain text under such a name
            is_packed = file.read(2) == b"\x1f\x8b"
        self._file = gzip.open(path) if is_packed else open(path, "rb")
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
