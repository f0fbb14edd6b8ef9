"""What is fitted, in which variable, and over which range of R_0 = 1 / sqrt(1 + xi)."""

from collections.abc import Callable
from dataclasses import dataclass

from mpmath import log, mpf, sqrt

from state import Real, State


@dataclass
class Domain:
    """These variables are those of fit_variables.h."""

    low: float
    high: float
    variable: Callable[[State], Real]


WHOLE = Domain(0, 9.5e7, lambda s: sqrt(1 + s.r0) - 1)
MODERATE = Domain(1 / 64, 16, lambda s: s.r0)
PRESSURE = Domain(0, 3.13, lambda s: 0.875 - sqrt(s.l0))
PRESSURE_TAIL = Domain(3.1, 1e9, lambda s: -log(4 * (1 - s.l0), 2))
NUMBER = Domain(0, 3.63, lambda s: s.y)
NUMBER_TAIL = Domain(3.6, 1e9, lambda s: log(s.y / 8, 2))
MANTISSA = Domain(1, 2, lambda s: s.r0 - 1)


@dataclass
class Table:
    """Errors are relative to the values, or to the floors where those are larger."""

    name: str
    meaning: str
    terms: int
    domain: Domain
    values: Callable[[State], list[Real]]
    floors: Callable[[State], list[Real]] | None = None


@dataclass
class XiFunction:
    """R_0^power (xi / (1 + xi))^zeros times a fit over the whole domain."""

    name: str
    meaning: str
    terms: int
    power: int
    value: Callable[[State], Real]
    zeros: int = 0
    floors: Callable[[State], list[Real]] | None = None

    def table(self) -> Table:
        return Table(self.name, self.meaning, self.terms, WHOLE, self.smooth_part, self.floors)

    def smooth_part(self, s: State) -> list[Real]:
        return [self.value(s) / s.r0 ** self.power / (1 - s.r0 ** 2) ** self.zeros]


R_FUNCTIONS = [
    XiFunction("r", "R", 14, 1, lambda s: s.moment(1, 0, 0)),
    XiFunction("r_perp", "R_perp", 24, 1, lambda s: 3 * s.moment(-1, 1, 0)),
    XiFunction("r_long", "R_L", 14, 3, lambda s: 3 * s.moment(-1, 0, 1)),
    XiFunction("r_zero", "R_0", 1, 1, lambda s: s.r0),
    XiFunction("dr", "dR/dxi", 11, 3, lambda s: -2 * s.moment(1, 0, 1)),
    XiFunction("dr_perp", "dR_perp/dxi", 16, 3, lambda s: -6 * s.moment(-1, 1, 1)),
    XiFunction("dr_long", "dR_L/dxi", 11, 5, lambda s: -6 * s.moment(-1, 0, 2)),
    XiFunction("dr_zero", "dR_0/dxi", 1, 3, lambda s: -s.r0 ** 3 / 2),
    XiFunction("w_bar", "w_bar_xx", 16, -1, lambda s: s.w_bar),
    XiFunction("pl_over_e", "P_L/e", 16, 2, lambda s: s.l0),
    XiFunction("n_fourth", "(n/n_eq)^4", 18, 1, lambda s: s.n4),
    XiFunction("n_fourth_deficit", "1 - (n/n_eq)^4", 17, 0, lambda s: 1 - s.n4, zeros=2),
]

INVERSES = [
    Table("log2", "log2 of a mantissa", 7, MANTISSA, lambda s: [log(s.r0, 2)], lambda s: [1]),
    Table("pressure_inverse", "xi l / (1 - 3 l) and (n/n_eq)^4 / sqrt(l)", 14, PRESSURE,
          lambda s: [s.xi * s.l0 / (1 - 3 * s.l0), s.n4 / sqrt(s.l0)]),
    Table("pressure_inverse_tail", "(1 + xi) / (1 - l) and (n/n_eq)^4 / (1 - l)", 21, PRESSURE_TAIL,
          lambda s: [(1 + s.xi) / (1 - s.l0), s.n4 / (1 - s.l0)]),
    Table("number_inverse", "xi y^2 / sigma", 14, NUMBER, lambda s: [s.xi * s.y ** 2 / s.sigma]),
    Table("number_inverse_tail", "(1 + xi) y", 16, NUMBER_TAIL, lambda s: [(1 + s.xi) * s.y]),
]


def angular_row(name: str, terms: int, domain: Domain, n: int, powers: list[int]) -> Table:
    rank = len(powers) - 1
    return Table(name, f"R_{n} of rank {2 * rank}, over R_0^{powers}", terms, domain,
                 lambda s: [s.moment(n, rank - b, b) / s.r0 ** p for b, p in enumerate(powers)])


ANGULAR_ROWS = [
    angular_row("row_minus_1", 26, WHOLE, -1, [1, 3, 5]),
    angular_row("row_minus_3", 27, WHOLE, -3, [1, 3, 5, 6]),
    angular_row("row_minus_4", 18, MODERATE, -4, [1, 3, 5, 5]),
]

CLOSURE_FUNCTIONS = [
    XiFunction("lambda", "lambda", 14, 0, lambda s: mpf(8) / 3 + s.q_slope),
    XiFunction("q0", "q0", 18, 3, lambda s: s.q0),
    XiFunction("kappa", "kappa", 24, 2, lambda s: s.kappa),
    XiFunction("a0", "a0", 15, 0, lambda s: s.a0, zeros=1),
    XiFunction("a2", "a2", 17, 4, lambda s: s.a2, floors=lambda s: [(1 + s.r0) ** -4]),
]

CLOSURES = [
    Table("pressure_closure", "q0 / l^(3/2) and kappa / l", 13, PRESSURE,
          lambda s: [s.q0 / s.l0 ** 1.5, s.kappa / s.l0]),
    Table("pressure_closure_tail", "B / (e (1 - l)) and kappa", 20, PRESSURE_TAIL,
          lambda s: [s.b0 / (1 - s.l0), s.kappa]),
    Table("number_closure", "q_offset / y^2, q_slope, b_offset, b_slope and kappa / y^2", 20,
          NUMBER,
          lambda s: [s.q_offset / s.y ** 2, s.q_slope, s.b_offset, s.b_slope, s.kappa / s.y ** 2],
          lambda s: [s.q0 / s.y ** 2, 0, 0, s.b0, 0]),
    Table("number_closure_tail", "q_offset, q_slope, b_offset y, b_slope y and kappa", 25,
          NUMBER_TAIL,
          lambda s: [s.q_offset, s.q_slope, s.b_offset * s.y, s.b_slope * s.y, s.kappa],
          lambda s: [0, 0, 0, 1, 0]),
]
