"""A table of measurements, and its picture."""

import os
import tempfile
from pathlib import Path as FilePath
from typing import Any, Iterable, Optional, Sequence, Union

import numpy as np
from numpy.typing import ArrayLike

from . import raw
from ._arrays import Records, as_array
from ._errors import check, failure
from ._handle import Handle
from ._medium import Path, words

_COLUMNS = np.dtype([(name, "U200" if name in ("observable", "species", "axis") else float)
                     for name in "observable species cent_low cent_high axis low high pT_low "
                     "pT_high value error model model_err pull".split()])


class Measurements(Handle):
    """The rows of a table, and the events that have been measured for them.

    table: the path of a file, or a list of rows such as "yield charged 0 5 eta -0.5 0.5 0 inf"
    centrality: the range, in percent, of which sample() and add_particles() get their events
    """

    def __init__(self, table: Union[Path, Sequence[str]] = (),
                 centrality: Sequence[float] = (0, 100)) -> None:
        super().__init__("measurements")
        self._centrality = tuple(centrality)
        self._of_one: Optional[Records] = None  # a file does not hold a single event's errors
        self._call(raw.vahydro_measurements_set_centrality, *centrality)
        if isinstance(table, (str, os.PathLike)):
            self._call(raw.vahydro_measurements_read, table)
        elif table:
            self._call(raw.vahydro_measurements_add_rows, "\n".join(table))

    @property
    def rows(self) -> list[str]:
        """Each row as text."""
        return words(lambda index: self._get(raw.vahydro_measurements_row, index))

    @property
    def events(self) -> int:
        """Their number."""
        return int(self._get(raw.vahydro_measurements_events))

    def sample(self, sampler: Handle, *, samples: int = 0, v2_error: float = 0.002) -> None:
        """Adds the event of a Sampler, from so many samples or enough for this error of v_2."""
        with sampler._lock:
            self._call(raw.vahydro_measurements_sample, sampler, samples, v2_error, None)

    def add_particles(self, samples: Iterable[ArrayLike]) -> None:
        """Adds one event, from samples that are each an array of raw.vahydro_particle."""
        own = Measurements(self.rows, self._centrality)
        for sample in samples:
            particles = as_array(sample, raw.vahydro_particle)
            if particles.ndim != 1:
                raise failure("each sample must be an array of particles")
            own._call(raw.vahydro_measurements_add_particles, particles.size, particles)
        own._call(raw.vahydro_measurements_end_event)
        self.join(own)

    def join(self, *others: "Measurements") -> "Measurements":
        """Adds the events of other tables, such as each Result.measurements, and returns itself."""
        for other in others:
            self._call(raw.vahydro_measurements_join, other)
        return self

    def save(self, path: Path) -> None:
        """Writes what each event contributes."""
        self._call(raw.vahydro_measurements_save, path)

    def load(self, *paths: Path) -> "Measurements":
        """Adds the events of such files, as a batch's contributions.dat, and returns itself."""
        for path in paths:
            self._call(raw.vahydro_measurements_load, path)
        return self

    def write(self, path: Path) -> None:
        """Writes the table with its results, as the programs write measured.dat."""
        self._call(raw.vahydro_measurements_write, path)

    def table(self) -> Records:
        """The rows, with the columns of measured.dat: also model, model_err and pull."""
        if self._of_one is not None and self.events == 1:
            return self._of_one.copy()
        rows = [(row.split() + ["nan"] * 2)[:11] for row in self.rows]
        results = np.empty((3, len(rows)))
        self._call(raw.vahydro_measurements_get, len(rows), *results)
        return np.array([(*row, *result) for row, result in zip(rows, results.T)], _COLUMNS)

    def chi_squared(self) -> tuple[float, int]:
        """The sum of the squared pulls, and the number of rows that have one."""
        pulls = self.table()["pull"]
        return float(np.nansum(pulls**2)), int(np.isfinite(pulls).sum())

    def plot(self) -> Any:
        """A matplotlib figure with a panel for each observable: the model as bands, and the data
        as points. A set of rows is drawn against whichever of the class, pT and the axis varies."""
        return _plot(self.table())

    def __reduce__(self) -> Any:
        with tempfile.TemporaryDirectory() as folder:
            self.save(FilePath(folder, "events"))
            events = FilePath(folder, "events").read_bytes()
        return _restore, (self.rows, self._centrality, events,
                          self.table() if self.events == 1 else None)


def _restore(rows: list[str], centrality: Sequence[float], events: bytes,
             of_one: Optional[Records]) -> Measurements:
    table = Measurements(rows, centrality)
    table._of_one = of_one
    with tempfile.TemporaryDirectory() as folder:
        FilePath(folder, "events").write_bytes(events)
        return table.load(FilePath(folder, "events")) if rows else table


def of_simulation(simulation: Handle) -> Measurements:
    table = Measurements()
    check(raw.vahydro_simulation_add_measurements(simulation, table), table._message)
    return table


_RANGES = {"centrality (%)": ("cent_low", "cent_high"), "pT (GeV)": ("pT_low", "pT_high"),
           "eta or y": ("low", "high")}


def _curves(rows: Records, along: str) -> list[Records]:
    """The sets of rows that differ only in this range."""
    fixed = ["species", "axis", *(name for key, pair in _RANGES.items() if key != along
                                  for name in pair)]
    keys = rows[fixed].tolist()
    return [np.sort(rows[[key == own for key in keys]], order=_RANGES[along][0])
            for own in dict.fromkeys(keys)]


def _plot(table: Records) -> Any:
    from matplotlib.figure import Figure

    names = list(dict.fromkeys(table["observable"]))
    across = min(len(names), 3)
    down = -(-len(names) // across)
    figure = Figure(figsize=(4 * across, 3 * down), constrained_layout=True)
    for place, name in enumerate(names):
        rows = table[table["observable"] == name]
        panel = figure.add_subplot(down, across, place + 1)
        along = min(_RANGES, key=lambda key: len(_curves(rows, key)))
        for curve in _curves(rows, along):
            middle = (curve[_RANGES[along][0]] + curve[_RANGES[along][1]]) / 2
            model, error = curve["model"], curve["model_err"]
            label = curve["species"][0]
            if along != "centrality (%)":
                label += f" {curve['cent_low'][0]:g}-{curve['cent_high'][0]:g}%"
            line, = panel.plot(middle, model, "x-" if curve.size == 1 else "-", label=label)
            color = line.get_color()
            panel.fill_between(middle, model - error, model + error, color=color, alpha=0.25, lw=0)
            panel.errorbar(middle, curve["value"], np.nan_to_num(curve["error"]), fmt="o", ms=3,
                           color=color)
        panel.set(xlabel=along, ylabel=name, yscale="log" if name == "yield" else "linear")
        panel.legend(frameon=False, fontsize="small")
    return figure
