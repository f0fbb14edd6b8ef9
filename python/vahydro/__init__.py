"""Viscous anisotropic hydrodynamics: libvahydro on numpy arrays, in GeV and fm.

    print(vahydro.simulate("glauber", eos="qcd", b=8, hadrons=True)["v2"])

vahydro.raw has every function of the C library under its C name.
"""

from . import raw
from ._errors import AdjustedWarning, Error, FileError, InputError, RunWarning
from ._fields import Fields
from ._files import read, read_events, read_settings, read_surface, write, write_surface
from ._flows import bjorken, gubser, gubser_map
from ._functions import (closure, lambda_, n_over_neq, pl_over_e, r, r_long, r_moment,
                         r_moment_derivative, r_perp, r_zero, rfunction, xi_from_n_over_neq,
                         xi_from_pl_over_e)
from ._gas import Gas, records
from ._grid import Grid, Run, evolve
from ._hadrons import Sampler, average, measure
from ._initial import Event, Generator, from_thickness, spread
from ._measurements import Measurements
from ._medium import HadronList, Medium
from ._observables import Observables
from ._simulation import Result, Simulation, simulate

__version__: str = raw.vahydro_version()
HBARC = raw.VAHYDRO_HBARC

__all__ = [
    "AdjustedWarning", "Error", "Event", "Fields", "FileError", "Gas", "Generator", "Grid", "HBARC",
    "HadronList", "InputError", "Measurements", "Medium", "Observables", "Result", "Run",
    "RunWarning", "Sampler", "Simulation",
    "average", "bjorken", "closure", "evolve", "from_thickness", "gubser",
    "gubser_map", "lambda_", "measure", "n_over_neq", "pl_over_e", "r", "r_long", "r_moment",
    "r_moment_derivative", "r_perp", "r_zero", "raw", "read", "read_events", "read_settings",
    "read_surface", "records", "rfunction", "simulate", "spread", "write", "write_surface",
    "xi_from_n_over_neq", "xi_from_pl_over_e",
]
