"""A whole event, with the keys of vahydro-evolve."""

import os
from dataclasses import dataclass
from typing import Any, Iterator, Mapping, Optional, Union

import numpy as np

from . import raw
from ._arrays import Floats, Records
from ._binding import Function
from ._errors import AdjustedWarning, RunWarning, check, warn
from ._fields import Fields
from ._handle import Handle
from ._measurements import Measurements, of_simulation
from ._medium import Medium, Path, words
from ._names import Figures, hint
from ._observables import Observables, observables_of
from ._unpacking import Unpacking, is_gzipped

Start = Union[Path, Fields, None]
KEYWORDS = [key.replace("-", "_") for key in words(raw.vahydro_simulation_key)]


def _text(value: Any) -> str:
    if value is None or isinstance(value, (str, os.PathLike)):
        return os.fspath(value or "")
    if isinstance(value, (bool, np.bool_)):
        return "yes" if value else "no"
    if np.ndim(value) > 0:
        return ",".join(map(_text, value))
    if isinstance(value, (int, np.integer)):
        return str(value)
    return repr(float(value)).removesuffix(".0")


@dataclass(frozen=True, eq=False, repr=False)
class Result(Mapping[str, float]):
    """What simulate() gives: the summary, by the names of the columns of summary.dat.

    warnings: all that vahydro-evolve would print with --quiet
    history: each figure at the start and after every step, by the names of history.dat
    fields: the last state, of this medium
    surface: the freeze-out surface, as an array of raw.vahydro_surface_element
    observables: with hadrons=True, what Sampler.measure() would give, with the curves
    measurements: with measure=PATH, that table and this event
    """

    summary: dict[str, float]
    warnings: list[str]
    history: dict[str, Floats]
    fields: Fields
    medium: Medium
    surface: Records
    observables: Optional[Observables]
    measurements: Optional[Measurements] = None

    @property
    def errors(self) -> dict[str, float]:
        """The statistical error of each figure of the hadrons."""
        errors = self.observables.errors if self.observables else {}
        return Figures((name + "_hadrons" * (name == "dE_deta"), errors[name]) for name in errors)

    def __getitem__(self, name: str) -> float:
        return self.summary[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.summary)

    def __len__(self) -> int:
        return len(self.summary)

    def __repr__(self) -> str:
        return "\n".join(f"{name:<22}{value:12.6g}" for name, value in self.items())


class Simulation(Handle):
    """Events that are run whole or step by step. The arguments are those of simulate()."""

    def __init__(self, *, medium: Optional[Medium] = None, **settings: Any) -> None:
        super().__init__("simulation")
        self._warned = 0
        self._own_list = medium._hadron_list if medium else None
        self._set(raw.vahydro_simulation_set_medium, medium)
        self.set(**settings)

    def set(self, **settings: Any) -> None:
        """Changes settings for the next start. None gives one its default."""
        for name, value in settings.items():
            if raw.vahydro_simulation_get(self, name) is None:
                raise TypeError(f"there is no setting '{name}'{hint(name, KEYWORDS)}")
            self._call(raw.vahydro_simulation_set, name, _text(value))

    def _is_on(self, key: str) -> bool:
        return self._get(raw.vahydro_simulation_get, key) not in ("", "no")

    def _pass_on(self, status: int) -> int:
        """Raises a failure, and issues the warnings that are new."""
        check(min(status, 0), self._message)
        for text in self.warnings[self._warned:]:
            self._warned += 1
            is_adjustment = status == raw.VAHYDRO_ADJUSTED and text == self._message()
            warn(text, AdjustedWarning if is_adjustment else RunWarning)
        return status

    def _begin(self, start: Start) -> int:
        if isinstance(start, Fields):
            return int(raw.vahydro_simulation_start_fields(self, start))
        path = _text(start) or raw.vahydro_simulation_get(self, "input")
        if not is_gzipped(path):
            return int(raw.vahydro_simulation_start(self, path))
        with Unpacking(path) as stream:
            return stream.call(raw.vahydro_simulation_start_stream, self, path, stream.source, None)

    def start(self, start: Start = None) -> None:
        """Begins a run from "glauber", a file or Fields; by default from the input of a config."""
        with self._lock:
            self._warned = 0
            lends_list = ((self._is_on("hadrons") or self._is_on("measure"))
                          and not self._is_on("hadron_list"))
            self.set(**self._own_list._settings() if self._own_list and lends_list else {})
            self._pass_on(self._begin(start))

    def step(self) -> bool:
        """Takes one step, or returns False if none is left to take."""
        with self._lock:
            return self._pass_on(raw.vahydro_simulation_step(self)) == raw.VAHYDRO_OK

    def finish(self) -> Result:
        """Takes the steps that are left, samples the hadrons, and completes the files."""
        with self._lock:
            while self.step():
                pass
            names = self._words(raw.vahydro_simulation_column)
            observables = None
            if "dNch_deta" in names:
                self._pass_on(self._stoppably(raw.vahydro_simulation_finish))
                tally = Handle("observables")
                check(raw.vahydro_simulation_get_observables(self, tally))
                observables = observables_of(tally)
            else:
                self._pass_on(raw.vahydro_simulation_finish(self))
            medium = Medium()
            check(raw.vahydro_simulation_get_medium(self, medium))
            return Result(Figures({name: self[name] for name in names}), self.warnings,
                          self.history(), self.fields(), medium, self.surface(), observables,
                          of_simulation(self) if self._is_on("measure") else None)

    def save(self) -> None:
        """Writes a checkpoint to the folder `output`. The same start there goes on from it."""
        self._call(raw.vahydro_simulation_save)

    def _words(self, word_at: Function) -> list[str]:
        return words(lambda index: self._get(word_at, index))

    def __getitem__(self, name: str) -> float:
        """A figure of the run so far, by its name in summary.dat or history.dat."""
        known = [*self._words(raw.vahydro_simulation_column), *_QUANTITIES]
        if name not in known:
            raise KeyError(f"there is no figure '{name}'{hint(name, known)}")
        return float(self._get(raw.vahydro_simulation_observe, name))

    @property
    def warnings(self) -> list[str]:
        """Those of the present run."""
        return self._words(raw.vahydro_simulation_warning)

    def history(self) -> dict[str, Floats]:
        """Each figure at the start and after every step so far."""
        with self._lock:
            rows = np.empty((len(_QUANTITIES), raw.vahydro_simulation_history_size(self)))
            for name, row in zip(_QUANTITIES, rows):
                check(raw.vahydro_simulation_get_history(self, name, row.size, row))
        return Figures(zip(_QUANTITIES, rows))

    def fields(self) -> Fields:
        """The present state."""
        fields = Fields._empty(self._get(raw.vahydro_simulation_observe, "steps") > 0)
        self._call(raw.vahydro_simulation_get_fields, fields)
        return fields

    def surface(self) -> Records:
        """The elements of the freeze-out surface so far."""
        with self._lock:
            size = raw.vahydro_simulation_surface_size(self)
            elements = np.empty(size, raw.vahydro_surface_element)
            check(raw.vahydro_simulation_get_surface(self, size, elements))
        return elements


_QUANTITIES = words(raw.vahydro_grid_quantity_name)


def simulate(start: Start = None, *, medium: Optional[Medium] = None, **settings: Any) -> Result:
    """Runs one event as vahydro-evolve does, from "glauber", a text file or Fields.

    Each keyword is a flag of that program with _ for -, such as eos="qcd", b=(6, 8), hadrons=True
    or config="settings.txt". With output="DIR" it also writes the program's files. A Medium may
    stand for the keywords that make one.
    """
    simulation = Simulation(medium=medium, **settings)
    simulation.start(start)
    return simulation.finish()
