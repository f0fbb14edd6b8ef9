"""Near-minimax rational fits of several functions over one shared denominator."""

from dataclasses import dataclass
from decimal import Decimal, getcontext
from functools import reduce
from operator import mul

getcontext().prec = 130
ITERATIONS = 12
Polynomial = list[Decimal]


@dataclass
class Sample:
    """The functions at one value of the variable, and the sizes that their errors refer to."""

    variable: Decimal
    values: list[Decimal]
    sizes: list[Decimal]


def dot(left: list[Decimal], right: list[Decimal]) -> Decimal:
    return sum(map(mul, left, right), Decimal(0))


def horner(polynomial: Polynomial, variable: Decimal) -> Decimal:
    value = Decimal(0)
    for coefficient in reversed(polynomial):
        value = value * variable + coefficient
    return value


def null_vector(matrix: list[list[Decimal]]) -> list[Decimal]:
    """Minimises a positive quadratic form over the vectors whose last entry is 1."""
    size = len(matrix)
    for k in range(size - 1):
        pivot = matrix[k]
        columns = [j for j in range(k + 1, size) if pivot[j]]
        for place, i in enumerate(columns):
            row, factor = matrix[i], pivot[i] / pivot[k]
            for j in columns[place:]:
                row[j] -= factor * pivot[j]
    solution = [Decimal(1)]
    for k in reversed(range(size - 1)):
        solution.insert(0, -dot(matrix[k][k + 1:], solution) / matrix[k][k])
    return solution


def least_squares(samples: list[Sample], weights: list[Decimal], terms: int) -> list[Polynomial]:
    """Minimises the weighted squares of (P - f Q) / size. Returns each P, then Q, with Q(0) = 1."""
    outputs = len(samples[0].values)
    size = (outputs + 1) * terms
    powers = [[Decimal(1)] * len(samples)]
    for _ in range(2 * terms - 2):
        powers.append([p * s.variable for p, s in zip(powers[-1], samples)])
    matrix = [[Decimal(0)] * size for _ in range(size)]
    for k in range(outputs):
        column = [w / s.sizes[k] ** 2 for w, s in zip(weights, samples)]
        for row_block, column_block in ((k, k), (k, outputs), (outputs, outputs)):
            sums = [dot(column, power) for power in reversed(powers)]
            for i in range(terms):
                for j in range(terms):
                    matrix[row_block * terms + i][column_block * terms + j] += sums[i + j]
            column = [-c * s.values[k] for c, s in zip(column, samples)]
    solution = null_vector(matrix)
    return [solution[start:start + terms][::-1] for start in range(0, size, terms)]


def error_at(fit: list[Polynomial], sample: Sample) -> Decimal:
    denominator = horner(fit[-1], sample.variable)
    return max(abs(horner(numerator, sample.variable) / denominator - value) / size
               for numerator, value, size in zip(fit, sample.values, sample.sizes))


def condition_at(fit: list[Polynomial], sample: Sample) -> Decimal:
    """How much cancellation magnifies rounding errors; 1 if all terms have one sign."""
    denominator = abs(horner(fit[-1], sample.variable))
    return max(horner([abs(c) for c in polynomial], abs(sample.variable)) / (size * denominator)
               for polynomial, size in zip(fit, sample.sizes + [Decimal(1)]))


def fit_rational(samples: list[Sample], terms: int) -> list[Polynomial]:
    """Sanathanan-Koerner iteration, with Lawson's reweighting once the denominator has settled."""
    poles = [abs(s.variable) for s in samples[1::len(samples) // terms]]
    denominators = [reduce(mul, (abs(s.variable) + p for p in poles)) for s in samples]
    emphasis = [Decimal(1)] * len(samples)
    candidates = []
    for iteration in range(ITERATIONS):
        fit = least_squares(samples, [e / d ** 2 for e, d in zip(emphasis, denominators)], terms)
        denominators = [horner(fit[-1], s.variable) for s in samples]
        errors = [error_at(fit, s) for s in samples]
        worst = max(errors)
        candidates.append((worst, fit))
        if iteration >= ITERATIONS // 2 and worst > 0:
            emphasis = [e * (error / worst + Decimal("0.1")) for e, error in zip(emphasis, errors)]
    return min(candidates)[1]
