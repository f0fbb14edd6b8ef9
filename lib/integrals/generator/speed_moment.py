"""The speeds in a Boltzmann gas: t = <v^2> and chi = <v^4> / <v^2>, with the weight of energy."""

from decimal import Decimal

from mpmath import cos, cosh, exp, log, mpf, nstr, pi, sqrt

from rational import Sample
from state import Real

TERMS = 10
ERROR_LIMIT = Decimal("1e-8")
LIGHTEST, HEAVIEST = 1e-3, 1e4


def speeds(z: Real) -> tuple[Real, Real]:
    """t and chi at m/T = z, by the midpoint rule in the rapidity."""
    step = min(mpf("0.2"), 1 / (2 * sqrt(z)))
    sums = [mpf(0)] * 3
    rapidity = step / 2
    while z * ((gamma := cosh(rapidity)) - 1) < 60:
        v2 = 1 - 1 / gamma ** 2
        weight = gamma ** 4 * v2 * exp(-z * (gamma - 1))
        sums = [total + weight * v2 ** power for power, total in enumerate(sums)]
        rapidity += step
    return sums[1] / sums[0], sums[2] / sums[1]


def sample(count: int) -> list[Sample]:
    """F(1 - t) of chi = t + t (1 - t) F, whose errors count as relative errors of chi."""
    middle, reach = log(LIGHTEST * HEAVIEST) / 2, log(HEAVIEST / LIGHTEST) / 2
    samples = []
    for i in range(count):
        t, chi = speeds(exp(middle - reach * cos(pi * (i + 0.5) / count)))
        variable, value, size = (Decimal(nstr(x, 40)) for x in
                                 (1 - t, (chi - t) / (t * (1 - t)), chi / (t * (1 - t))))
        samples.append(Sample(variable, [value], [size]))
    return samples
