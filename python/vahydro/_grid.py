"""The solver on a grid."""

import math
from dataclasses import dataclass, field
from typing import Any, Optional

import numpy as np

from . import raw
from ._arrays import Floats, Records
from ._errors import RunWarning, failure, warn
from ._fields import Fields
from ._handle import Handle
from ._medium import Medium
from ._names import OF_RUNS, Figures
from ._settings import as_keywords, new_settings
from ._simulation import simulate


def _check_end(now: float, end: float, settings: dict[str, Any]) -> None:
    if not end >= now:
        raise failure(f"cannot go to tau = {end:g} fm: the run is at {now:g} fm")
    if end == math.inf and not settings["T_freeze"]:
        raise failure("a run without an end needs T_freeze")


class Grid(Handle):
    """A run that is advanced step by step, in the dimensions of its start.

    threads: 0 leaves the number to OpenMP; results do not depend on it
    settings: those of the library, such as T_freeze (GeV; none by default), matching, boundary,
        stepper, step_scale, tolerance, fast, and model="exact" with its azimuths and rays
    """

    def __init__(self, start: Fields, medium: Medium, *, threads: int = 0, **settings: Any) -> None:
        super().__init__("grid")
        values = new_settings(medium, settings)
        values._call(raw.vahydro_settings_apply, self)
        self._call(raw.vahydro_grid_set_threads, threads)
        self._settings = as_keywords(values)
        table_end = raw.vahydro_medium_table_end(medium)
        is_cut_off = self._settings["T_freeze"] and self._settings["boundary"] == "open"
        self._limits = {
            "t_edge": (self._settings["T_freeze"] if is_cut_off else math.inf,
                       "is at the edge of the grid, so the surface has a hole; Fields.padded() "
                       "adds room"),
            "t_peak": (medium.temperature(table_end) if table_end < math.inf else math.inf,
                       "is beyond the table of the equation of state, which is continued"),
        }
        table_start = medium.temperature(raw.vahydro_medium_table_start(medium))
        if 0 < (self._settings["T_freeze"] or 0) * (1 + 1e-6) < table_start:
            warn("freeze-out is below the table of the equation of state, which starts at "
                 f"{table_start:.4g} GeV and is continued from there", RunWarning)
        self._call(raw.vahydro_grid_start, start)
        self._watch()

    def _watch(self) -> None:
        for name, (limit, text) in list(self._limits.items()):
            if self._get(raw.vahydro_grid_observe, name) >= limit:
                del self._limits[name]
                warn(f"at tau = {self.tau:.3g} fm, matter above {limit:.3g} GeV {text}", RunWarning)

    @property
    def tau(self) -> float:
        """The time reached, in fm."""
        return float(self._get(raw.vahydro_grid_observe, "tau"))

    @property
    def frozen_out(self) -> bool:
        """Whether there is a freeze-out temperature, and every cell is below it."""
        with self._lock:
            return self._call(raw.vahydro_grid_advance, self.tau) == raw.VAHYDRO_FROZEN_OUT

    def step(self, tau_limit: float = math.inf) -> None:
        """Takes one step, which ends at tau_limit at the latest."""
        with self._lock:
            self._call(raw.vahydro_grid_step, tau_limit)
            self._watch()

    def advance(self, tau: float = math.inf) -> None:
        """Steps until tau or freeze-out. After Ctrl-C the run can go on from its last step."""
        _check_end(self.tau, tau, self._settings)
        while self.tau < tau and not self.frozen_out:
            self.step(tau)

    def fields(self) -> Fields:
        """The present state."""
        fields = Fields._empty(self._get(raw.vahydro_grid_observe, "steps") > 0)
        self._call(raw.vahydro_grid_get_fields, fields)
        return fields

    def figures(self) -> dict[str, float]:
        """The figures of raw.vahydro_grid_quantity, such as energy (dE/deta), eps_p and t_max."""
        return self._figures(raw.vahydro_grid_observe, raw.vahydro_grid_quantity)

    def averages(self) -> dict[str, float]:
        """The figures of raw.vahydro_average, by which conformal (2+1)d runs are compared."""
        return self._figures(raw.vahydro_grid_average, raw.vahydro_average)

    def take_surface(self) -> Records:
        """The elements of the freeze-out surface that were found since the last call."""
        with self._lock:
            surface = np.empty(raw.vahydro_grid_surface_size(self), raw.vahydro_surface_element)
            self._call(raw.vahydro_grid_take_surface, surface.size, surface)
        return surface


@dataclass(frozen=True, eq=False)
class Run:
    """What evolve() gives.

    start, fields: the first state and the last
    history: each figure of Grid.figures(), at the start and after every step
    surface: the freeze-out surface, as an array of raw.vahydro_surface_element
    """

    medium: Medium
    settings: dict[str, Any]
    start: Fields
    fields: Fields
    frozen_out: bool
    history: dict[str, Floats] = field(repr=False)
    surface: Records = field(repr=False)


def _in_effect(stored: dict[str, Any]) -> dict[str, Any]:
    """Stored settings are complete, and a simulation refuses those that it has no use for."""
    idle = {"matching", "stepper"} if stored["model"] == "exact" else set()
    idle |= {"tolerance"} if stored["stepper"] != "cvode" or idle else set()
    return {name: value for name, value in stored.items() if name not in idle}


def evolve(start: Fields, medium: Medium, *, tau_end: Optional[float] = None,
           **settings: Any) -> Run:
    """Evolves the start to freeze-out, or to the time tau_end (fm).

    The other keywords are those of Grid. Without tau_end, T_freeze is 0.15 GeV by default.
    simulate() does the same, and more, with all the flags of vahydro-evolve.
    """
    if tau_end is None and settings.get("T_freeze") is None:
        settings["T_freeze"] = 0.15
    threads = settings.pop("threads", 0)
    stored = as_keywords(new_settings(medium, settings))
    end = math.inf if tau_end is None else tau_end
    _check_end(start.tau, end, stored)
    result = simulate(start, medium=medium, threads=threads,
                      tau_end=end if end < math.inf else None, **_in_effect(stored))
    history = Figures((OF_RUNS[name], values) for name, values in result.history.items())
    return Run(medium, stored, start, result.fields, result["outcome"] > 0, history, result.surface)
