"""What a detector measures."""

from dataclasses import dataclass, field
from typing import Iterator, Mapping

import numpy as np

from . import raw
from ._arrays import Floats
from ._binding import Function
from ._errors import check
from ._handle import Handle
from ._names import Figures

NAMES = [raw.vahydro_observable_name(index) for index in range(raw.VAHYDRO_OBSERVABLES_KNOWN)]


@dataclass(frozen=True, eq=False, repr=False)
class Observables(Mapping[str, float]):
    """Observables by the names of their columns in observables.dat, such as dNch_deta and v2.

    errors: the statistical error of each
    count: the number of samples, or in an average() that of events
    curves: for each word of raw.vahydro_curve, the rows of bin middles, values and errors
    """

    _values: dict[str, float]
    errors: dict[str, float]
    count: int
    curves: dict[str, Floats] = field(default_factory=dict)

    def __getitem__(self, name: str) -> float:
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __repr__(self) -> str:
        rows = (f"{name:<12}{self[name]:12.5g} +- {self.errors[name]:.2g}" for name in self)
        return "\n".join(rows)


def table_of(handle: Handle, get: Function) -> tuple[dict[str, float], dict[str, float]]:
    values, errors = np.empty((2, len(NAMES)))
    check(get(handle, len(NAMES), values, errors))
    return Figures(zip(NAMES, values.tolist())), Figures(zip(NAMES, errors.tolist()))


def observables_of(tally: Handle) -> Observables:
    curves = {}
    for name in raw.vahydro_curve:
        rows = np.empty((3, raw.VAHYDRO_CURVE_BINS))
        status = raw.vahydro_observables_get_curve(tally, name, rows.shape[1], *rows)
        if status != raw.VAHYDRO_ERR_UNSUPPORTED:
            check(status)
            curves[name] = rows
    values, errors = table_of(tally, raw.vahydro_observables_get)
    return Observables(values, errors, raw.vahydro_observables_samples(tally), curves)
