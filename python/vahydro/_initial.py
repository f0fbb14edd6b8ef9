"""Starts for the grid: generated events, thicknesses, and their spread along the beam."""

from dataclasses import dataclass, field
from typing import Any, Optional, Sequence, Union

import numpy as np
from numpy.typing import ArrayLike

from . import raw
from ._arrays import Floats, as_array
from ._errors import failure
from ._fields import Fields
from ._handle import Handle
from ._medium import Medium, at_most_one
from ._names import takes_flag_names


@takes_flag_names
def new_reader(medium: Medium, *, tau: Optional[float] = None, norm: Optional[float] = None,
               entropy_norm: Optional[float] = None, xi: Optional[float] = None,
               pl_over_pt: Optional[float] = None, scale: Optional[float] = None) -> Handle:
    at_most_one(norm=norm, entropy_norm=entropy_norm)
    at_most_one(xi=xi, pl_over_pt=pl_over_pt)
    reader = Handle("reader")
    reader._call(raw.vahydro_reader_set_medium, medium)
    reader._set(raw.vahydro_reader_set_tau, tau)
    reader._set(raw.vahydro_reader_set_norm, norm)
    reader._set(raw.vahydro_reader_set_entropy_norm, entropy_norm)
    reader._set(raw.vahydro_reader_set_xi, xi)
    reader._set(raw.vahydro_reader_set_pl_over_pt, pl_over_pt)
    reader._set(raw.vahydro_reader_set_scale, scale)
    return reader


@takes_flag_names
def from_thickness(thickness: ArrayLike, medium: Medium, *, tau: float, dx: float,
                   deta: Optional[float] = None, **start: float) -> Fields:
    """The fields at tau (fm) from TRENTo's reduced thickness T_R, indexed as an energy is.

    norm: the energy density is norm T_R / tau; 15 GeV by default
    entropy_norm: in place of that, the entropy density is entropy_norm T_R / tau
    xi: the anisotropy; 0 by default
    pl_over_pt: in place of that, P_L/P_T
    scale: a factor on the energy density and the stress
    """
    array = as_array(thickness)
    if array.ndim != (2 if deta is None else 3):
        raise failure(f"thickness of shape {array.shape} needs two axes, or three and deta")
    array = as_array(array[..., None] if deta is None else np.moveaxis(array, 0, -1))
    ny, nx, neta = array.shape
    fields = Fields._empty()
    new_reader(medium, tau=tau, **start)._call(
        raw.vahydro_reader_convert_thickness_3d, nx, ny, neta, dx, 1.0 if deta is None else deta,
        array.size, array, fields)
    return fields


class Generator(Handle):
    """Collisions of "PbPb", "pPb", "AuAu", "XeXe" or "OO", in the Glauber model or TRENTo's.

    projectile, target: another nucleus for that side, such as "U", "A=238,R=6.81,a=0.6,beta2=0.28"
        or "A=16,file=PATH"; or configurations, as an array of the shape (N, A, 3)
    sqrt_s: the energy of a pair of nucleons in GeV, which gives their cross section
    constituents, constituent_width: the parts of a nucleon, which select TRENTo's model
    q: the power to which T_R is raised
    b: the impact parameter in fm, or its range (low, high); minimum bias by default
    centrality: keeps the class (low, high), in percent
    width: that of a nucleon, 0.5 fm by default
    seed: selects the sequence of events
    p, k, d_min, sigma: TRENTo's parameters, each of which selects its model
    cells, dx: a square grid, which by default holds the event and resolves a nucleon
    """

    @takes_flag_names
    def __init__(self, system: str = "PbPb", *, b: Union[None, float, Sequence[float]] = None,
                 centrality: Optional[Sequence[float]] = None, width: Optional[float] = None,
                 seed: Optional[int] = None, p: Optional[float] = None, k: Optional[float] = None,
                 d_min: Optional[float] = None, sigma: Optional[float] = None, cells: int = 0,
                 dx: float = 0.0, projectile: Optional[ArrayLike] = None,
                 target: Optional[ArrayLike] = None, sqrt_s: Optional[float] = None,
                 constituents: Optional[int] = None, constituent_width: Optional[float] = None,
                 q: Optional[float] = None) -> None:
        super().__init__("generator")
        self._arguments = dict(system=system, b=b, centrality=centrality, width=width, seed=seed,
                               p=p, k=k, d_min=d_min, sigma=sigma, cells=cells, dx=dx, q=q,
                               projectile=projectile, target=target, sqrt_s=sqrt_s,
                               constituents=constituents, constituent_width=constituent_width)
        at_most_one(sigma=sigma, sqrt_s=sqrt_s)
        if ((constituents or 1) > 1) != (constituent_width is not None):
            raise failure("constituent_width and more than one of constituents go together")
        self._call(raw.vahydro_generator_set_system, system)
        self._set_nucleus("projectile", projectile)
        self._set_nucleus("target", target)
        self._set(raw.vahydro_generator_set_sqrt_s, sqrt_s)
        self._set(raw.vahydro_generator_set_power, q)
        if constituents is not None:
            self._call(raw.vahydro_generator_set_constituents, constituents, constituent_width or 1)
        self._set(raw.vahydro_generator_set_width, width)
        self._set(raw.vahydro_generator_set_seed, seed)
        self._call(raw.vahydro_generator_set_grid, cells, dx)
        if b is not None:
            self._call(raw.vahydro_generator_set_impact, *np.broadcast_to(b, 2))
        if centrality is not None:
            self._call(raw.vahydro_generator_set_centrality, *centrality)
        if (p, k, d_min, sigma) != (None,) * 4:
            self._call(raw.vahydro_generator_set_trento, p or 0, 1 if k is None else k, d_min or 0,
                       sigma or 0)

    def _set_nucleus(self, side: str, nucleus: Optional[ArrayLike]) -> None:
        if isinstance(nucleus, str):
            self._call(raw.vahydro_generator_set_nucleus, side, nucleus)
        elif nucleus is not None:
            array = as_array(nucleus)
            if array.ndim != 3 or array.shape[2] != 3:
                raise failure(f"the {side} has the shape {array.shape}, not (N, A, 3)")
            self._call(raw.vahydro_generator_set_configurations, side, array.shape[1], array.size,
                       array)

    def __reduce__(self) -> Any:
        return _restore, (self._arguments,)

    def draw(self, number: int) -> "Event":
        """The event of this number, which depends on nothing else but the settings."""
        with self._lock:
            self._call(raw.vahydro_generator_draw, number)
            thickness = np.empty([raw.vahydro_generator_cells(self)] * 2)
            self._call(raw.vahydro_generator_get_thickness, thickness.size, thickness)
            figures = self._figures(raw.vahydro_generator_observe, raw.vahydro_generator_quantity)
            return Event(number, figures, raw.vahydro_generator_spacing(self), thickness, self)


def _restore(arguments: dict[str, Any]) -> Generator:
    return Generator(**arguments)


@dataclass(frozen=True, eq=False)
class Event:
    """A generated collision: the reduced thickness T_R (1/fm^2) on cells of dx (fm).

    Its figures are impact, participants, mult, e2 to e5, and centrality.
    """

    number: int
    figures: dict[str, float]
    dx: float
    thickness: Floats = field(repr=False)
    generator: Generator = field(repr=False)

    @takes_flag_names
    def fields(self, medium: Medium, *, tau: float, **start: float) -> Fields:
        """The fields at tau (fm). The other keywords are those of from_thickness()."""
        return from_thickness(self.thickness, medium, tau=tau, dx=self.dx, **start)


@takes_flag_names
def spread(start: Fields, medium: Medium, *, slices: int = 41, deta: float = 0.3,
           plateau: float = 1.5, flank: float = 1.0, tilt: float = 0.0,
           event: Optional[Event] = None) -> Fields:
    """Three-dimensional fields from a boost-invariant start, on so many slices that are deta apart.

    The energy density is the start's up to |eta| = plateau, and then falls as a Gaussian of the
    width flank. A tilt, per unit of eta, needs the event that the start was made from.
    """
    profile, fields = Handle("profile"), Fields._empty()
    profile._call(raw.vahydro_profile_set_medium, medium)
    profile._call(raw.vahydro_profile_set_grid, slices, deta)
    profile._call(raw.vahydro_profile_set_plateau, plateau, flank)
    profile._call(raw.vahydro_profile_set_tilt, tilt)
    if event is None:
        profile._call(raw.vahydro_profile_spread, start, None, fields)
    else:
        with event.generator._lock:
            event.generator.draw(event.number)
            profile._call(raw.vahydro_profile_spread, start, event.generator, fields)
    return fields
