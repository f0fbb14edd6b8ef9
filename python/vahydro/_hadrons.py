"""From a freeze-out surface to particles and observables."""

import math
import threading
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass, field
from typing import Any, Iterable, Iterator, Mapping, Optional, Sequence, Union

import numpy as np
from numpy.typing import ArrayLike

from . import raw
from ._arrays import Floats, Records, as_array
from ._binding import Function
from ._errors import RunWarning, check, failure, warn
from ._grid import Run
from ._handle import Handle
from ._medium import HadronList, at_most_one

_NAMES = [raw.vahydro_observable_name(index) for index in range(raw.VAHYDRO_OBSERVABLES_KNOWN)]
# A call adds so many elements of a surface, which takes too little time to delay Ctrl-C.
_PIECE = 20000


@dataclass(frozen=True, eq=False, repr=False)
class Observables(Mapping[str, float]):
    """Observables by the names of their columns in observables.dat, such as dNch_deta and v2.

    errors: the statistical error of each
    count: the number of samples, or in an average() that of events
    curves: for each word of raw.vahydro_curve, the rows of bin middles, values and errors
    """

    _values: dict[str, float]
    errors: dict[str, float]
    count: int
    curves: dict[str, Floats] = field(default_factory=dict)

    def __getitem__(self, name: str) -> float:
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __repr__(self) -> str:
        rows = (f"{name:<12}{self[name]:12.5g} +- {self.errors[name]:.2g}" for name in self)
        return "\n".join(rows)


def _table(handle: Handle, get: Function) -> tuple[dict[str, float], dict[str, float]]:
    values, errors = np.empty((2, len(_NAMES)))
    check(get(handle, len(_NAMES), values, errors))
    return dict(zip(_NAMES, values.tolist())), dict(zip(_NAMES, errors.tolist()))


def _observables(tally: Handle) -> Observables:
    curves = {}
    for name in raw.vahydro_curve:
        rows = np.empty((3, raw.VAHYDRO_CURVE_BINS))
        status = raw.vahydro_observables_get_curve(tally, name, rows.shape[1], *rows)
        if status != raw.VAHYDRO_ERR_UNSUPPORTED:
            check(status)
            curves[name] = rows
    values, errors = _table(tally, raw.vahydro_observables_get)
    return Observables(values, errors, raw.vahydro_observables_samples(tally), curves)


class Sampler(Handle):
    """Draws hadrons from the surface of a Run, or from an array of surface elements.

    seed: give each event its own
    decays: whether resonances decay
    net: whether observables subtract the hadrons that fly back into the fluid
    hadron_list: by default that of the run's medium, or else the built-in one
    cold_hadrons: whether matter that began below freeze-out becomes hadrons too
    rapidity: draw() covers a boost-invariant surface from -rapidity to rapidity
    threads: 0 leaves the number to OpenMP; results do not depend on it
    """

    def __init__(self, source: Union[Run, ArrayLike], *, seed: int = 1, decays: bool = True,
                 hadron_list: Optional[HadronList] = None, cold_hadrons: bool = False,
                 net: bool = False, rapidity: float = 2.0, threads: int = 0) -> None:
        super().__init__("sampler")
        if isinstance(source, Run):
            hadron_list = hadron_list or source.medium._hadron_list
        self._set(raw.vahydro_sampler_set_list, hadron_list)
        self._call(raw.vahydro_sampler_set_seed, seed)
        self._call(raw.vahydro_sampler_set_decays, decays)
        self._call(raw.vahydro_sampler_set_net, net)
        self._call(raw.vahydro_sampler_set_cold_hadrons, cold_hadrons)
        self._call(raw.vahydro_sampler_set_rapidity, rapidity)
        self._call(raw.vahydro_sampler_set_threads, threads)
        if isinstance(source, Run):
            self._add_start(source)
        elif cold_hadrons:
            raise failure("cold_hadrons needs a Run, since a surface does not hold the start")
        elements = source.surface if isinstance(source, Run) else source
        surface = as_array(elements, raw.vahydro_surface_element).ravel()
        for first in range(0, surface.size, _PIECE):
            piece = surface[first:first + _PIECE]
            self._call(raw.vahydro_sampler_add_surface, piece.size, piece)
        ratio = self.figures()["gas_ratio"]
        if abs(ratio - 1) > 0.02:
            warn(f"the surface has {ratio:.3g} times the energy density of the list's gas, and "
                 'yields are scaled to carry it; eos="qcd" with that list avoids this', RunWarning)

    def _add_start(self, run: Run) -> None:
        if not run.settings["T_freeze"]:
            raise failure("the run has no surface; give evolve() a T_freeze beside tau_end")
        if not run.frozen_out:
            warn("the run ended before freeze-out, so these are only the hadrons up to "
                 f"tau = {run.fields.tau:g} fm", RunWarning)
        self._call(raw.vahydro_sampler_add_start, run.medium, run.start, run.settings["T_freeze"])

    def _call_aside(self, function: Function, *arguments: Any) -> None:
        """For a call that may take long. The main thread sees Ctrl-C only between calls, so another
        makes this one, and is told to stop when the main thread stops waiting."""
        if threading.current_thread() is not threading.main_thread():
            self._call(function, *arguments)
            return
        unwanted = threading.Event()
        stop = raw.vahydro_stop_function(lambda _: unwanted.is_set())

        def work() -> int:
            raw.vahydro_sampler_set_stop(self, stop, None)
            try:
                return int(function(self, *arguments))
            finally:
                raw.vahydro_sampler_set_stop(self, None, None)

        with self._lock, ThreadPoolExecutor(1) as pool:
            try:
                status = pool.submit(work)
                while not status.done():
                    wait([status], timeout=0.1)
            finally:
                unwanted.set()
            check(status.result(), self._message)

    def measure(self, *, samples: Optional[int] = None,
                v2_error: Optional[float] = None) -> Observables:
        """The observables from so many samples, or from enough for this error of v_2 (0.002)."""
        at_most_one(samples=samples, v2_error=v2_error)
        tally = Handle("observables")
        if samples is None:
            self._call_aside(raw.vahydro_sampler_measure_to,
                             0.002 if v2_error is None else v2_error, tally)
        else:
            self._call_aside(raw.vahydro_sampler_measure, samples, tally)
        return _observables(tally)

    def draw(self, sample: int = 0) -> Records:
        """The sample of this number, as an array of raw.vahydro_particle."""
        with self._lock:
            self._call(raw.vahydro_sampler_draw, sample)
            particles = np.zeros(raw.vahydro_sampler_size(self), raw.vahydro_particle)
            self._call(raw.vahydro_sampler_get_particles, particles.size, particles)
        return particles

    def figures(self) -> dict[str, float]:
        """The figures of raw.vahydro_sampler_quantity, which account for the energy."""
        return self._figures(raw.vahydro_sampler_observe, raw.vahydro_sampler_quantity)


def measure(samples: Iterable[ArrayLike]) -> Observables:
    """The observables of one event from samples of particles, such as an afterburner's."""
    tally = Handle("observables")
    for sample in samples:
        particles = as_array(sample, raw.vahydro_particle)
        if particles.ndim != 1:
            raise failure("each sample must be an array of particles; put a single one in a list")
        tally._call(raw.vahydro_observables_add, particles.size, particles)
    return _observables(tally)


def average(events: Iterable[Mapping[str, float]],
            centrality: Sequence[float] = (0, 100)) -> Observables:
    """The averages over a class of events, where 0 percent has the most charged particles.

    v2 is then v_2{2}, and v2_4 is v_2{4}.
    """
    batch = Handle("batch")
    for event in events:
        batch._call(raw.vahydro_batch_add, len(_NAMES), as_array([event[name] for name in _NAMES]))
    batch._call(raw.vahydro_batch_select, *centrality)
    values, errors = _table(batch, raw.vahydro_batch_get)
    fourth = np.full((2, 1), math.nan)
    check(raw.vahydro_batch_v2_4(batch, *fourth))
    values["v2_4"], errors["v2_4"] = fourth.ravel().tolist()
    return Observables(values, errors, raw.vahydro_batch_size(batch))
