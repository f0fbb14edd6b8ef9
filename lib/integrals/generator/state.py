"""The massless Romatschke-Strickland state in closed form, with digits to spare."""

from math import comb
from typing import Any

from mpmath import asin, asinh, atan, atanh, binomial, mp, mpf, sqrt

mp.dps = 160
Real = Any


def polar_integrals(xi: Real) -> dict[int, list[Real]]:
    """table[k][j] is the integral of v^2j (1 + xi v^2)^(-k/2) over 0 < v < 1."""
    size = sqrt(abs(xi))
    table = {0: [1 / mpf(2 * j + 1) for j in range(4)],
             1: [(asinh(size) if xi > 0 else asin(size)) / size]}
    for j in range(1, 4):
        table[1].append((sqrt(1 + xi) - (2 * j - 1) * table[1][-1]) / (2 * j * xi))
    for k in range(2, 7):
        below = table[k - 2]
        row = [(atan(size) if xi > 0 else atanh(size)) / size if k == 2 else
               (sqrt(1 + xi) ** (2 - k) + (k - 3) * below[0]) / (k - 2)]
        for j in range(3):
            row.append((below[j] - row[j]) / xi)
        table[k] = row
    return table


class State:
    """Every function of xi, given R_0 = 1 / sqrt(1 + xi)."""

    def __init__(self, r0: Real) -> None:
        self.r0 = r0
        self.xi = r0 ** -2 - 1
        self.polar = polar_integrals(self.xi)
        m, w = self.polar[4], self.polar[6]
        self.l0 = m[1] / m[0]
        self.q0 = m[2] / m[0]
        self.b0 = 1 - 2 * self.l0 + self.q0
        self.kappa = (w[1] - 2 * w[2] + w[3]) / (w[0] - 2 * w[1] + w[2])
        norm = -(w[2] - 2 * w[1] / 3 + w[0] / 9)
        self.w_bar = -1 / (3 * norm)
        self.a0 = (w[1] - w[0] / 3) / norm
        self.a2 = (w[3] - w[2] / 3) / norm
        # Q/e = q0 + q_slope (l0 - P_L/e) = q_offset - q_slope P_L/e, and likewise B/e.
        self.q_slope = self.a2 - self.a0 / 9
        self.b_slope = 2 + self.a0 / 3 + self.a2
        self.q_offset = self.q0 + self.q_slope * self.l0
        self.b_offset = self.b0 + self.b_slope * self.l0
        # (n/n_eq)^4, and the variables of number matching in fit_variables.h.
        self.n4 = r0 ** 4 / m[0] ** 3
        self.sigma = sqrt(1 - self.n4) * (1 if r0 < 1 else -1)
        self.y = (1 - self.sigma) / (1 + self.sigma)

    def moment(self, n: int, a: int, b: int) -> Real:
        """R_n with 2a indices x and 2b indices z."""
        row = self.polar[n + 2 * a + 2 * b + 3]
        polar = sum((-1) ** j * comb(a, j) * row[b + j] for j in range(a + 1))
        return polar * binomial(2 * a, a) / 4 ** a
