"""Initial states, field tables and surfaces in files."""

import contextlib
from typing import Any, Callable, Iterator, Optional

import numpy as np
from numpy.typing import ArrayLike

from . import raw
from ._arrays import Records, as_array
from ._binding import Function
from ._errors import check, failure
from ._fields import Fields
from ._handle import Handle
from ._initial import new_reader
from ._medium import Medium, Path
from ._names import takes_flag_names
from ._settings import as_keywords, new_settings
from ._unpacking import Unpacking, is_gzipped, packing


@contextlib.contextmanager
def _opened(reader: Handle, path: Path, opener: Function = raw.vahydro_reader_open,
            *more: float) -> Iterator[Callable[..., int]]:
    """Gives what makes the reader's calls, in place of its _call."""
    if not is_gzipped(path):
        reader._call(opener, path, *more)
        yield reader._call
        return
    with Unpacking(path) as stream:
        def call(function: Function, *arguments: Any) -> int:
            return check(stream.call(function, reader, *arguments), reader._message)

        call(raw.vahydro_reader_open_stream, path, stream.source, None)
        yield call


@takes_flag_names
def _file_reader(medium: Medium, *, format: Optional[str] = None, dx: Optional[float] = None,
                 deta: Optional[float] = None, eta_max: Optional[float] = None,
                 **start: float) -> Handle:
    reader = new_reader(medium, **start)
    reader._set(raw.vahydro_reader_set_format, format)
    reader._set(raw.vahydro_reader_set_spacing, dx)
    reader._set(raw.vahydro_reader_set_deta, deta)
    reader._set(raw.vahydro_reader_set_eta_max, eta_max)
    return reader


def _read_fields(reader: Handle, call: Callable[..., int]) -> Fields:
    fields = Fields._empty(bool(raw.vahydro_reader_note(reader, "vahydro-table-version")))
    call(raw.vahydro_reader_read_fields, fields)
    return fields


def read(path: Path, medium: Medium, **options: Any) -> Fields:
    """The state in a text file of TRENTo, IP-Glasma, KoMPoST, MUSIC or superMC, or a field table.

    A name that ends in .gz is a compressed file. tau, dx, deta, eta_max and format supply what the
    file does not tell. The other keywords are those of from_thickness().
    """
    reader = _file_reader(medium, **options)
    with _opened(reader, path) as call:
        return _read_fields(reader, call)


def read_events(path: Path, medium: Medium, **options: Any) -> Iterator[Fields]:
    """Each state in a file of many events, with the keywords of read()."""
    reader, found = _file_reader(medium, **options), np.zeros(1, np.intc)
    with _opened(reader, path) as call:
        while call(raw.vahydro_reader_next_event, found) >= 0 and found[0]:
            yield _read_fields(reader, call)


def read_settings(path: Path) -> tuple[Medium, dict[str, Any]]:
    """The medium that a field table stores, and its settings as keywords for evolve()."""
    reader, settings, medium = Handle("reader"), Handle("settings"), Medium()
    with _opened(reader, path):
        if raw.vahydro_reader_format(reader) != raw.VAHYDRO_FORMAT_TABLE:
            raise failure(f"{path} is no field table, so it stores no settings",
                          raw.VAHYDRO_ERR_FORMAT)
        settings._call(raw.vahydro_settings_read, reader)
    settings._call(raw.vahydro_settings_get_medium, medium)
    return medium, as_keywords(settings)


def write(path: Path, fields: Fields, medium: Medium, **settings: Any) -> None:
    """Writes a field table, which read() and vahydro-evolve take back to the bit.

    It stores the medium, and settings such as those of Run.settings. A name that ends in .gz makes
    a compressed file.
    """
    writer = Handle("writer")
    new_settings(medium, settings)._call(raw.vahydro_settings_write, writer)
    with packing(path) as plain:
        writer._call(raw.vahydro_writer_write_fields, plain, fields)


def read_surface(path: Path, medium: Optional[Medium] = None,
                 T_freeze: float = 0.0) -> Records:  # noqa: N803
    """A freeze-out surface in any format of write_surface(), or in MUSIC's text.

    Those of frzout and SMASH need the medium for their e and P, and frzout's also T_freeze (GeV).
    """
    reader, rows = Handle("reader"), np.zeros(1, np.uintp)
    pieces: list[Records] = []
    reader._set(raw.vahydro_reader_set_medium, medium)
    with _opened(reader, path, raw.vahydro_reader_open_surface, T_freeze) as call:
        while True:
            piece = np.empty(10000, raw.vahydro_surface_element)
            call(raw.vahydro_reader_read_surface, piece.size, piece, rows)
            pieces.append(piece[:rows[0]])
            if rows[0] < piece.size:
                return np.concatenate(pieces)


def write_surface(path: Path, surface: ArrayLike, format: str = "is3d") -> None:
    """Writes a freeze-out surface for the sampler "is3d", "iss", "frzout" or "smash"."""
    writer, elements = Handle("writer"), as_array(surface, raw.vahydro_surface_element)
    dimensions = 3 if (abs(elements["position"][..., 3]) >= 1e-6).any() else 2
    with packing(path) as plain:
        writer._call(raw.vahydro_writer_open_surface_as, plain, format, dimensions)
        writer._call(raw.vahydro_writer_add_surface, elements.size, elements)
        writer._call(raw.vahydro_writer_close_surface)
