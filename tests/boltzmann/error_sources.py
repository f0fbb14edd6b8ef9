"""Where the hydrodynamic error in eps_p comes from (doc/boltzmann.md).

The exact equation of the stress S has two terms that hydrodynamics lacks: the error of its closure
for the fourth moment M, and the divergence of the third moment Q. This measures both from the exact
distribution, and adds each to a hydrodynamic run. With both, that run must become the exact one.

usage: error_sources.py LIBRARY [OPACITY...]
"""

import ctypes
import sys
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Size = ctypes.c_size_t

# The ellipse of opacity_scan.c.
CELLS, SPACING, START, END, ECCENTRICITY, XI = 60, 0.2, 0.05, 3.0, 0.3, 100.0
TAU, EPS_P, OPACITY = 0, 7, 5
METRIC = np.array([-1.0, 1, 1, 1])
PLANE, BEAM = np.diag([1.0, 1, 0]), np.diag([0.0, 0, 1])
LIBRARY = ctypes.CDLL(sys.argv[1])


def call(name: str, *arguments: Any, result: Any = ctypes.c_int) -> Any:
    function = getattr(LIBRARY, "vahydro_" + name)
    function.restype = result
    value = function(*(a.ctypes if isinstance(a, np.ndarray) else
                       ctypes.c_double(a) if isinstance(a, float) else a for a in arguments))
    if result is ctypes.c_int and value < 0:
        sys.exit(f"vahydro_{name} failed with status {value}")
    return value


def create(kind: str) -> ctypes.c_void_p:
    return ctypes.c_void_p(call(kind + "_create", result=ctypes.c_void_p))


def observe(grid: ctypes.c_void_p, quantity: int) -> float:
    return float(call("grid_observe", grid, quantity, result=ctypes.c_double))


def start(eta_s: float, exact: bool) -> ctypes.c_void_p:
    fields, medium, grid = create("fields"), create("medium"), create("grid")
    x = (np.arange(CELLS) - (CELLS - 1) / 2) * SPACING
    energy = 100 * np.exp(-x**2 / (1 - ECCENTRICITY) - x[:, None]**2 / (1 + ECCENTRICITY))
    p_long = np.zeros(1)
    call("closure_from_xi", Size(1), np.array([XI]), p_long, None, None, None, None)
    call("fields_set_grid", fields, Size(CELLS), Size(CELLS), SPACING, SPACING)
    call("fields_set_tau", fields, START)
    call("fields_set", fields, 0, Size(CELLS**2), energy)
    call("fields_fill", fields, 3, float(p_long[0]))
    call("medium_set_eta_s", medium, eta_s)
    call("grid_set_medium", grid, medium)
    if exact:
        call("grid_set_boltzmann", grid, 32, 10)
    call("grid_start", grid, fields)
    return grid


class Slice(NamedTuple):
    """The exact solution at one time. Indices run over tau, x, y, z, or the last three."""

    tau: float
    energy: Array
    u: Array
    axes: Array  # the triad X_a^mu
    stress: Array  # S_ij, in the rest frame
    third: Array  # Q_ijk
    lab_third: Array  # the same in the lab frame
    fourth: Array  # M_ijkl


def take_slice(grid: ctypes.c_void_p, fields: ctypes.c_void_p) -> Slice:
    call("grid_get_fields", grid, fields)
    energy, ux, uy = values = np.zeros((3, CELLS**2))
    for field in range(3):
        call("fields_get", fields, field, Size(CELLS**2), values[field])
    count = call("grid_direction_count", grid, result=Size)
    phi, q, weight = np.zeros((3, count))
    distribution = np.zeros((CELLS**2, count))
    call("grid_get_directions", grid, Size(count), phi, q, weight)
    call("grid_get_distribution", grid, Size(distribution.size), distribution)

    u = np.stack([np.sqrt(1 + ux**2 + uy**2), ux, uy, 0 * ux], -1)
    boost = np.eye(3) + u[:, 1:, None] * u[:, None, 1:] / (1 + u[:, :1, None])
    axes = np.concatenate([u[:, 1:, None], boost], -1)
    k = np.stack([np.hypot(1, q), np.cos(phi), np.sin(phi), q])
    inverse = -1 / ((u * METRIC) @ k)

    def moment(rank: int) -> Array:
        indices = np.sort(np.indices((4,) * rank).reshape(rank, -1), axis=0)
        distinct, place = np.unique(indices, axis=1, return_inverse=True)
        # Only q > 0 is stored, and its mirror image cancels what is odd in z.
        even = (distinct == 3).sum(0) % 2 == 0
        lab = np.zeros((CELLS**2, len(even)))
        lab[:, even] = np.einsum("ck,mk->cm", distribution * inverse**(rank - 2),
                                 k[distinct[:, even]].prod(0) * weight / k[0])
        return transform(lab[:, place.ravel()].reshape(-1, *(4,) * rank), axes * METRIC)

    third = moment(3)
    return Slice(observe(grid, TAU), energy, u, axes, moment(2), third,
                 transform(third, axes.swapaxes(1, 2)), moment(4))


def transform(tensor: Array, matrix: Array) -> Array:
    """Applies each cell's matrix to every index of its tensor."""
    rank, rows = tensor.ndim - 1, matrix.shape[1]
    for _ in range(rank):
        tensor = (matrix @ tensor.reshape(len(tensor), matrix.shape[2], -1)).swapaxes(1, 2)
    return tensor.reshape(-1, *(rows,) * rank)


def closed_fourth(s: Slice, energy: Array) -> Array:
    """M_ijkl as pressure matching has it."""
    p_long = np.clip(s.stress[:, 2, 2] / energy, 1e-12, 1 - 1e-9)
    q, b, kappa = np.zeros((3, len(energy)))
    call("closure_from_pl_over_e", Size(len(energy)), p_long, q, b, kappa)
    pi = s.stress / energy[:, None, None] - np.multiply.outer(p_long, BEAM)
    pi -= np.multiply.outer((1 - p_long) / 2, PLANE)
    with_beam = np.multiply.outer(q / 6, BEAM) + np.multiply.outer((p_long - q) / 2, PLANE)
    with_plane = np.multiply.outer(b / 16, PLANE) + (1 - kappa[:, None, None]) / 6 * pi
    pairs = np.multiply.outer(with_beam + kappa[:, None, None] * pi, BEAM)
    pairs += np.multiply.outer(with_plane, PLANE)
    orders = ("ijkl", "klij", "ikjl", "jlik", "iljk", "jkil")
    total = sum(np.einsum(f"c{order}->cijkl", pairs) for order in orders)
    return np.asarray(total * energy.reshape(-1, 1, 1, 1, 1))


def gradient(times: list[float], values: list[Array], now: int) -> Array:
    """The derivatives by tau, x, y and z, as the second index."""
    plane = values[now].reshape(CELLS, CELLS, *values[now].shape[1:])
    across = [sum(w * (np.roll(plane, -m, axis) - np.roll(plane, m, axis)) / SPACING
                  for m, w in ((1, 3 / 4), (2, -3 / 20), (3, 1 / 60))) for axis in (1, 0)]
    in_time = np.gradient(np.array(values), times, axis=0, edge_order=2)[now]
    return np.stack([in_time, *(np.reshape(a, in_time.shape) for a in across), 0 * in_time], 1)


def ratio_rates(s: Slice, energy: Array, closed: Array, source: Array) -> Array:
    """The rates of P_L/e, pi_xx/e and pi_xy/e that a source of DS adds at fixed T^{tau mu}."""
    gamma, u = s.u[:, :1, None], s.u[:, 1:]
    stress = s.stress / energy[:, None, None]
    source = source / energy[:, None, None]
    su = np.einsum("cij,cj->ci", stress, u)
    # The source accelerates the fluid by w, which is one more velocity gradient.
    turned = np.einsum("ci,jl->cijl", su, np.eye(3))
    by_w = np.einsum("cijkl,ck->cijl", closed, u / energy[:, None]) - turned - turned.swapaxes(1, 2)
    by_w -= np.einsum("cij,cl->cijl", stress, u)
    inertia = gamma**2 * (np.eye(3) + stress) + np.einsum("cijl,cj->cil", by_w, u)
    w = -np.linalg.solve(inertia, source @ u[:, :, None])[:, :, 0]
    cooling = np.einsum("ci,ci->c", u + su, w)[:, None, None]
    rate = (source + np.einsum("cijl,cl->cij", by_w, w) + cooling * stress) / gamma
    turn = (u[:, 1] * w[:, 0] - u[:, 0] * w[:, 1]) / (1 + s.u[:, 0])
    return np.stack([rate[:, 2, 2],
                     (rate[:, 0, 0] - rate[:, 1, 1]) / 2 - 2 * turn * stress[:, 0, 1],
                     rate[:, 0, 1] + turn * (stress[:, 0, 0] - stress[:, 1, 1])])


def missing_rates(slices: list[Slice], now: int) -> Array:
    """What the fourth moment and the third add to the rates of the ratios."""
    s, times = slices[now], [each.tau for each in slices]
    energy = np.maximum(s.energy, 1e-30)
    dual = s.axes * METRIC
    du = gradient(times, [each.u for each in slices], now)
    velocity_gradient = transform(du * METRIC, s.axes)
    velocity_gradient[:, 2, 2] = s.u[:, 0] / s.tau
    acceleration = np.einsum("cm,cmn,can->ca", s.u, du, dual)
    closed = closed_fourth(s, energy)
    by_fourth = np.einsum("cijkl,ckl->cij", s.fourth - closed, velocity_gradient)

    lab = [each.lab_third for each in slices]
    divergence = np.einsum("cllmn->cmn", gradient(times, lab, now)) + lab[now][:, 0] / s.tau
    curvature = np.zeros_like(divergence)
    curvature[:, 0], curvature[:, 3] = lab[now][:, 3, 3], lab[now][:, 3, 0]
    divergence += (curvature + curvature.swapaxes(1, 2)) / s.tau
    by_third = np.einsum("cijk,ck->cij", s.third, acceleration) - transform(divergence, dual)

    # Differences mean nothing in the halo of the front.
    dense = s.energy > 1e-5 * s.energy.max()
    return np.array([dense * ratio_rates(s, energy, closed, source)
                     for source in (by_fourth, by_third)])


def exact_rates(grid: ctypes.c_void_p) -> Iterator[tuple[float, Array]]:
    fields = create("fields")
    slices = [take_slice(grid, fields)]
    while slices[-1].tau < END:
        for _ in range(2):
            call("grid_step", grid, END)
        slices = [*slices[-2:], take_slice(grid, fields)]
        for now in range(3) if len(slices) == 3 else ():
            if now == 1 or slices[now].tau in (START, END):
                yield slices[now].tau, missing_rates(slices, now)


def driven_eps_p(eta_s: float, times: list[float], rates: Array) -> float:
    """Hydrodynamics, with the rates added as kicks by the trapezoidal rule."""
    grid = start(eta_s, False)
    state = np.zeros((6, CELLS**2))
    for k, tau in enumerate(times):
        call("grid_advance", grid, tau)
        call("grid_get_state", grid, Size(state.size), state)
        state[3:] += rates[k] * (times[min(k + 1, len(times) - 1)] - times[max(k - 1, 0)]) / 2
        call("grid_set_state", grid, tau, Size(state.size), state)
    return observe(grid, EPS_P)


def main() -> None:
    unit = call("grid_average", start(1.0, False), OPACITY, result=ctypes.c_double)
    print("# The exact eps_p/eps_2, and the error of pressure matching with the terms named added.")
    print("# opacity exact none fourth third both")
    for opacity in map(float, sys.argv[2:] or (0.3, 1, 3)):
        grid = start(unit / opacity, True)
        measured = dict(exact_rates(grid))
        exact = observe(grid, EPS_P)
        call("grid_free", grid, result=None)
        terms = np.array(list(measured.values()))
        errors = (driven_eps_p(unit / opacity, list(measured),
                               fourth * terms[:, 0] + third * terms[:, 1]) - exact
                  for fourth, third in ((0, 0), (1, 0), (0, 1), (1, 1)))
        print(opacity, *(f"{value / ECCENTRICITY:.5f}" for value in (exact, *errors)), flush=True)


main()
