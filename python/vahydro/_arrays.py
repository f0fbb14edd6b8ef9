"""Broadcasting over the library's calls."""

from typing import Any, Callable, Optional, Sequence

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from . import raw
from ._binding import Function
from ._errors import check, failure

Floats = NDArray[np.float64]
Records = NDArray[np.void]
# As from numpy's own functions: a number for numbers, and an array for arrays.
Numbers = Any


def as_array(values: ArrayLike, dtype: DTypeLike = np.float64) -> NDArray[Any]:
    """Contiguous. Refuses what a plain cast would mangle: complex numbers, None, other structs."""
    array, wanted = np.asarray(values), np.dtype(dtype)
    if array.dtype.names != wanted.names or not np.can_cast(array.dtype, wanted, "same_kind"):
        raise TypeError(f"expected {wanted.names or 'real numbers'}, not an array of {array.dtype}")
    return np.require(array, wanted, ["C", "A"])


def columns(count: int, table: Sequence[ArrayLike], name: str) -> list[Floats]:
    arrays = [as_array(column) for column in table]
    if len(arrays) != count or any(each.shape != (arrays[0].size,) for each in arrays):
        raise failure(f"{name} must be {count} columns of one length")
    return arrays


def _blame(function: Function, shared: Sequence[Any], inputs: Sequence[Any], index: int) -> str:
    """Names the call, and its arguments for the element at this flat index."""
    names = [name for name, _ in function.parameters if name != "count"]
    at = [int(each) for each in np.unravel_index(index, inputs[0].shape)]
    values = [*shared, *(array.flat[index] for array in inputs)]
    told = (f"{name} = {value!s}" for name, value in zip(names, values)
            if isinstance(value, (str, int, float, np.number)))
    return f"{function.__name__} at {', '.join(told)}" + (f" (element {at})" if at else "")


def over_arrays(function: Function, shared: Sequence[Any], *inputs: ArrayLike,
                explain: Optional[Callable[..., str]] = None) -> list[Numbers]:
    """The outputs of function(*shared, count, *inputs, *outputs), for inputs that broadcast.

    The message for a bad status names the first element that has it, and adds what explain()
    says about that element's inputs.
    """
    arrays = function.parameters[len(shared) + 1:]
    given = np.broadcast_arrays(*(as_array(x, kind.dtype) for x, (_, kind) in zip(inputs, arrays)))
    outputs = [np.zeros(given[0].shape, kind.dtype) for _, kind in arrays[len(given):]]
    flat = [np.ravel(array) for array in (*given, *outputs)]

    def call(count: int) -> int:
        return int(function(*shared, count, *flat))

    def cause() -> str:
        if given[0].size == 0:
            return ""
        good, bad = 0, given[0].size
        while bad - good > 1:
            middle = (good + bad) // 2
            good, bad = (good, middle) if call(middle) == status else (middle, bad)
        why = explain(*(array[good:bad] for array in flat[:len(given)])) if explain else ""
        where = _blame(function, shared, given, good)
        return f"{why or raw.vahydro_status_string(status)}: {where}"

    status = call(given[0].size)
    check(status, cause)
    return [output[()] for output in outputs]


def over_numbers(function: Function, shared: Sequence[Any], *inputs: ArrayLike) -> Numbers:
    """The same for a function of single numbers, which gives NaN outside its domain."""
    given = np.broadcast_arrays(*map(as_array, inputs))
    bare, first = function.unchecked(), function.converted(*shared)
    rows = zip(*(array.ravel().tolist() for array in given))
    values = np.fromiter((bare(*first, *row) for row in rows), np.float64, given[0].size)
    values = values.reshape(given[0].shape)
    if np.isnan(values).any():
        where = _blame(function, shared, given, int(np.isnan(values).argmax()))
        raise failure(f"{raw.vahydro_status_string(raw.VAHYDRO_ERR_DOMAIN)}: {where}")
    return values[()]
