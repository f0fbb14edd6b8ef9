"""Bjorken and Gubser flow."""

from typing import Optional

import numpy as np
from numpy.typing import ArrayLike

from . import raw
from ._arrays import Numbers, as_array
from ._binding import Function
from ._gas import Gas
from ._handle import Handle
from ._medium import Medium, at_most_one
from ._names import FlowFigures, takes_flag_names


def _follow(flow: Handle, advance: Function, observe: Function,
            times: ArrayLike) -> dict[str, Numbers]:
    """The solver goes only forward, so the times are visited in order."""
    array = as_array(times)
    figures = {name: np.empty(array.shape) for name in raw.vahydro_flow_quantity}
    for index in np.argsort(array, axis=None):
        flow._call(advance, array.flat[index])
        for name, value in flow._figures(observe, raw.vahydro_flow_quantity).items():
            figures[name].flat[index] = value
    return FlowFigures((name, values[()]) for name, values in figures.items())


@takes_flag_names
def bjorken(tau: ArrayLike, medium: Medium, *, tau0: float, T0: float, xi0: Optional[float] = None,
            pl_over_pt: Optional[float] = None, model: Optional[str] = None,
            gas: Optional[Gas] = None, tolerance: Optional[float] = None) -> dict[str, Numbers]:
    """The figures of raw.vahydro_flow_quantity at the times tau (fm) of Bjorken flow.

    It starts at tau0 with the temperature T0 (GeV), and xi0 (0 by default) or pl_over_pt.
    model: "vahydro", "vahydro-pl", "ahydro", "dnmr", "third-order" or "exact"; by default the
        first, or the second if the medium is not conformal or there is a gas
    gas: particles with a mass, in place of a conformal medium's equation of state
    """
    at_most_one(xi0=xi0, pl_over_pt=pl_over_pt)
    usual = "vahydro" if medium.eos == "conformal" and gas is None else "vahydro-pl"
    flow = Handle("bjorken")
    flow._call(raw.vahydro_bjorken_set_medium, medium)
    flow._call(raw.vahydro_bjorken_set_model, usual if model is None else model)
    flow._set(raw.vahydro_bjorken_set_gas, gas)
    flow._set(raw.vahydro_bjorken_set_tolerance, tolerance)
    if pl_over_pt is None:
        flow._call(raw.vahydro_bjorken_start, tau0, T0, xi0 or 0.0)
    else:
        flow._call(raw.vahydro_bjorken_start_from_ratio, tau0, T0, pl_over_pt)
    return _follow(flow, raw.vahydro_bjorken_advance, raw.vahydro_bjorken_observe, tau)


def _start_gubser(medium: Medium, rho0: float, T0: float, xi0: float, model: str,
                  tolerance: Optional[float]) -> Handle:
    flow = Handle("gubser")
    flow._call(raw.vahydro_gubser_set_medium, medium)
    flow._call(raw.vahydro_gubser_set_model, model)
    flow._set(raw.vahydro_gubser_set_tolerance, tolerance)
    flow._call(raw.vahydro_gubser_start, rho0, T0, xi0)
    return flow


@takes_flag_names
def gubser(rho: ArrayLike, medium: Medium, *, rho0: float, T0: float, xi0: float = 0.0,
           model: str = "vahydro", tolerance: Optional[float] = None) -> dict[str, Numbers]:
    """The figures of bjorken() for Gubser flow, at the de Sitter times rho.

    They have no units: T0 is tau T / (hbar c) at rho0.
    """
    flow = _start_gubser(medium, rho0, T0, xi0, model, tolerance)
    return _follow(flow, raw.vahydro_gubser_advance, raw.vahydro_gubser_observe, rho)


def gubser_map(x: ArrayLike, y: ArrayLike, medium: Medium, *, tau: float, q: float, rho0: float,
               T0: float, xi0: float = 0.0, model: str = "vahydro",
               tolerance: Optional[float] = None) -> dict[str, Numbers]:
    """That flow, of the size 1/q, at the time tau and the points (x, y), all in fm.

    The keys are those that Fields takes: energy, ux, uy, pl_over_e and n_over_neq.
    """
    flow = _start_gubser(medium, rho0, T0, xi0, model, tolerance)
    points = [as_array(each) for each in np.broadcast_arrays(x, y)]
    names = "energy", "ux", "uy", "pl_over_e", "n_over_neq"
    fields = {name: np.empty(points[0].shape) for name in names}
    flow._call(raw.vahydro_gubser_map, q, tau, points[0].size, *points, *fields.values())
    return {name: values[()] for name, values in fields.items()}
