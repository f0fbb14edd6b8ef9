"""The functions of the anisotropy xi of a massless gas, for -1 < xi < inf."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import raw
from ._arrays import Numbers, over_arrays


def rfunction(name: str, xi: ArrayLike) -> Numbers:
    """A function by its word in raw.vahydro_rfunction, such as "w_bar", or "dr" for dR/dxi."""
    return over_arrays(raw.vahydro_rfunction_array, [name], xi)[0]


def r(xi: ArrayLike) -> Numbers:
    """R, the energy density over its value at xi = 0 and the same Lambda."""
    return rfunction("r", xi)


def r_perp(xi: ArrayLike) -> Numbers:
    """R_perp, the transverse pressure over its value at xi = 0 and the same Lambda."""
    return rfunction("r_perp", xi)


def r_long(xi: ArrayLike) -> Numbers:
    """R_L, the longitudinal pressure over its value at xi = 0 and the same Lambda."""
    return rfunction("r_long", xi)


def r_zero(xi: ArrayLike) -> Numbers:
    """R_0, the number density over its value at xi = 0 and the same Lambda."""
    return rfunction("r_zero", xi)


def pl_over_e(xi: ArrayLike) -> Numbers:
    """The longitudinal pressure over the energy density."""
    return rfunction("pl_over_e", xi)


def n_over_neq(xi: ArrayLike) -> Numbers:
    """The number density over that in equilibrium at the same energy density."""
    return rfunction("n_over_neq", xi)


def xi_from_pl_over_e(pl_over_e: ArrayLike) -> Numbers:
    """The inverse of pl_over_e(), for 0 < pl_over_e < 1."""
    return over_arrays(raw.vahydro_xi_from_pl_over_e_array, [], pl_over_e)[0]


def xi_from_n_over_neq(n_over_neq: ArrayLike, branch: str = "oblate") -> Numbers:
    """The inverse of n_over_neq(), on the branch "oblate" (xi >= 0) or "prolate" (xi <= 0)."""
    return over_arrays(raw.vahydro_xi_from_n_over_neq_array, [branch], n_over_neq)[0]


def lambda_(xi: ArrayLike) -> Numbers:
    """The transport coefficient lambda(xi) of Bjorken flow."""
    return over_arrays(raw.vahydro_lambda_array, [], xi)[0]


def closure(pl_over_e: ArrayLike) -> tuple[Numbers, Numbers, Numbers]:
    """Q/e, B/e and kappa: the fourth moments that close the equations, with pressure matching."""
    q, b, kappa = over_arrays(raw.vahydro_closure_from_pl_over_e, [], pl_over_e)
    return q, b, kappa


def _moment(output: int, *arguments: Any) -> Numbers:
    *orders, xi = arguments
    if any(np.ndim(order) for order in orders):
        return np.vectorize(_moment, otypes=[np.float64])(output, *arguments)
    return over_arrays(raw.vahydro_r_moment_array, orders, xi)[output]


def r_moment(n: ArrayLike, nx: ArrayLike, ny: ArrayLike, nz: ArrayLike, xi: ArrayLike) -> Numbers:
    """R_n with nx indices x, ny indices y and nz indices z.

    All four are integers: n from -100 to 100, and the others from 0 to 100.
    """
    return _moment(0, n, nx, ny, nz, xi)


def r_moment_derivative(n: ArrayLike, nx: ArrayLike, ny: ArrayLike, nz: ArrayLike,
                        xi: ArrayLike) -> Numbers:
    """The derivative of r_moment() by xi."""
    return _moment(1, n, nx, ny, nz, xi)
