"""From a freeze-out surface to particles and observables."""

import math
from typing import Iterable, Mapping, Optional, Sequence, Union

import numpy as np
from numpy.typing import ArrayLike

from . import raw
from ._arrays import Records, as_array
from ._errors import RunWarning, check, failure, warn
from ._grid import Run
from ._handle import Handle
from ._medium import HadronList, at_most_one
from ._names import takes_flag_names
from ._observables import NAMES, Observables, observables_of, table_of

# A call adds so many elements of a surface, which takes too little time to delay Ctrl-C.
_PIECE = 20000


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

    @takes_flag_names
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
        self._doubt("gas", *() if isinstance(source, Run) else ("open",))
        if (isinstance(source, Run) and source.settings["T_freeze"] <= 0.165
                and raw.vahydro_medium_eos(source.medium) == raw.VAHYDRO_EOS_QCD
                and 1e-5 < abs(self.figures()["gas_ratio"] - 1) <= 0.02):
            warn("the equation of state was made with other hadrons than those that are drawn; "
                 "give its list to hadron_list", RunWarning)

    def _doubt(self, *doubts: str) -> None:
        for doubt in doubts:
            if text := self._get(raw.vahydro_sampler_warning, doubt):
                warn(text, RunWarning)

    def _add_start(self, run: Run) -> None:
        if not run.settings["T_freeze"]:
            raise failure("the run has no surface; give evolve() a T_freeze beside tau_end")
        if not run.frozen_out:
            warn("the run ended before freeze-out, so these are only the hadrons up to "
                 f"tau = {run.fields.tau:g} fm", RunWarning)
        if len(run.start.shape) == 3 and (run.start.shape[0] <= 2
                                          or run.settings["boundary"] != "open"):
            raise failure("a grid that is periodic in eta, or has only two slices, holds a slab of "
                          "the fluid, whose surface gives too few hadrons",
                          raw.VAHYDRO_ERR_UNSUPPORTED)
        if run.start._is_evolved:
            warn("the hadrons are only those that freeze out after this run takes over", RunWarning)
            return
        self._call(raw.vahydro_sampler_add_start, run.medium, run.start, run.settings["T_freeze"])

    @takes_flag_names
    def measure(self, *, samples: Optional[int] = None,
                v2_error: Optional[float] = None) -> Observables:
        """The observables from so many samples, or from enough for this error of v_2 (0.002)."""
        at_most_one(samples=samples, v2_error=v2_error)
        tally = Handle("observables")
        with self._lock:
            if samples is None:
                status = self._stoppably(raw.vahydro_sampler_measure_to,
                                         0.002 if v2_error is None else v2_error, tally)
            else:
                status = self._stoppably(raw.vahydro_sampler_measure, samples, tally)
            check(status, self._message)
        self._doubt("negative")
        return observables_of(tally)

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
    return observables_of(tally)


def average(events: Iterable[Mapping[str, float]],
            centrality: Sequence[float] = (0, 100)) -> Observables:
    """The averages over a class of events, where 0 percent has the most charged particles.

    v2 is then v_2{2}, and v2_4 is v_2{4}.
    """
    batch, ranks = Handle("batch"), []
    for event in events:
        ranks.append(event["centrality"] if "centrality" in event else math.nan)
        if "dE_deta_hadrons" in event:  # a summary, in which dE_deta is the fluid's
            event = {**event, "dE_deta": event["dE_deta_hadrons"]}
        batch._call(raw.vahydro_batch_add, len(NAMES), as_array([event[name] for name in NAMES]))
    if ranks and tuple(centrality) != (0, 100) and np.ptp(ranks) < 50:
        warn(f"the events are already of one class, from {min(ranks):.3g} to {max(ranks):.3g}%, "
             "and centrality takes a share of them; leave it out to average them all", RunWarning)
    batch._call(raw.vahydro_batch_select, *centrality)
    values, errors = table_of(batch, raw.vahydro_batch_get)
    fourth = np.full((2, 1), math.nan)
    check(raw.vahydro_batch_v2_4(batch, *fourth))
    values["v2_4"], errors["v2_4"] = fourth.ravel().tolist()
    return Observables(values, errors, raw.vahydro_batch_size(batch))
