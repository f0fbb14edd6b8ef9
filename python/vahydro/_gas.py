"""A gas of any mass and statistics: from T^{mu nu} to the distribution f, and back."""

from typing import Any, Optional

import numpy as np
from numpy.typing import ArrayLike

from . import raw
from ._arrays import Numbers, Records, as_array, over_arrays
from ._binding import Function
from ._errors import failure
from ._handle import Handle


def records(dtype: "np.dtype[np.void]", **members: ArrayLike) -> Records:
    """An array of one of the structs in vahydro.raw, from members that broadcast. The others are 0.

    The last axis of a member that is a vector holds its components. Write lambda_ for lambda.
    """
    kinds = {name: dtype[name.rstrip("_")] for name in members}
    arrays = {name: as_array(members[name], kind.base) for name, kind in kinds.items()}
    for name, array in arrays.items():
        if array.shape[array.ndim - kinds[name].ndim:] != kinds[name].shape:
            raise failure(f"the shape of {name} must end in {kinds[name].shape}, not {array.shape}")
    shapes = (array.shape[:array.ndim - kinds[name].ndim] for name, array in arrays.items())
    result = np.zeros(np.broadcast_shapes(*shapes), dtype)
    for name, array in arrays.items():
        result[name.rstrip("_")] = array
    return result


def _one(record: ArrayLike, dtype: "np.dtype[np.void]") -> Records:
    array = as_array(record, dtype)
    if array.size != 1:
        raise failure(f"expected one record, not {array.size}")
    return array


def _frame(tau: Optional[float]) -> tuple[str, float]:
    return ("cartesian", 0.0) if tau is None else ("milne", tau)


class Gas(Handle):
    """One species, with a mass in GeV and the statistics "boltzmann", "bose" or "fermi".

    The methods take and give arrays of the structs in vahydro.raw; records() makes them. Vectors
    are in Milne coordinates if the time tau is given, and otherwise Cartesian. The chemistry is
    "zero_mu" or "from_number", and the ansatz "14_moment" or "tensor_only".
    """

    def __init__(self, mass: float = 0.0, statistics: str = "boltzmann",
                 degeneracy: float = 1.0) -> None:
        super().__init__("gas")
        self._call(raw.vahydro_gas_set_mass, mass)
        self._call(raw.vahydro_gas_set_statistics, statistics)
        self._call(raw.vahydro_gas_set_degeneracy, degeneracy)
        self._arguments = (mass, statistics, degeneracy)

    def __reduce__(self) -> Any:
        return Gas, self._arguments

    def __repr__(self) -> str:
        return f"Gas{self._arguments}"

    def _over(self, function: Function, judge: Function, shared: tuple[Any, ...],
              values: ArrayLike) -> list[Numbers]:
        """A const gas has no message, so a twin is asked about the element that failed."""
        def explain(element: Records) -> str:
            twin = Gas(*self._arguments)
            judge(twin, *shared[:len(judge.parameters) - 2], element)
            return twin._message()

        return over_arrays(function, [self, *shared], values, explain=explain)

    def densities(self, lambda_: ArrayLike, xi: ArrayLike = 0.0, mu: ArrayLike = 0.0) -> Numbers:
        """The number, energy, p_trans and p_long of f_RS with these parameters."""
        states = records(raw.vahydro_rs_state, lambda_=lambda_, xi=xi, mu=mu)
        return self._over(raw.vahydro_gas_densities, raw.vahydro_gas_check_state, (), states)[0]

    def match(self, densities: ArrayLike, *, chemistry: str = "zero_mu") -> Numbers:
        """The inverse of densities(): the lambda, xi and mu of f_RS."""
        return self._over(raw.vahydro_gas_match, raw.vahydro_gas_check_densities, (chemistry,),
                          densities)[0]

    def decompose(self, stress: ArrayLike, number: Optional[ArrayLike] = None, *,
                  tau: Optional[float] = None) -> tuple[Numbers, Numbers]:
        """The fluids and their equilibria, from T^{mu nu} and, if it is to be matched, j^mu.

        The last axis of stress holds the components 00 01 02 03 11 12 13 22 23 33.
        """
        currents = records(raw.vahydro_currents, stress=stress,
                           number=np.zeros(4) if number is None else number)
        shared = ("zero_mu" if number is None else "from_number", *_frame(tau))
        fluids, equilibria = self._over(raw.vahydro_gas_decompose, raw.vahydro_gas_check_currents,
                                        shared, currents)
        return fluids, equilibria

    def compose(self, fluids: ArrayLike, *, tau: Optional[float] = None) -> Numbers:
        """The inverse of decompose(): the stress and the number current."""
        return over_arrays(raw.vahydro_gas_compose, [self, *_frame(tau)], fluids)[0]

    def invert(self, fluids: ArrayLike, *, ansatz: str = "14_moment") -> Numbers:
        """The parameters of the delta f that carries each fluid's residuals."""
        return self._over(raw.vahydro_gas_invert_fluids, raw.vahydro_gas_check_fluid, (ansatz,),
                          fluids)[0]

    def transport(self, states: ArrayLike, *, ansatz: str = "14_moment") -> Numbers:
        """The transport coefficients of each state."""
        return self._over(raw.vahydro_gas_transport, raw.vahydro_gas_check_state, (ansatz,),
                          states)[0]

    def distribution(self, fluid: ArrayLike, delta_f: ArrayLike, p1: ArrayLike, p2: ArrayLike,
                     p3: ArrayLike, *, tau: Optional[float] = None) -> tuple[Numbers, Numbers]:
        """f_RS and f = f_RS + delta f of one fluid, at momenta in the laboratory."""
        shared = [self, *_frame(tau), _one(fluid, raw.vahydro_fluid),
                  _one(delta_f, raw.vahydro_delta_f)]
        f_rs, f = over_arrays(raw.vahydro_gas_lab_distribution, shared, p1, p2, p3)
        return f_rs, f
