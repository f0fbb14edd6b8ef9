"""Viscous anisotropic hydrodynamics: libvahydro on numpy arrays, in GeV and fm.

    medium = vahydro.Medium(eos="qcd", eta_s=0.12, zeta_s=0.04)
    start = vahydro.Generator("PbPb", b=6).draw(0).fields(medium, tau=0.1)
    run = vahydro.evolve(start, medium)
    print(vahydro.Sampler(run).measure()["v2"])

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
from ._hadrons import Observables, Sampler, average, measure
from ._initial import Event, Generator, from_thickness, spread
from ._medium import HadronList, Medium

__version__: str = raw.vahydro_version()
HBARC = raw.VAHYDRO_HBARC

__all__ = [
    "AdjustedWarning", "Error", "Event", "Fields", "FileError", "Gas", "Generator", "Grid", "HBARC",
    "HadronList", "InputError", "Medium", "Observables", "Run", "RunWarning", "Sampler", "average",
    "bjorken", "closure", "evolve", "from_thickness", "gubser", "gubser_map", "lambda_",
    "measure", "n_over_neq", "pl_over_e", "r", "r_long", "r_moment", "r_moment_derivative",
    "r_perp", "r_zero", "raw", "read", "read_events", "read_settings", "read_surface", "records",
    "rfunction", "spread", "write", "write_surface", "xi_from_n_over_neq", "xi_from_pl_over_e",
]
